package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;

/** Settles the masses of c and b: those in the events or, for a flavour that no event has, in the parameter card. */
final class MassChoice {
    /** Less than this, in GeV, is rounding. */
    private static final double LEAST_MASS = 0.01;

    private MassChoice() {}

    static QuarkMasses of(List<Sample> samples, Survey all, Notes notes) {
        return new QuarkMasses(
                mass(Pdg.CHARM, "c", all.charmMasses, samples, notes),
                mass(Pdg.BOTTOM, "b", all.bottomMasses, samples, notes));
    }

    private static double mass(int id, String name, DoubleSummaryStatistics seen, List<Sample> samples, Notes notes) {
        double mass = seen.getCount() > 0
                ? seen.getMax()
                : samples.stream()
                        .mapToDouble(sample ->
                                sample.header().parameterCard().masses().getOrDefault(id, 0.0))
                        .max()
                        .orElse(0);
        if (mass < LEAST_MASS) {
            return 0;
        }
        if (mass - seen.getMin() > LEAST_MASS) {
            boolean fits = samples.stream()
                    .flatMap(sample -> sample.survey().traits.values().stream())
                    .allMatch(traits -> traits.roomFor(id) > seen.getMax());
            notes.warn("The events give " + name + " quarks masses from " + number(seen.getMin()) + " to "
                    + number(mass) + " GeV. All are put on the shell of the "
                    + (fits ? "largest." : "smallest, since some events have too little energy for the largest."));
            if (!fits && seen.getMin() < LEAST_MASS) {
                return 0;
            }
            mass = fits ? mass : seen.getMin();
        }
        notes.chose(
                "Mass of " + name,
                number(mass) + " GeV",
                seen.getCount() > 0 ? "from the events" : "from the parameter card");
        return mass;
    }
}
