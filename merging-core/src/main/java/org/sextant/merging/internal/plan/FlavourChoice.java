package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.List;
import java.util.Objects;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.survey.EventTraits;
import org.sextant.merging.internal.survey.Sample;

/**
 * Settles the quark flavours of the samples' jets: the user's, else the run cards', as far as the events bear them out.
 */
final class FlavourChoice {
    /** Among this many events with extra jets, b jets would have shown if they made 1% of them. */
    private static final int EVENTS_TO_MISS_A_FLAVOUR = 1000;

    private FlavourChoice() {}

    /** The samples are those with extra jets, or all of them if there is none. */
    static int of(List<Sample> samples, List<Ladder> ladders, RunSettings settings, Notes notes) {
        if (settings.jetFlavours().isPresent()) {
            return noted(settings.jetFlavours().getAsInt(), "given", notes);
        }
        int stated = (int) Math.min(
                Pdg.BOTTOM,
                samples.stream()
                        .flatMapToDouble(sample -> sample.header().runCard().number("maxjetflavor").stream())
                        .max()
                        .orElse(Pdg.BOTTOM));
        int seen = hasJetsOf(Pdg.BOTTOM, ladders) ? Pdg.BOTTOM : hasJetsOf(Pdg.CHARM, ladders) ? Pdg.CHARM : 0;
        if (seen > stated) {
            notes.chose(
                    "Jet flavours",
                    number(seen),
                    "the events' jets have " + ParticleNames.of(seen) + " quarks, though maxjetflavor is " + stated);
            return seen;
        }
        if (stated == Pdg.BOTTOM && seen < stated && isFourFlavourModel(samples, ladders)) {
            return noted(Pdg.CHARM, "b quarks have a mass, and no jet of the events is one", notes);
        }
        return noted(stated, "from the run card", notes);
    }

    private static int noted(int flavours, String source, Notes notes) {
        if (flavours < Pdg.BOTTOM) {
            notes.chose("Jet flavours", number(flavours), source);
        }
        return flavours;
    }

    /**
     * Whether some system with extra jets has more quarks of a flavour than its Born names. Where no event has an extra
     * jet, as in the first part of a merging, the Born's own jets tell.
     */
    private static boolean hasJetsOf(int flavour, List<Ladder> ladders) {
        boolean onlyBorns = ladders.stream().allMatch(ladder -> ladder.highest() <= 0);
        for (Ladder ladder : ladders) {
            for (Member member : ladder.used()) {
                EventTraits traits =
                        Objects.requireNonNull(member.sample().survey().traits.get(member.signature()));
                for (int system = 0; system < ladder.borns().size(); system++) {
                    Born born = ladder.borns().get(system);
                    long named = born.namedQuarks()
                            .intStream()
                            .filter(id -> Math.abs(id) == flavour)
                            .count();
                    if ((member.signature().partons().get(system) > born.partons() || (onlyBorns && system == 0))
                            && traits.mostQuarks(flavour, system) > named) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private static boolean isFourFlavourModel(List<Sample> samples, List<Ladder> ladders) {
        long withJets = ladders.stream()
                .flatMap(ladder -> ladder.used().stream().filter(member -> ladder.totalJets(member) > 0))
                .mapToLong(Member::events)
                .sum();
        return withJets >= EVENTS_TO_MISS_A_FLAVOUR
                && samples.stream()
                        .allMatch(sample ->
                                sample.header().parameterCard().masses().getOrDefault(Pdg.BOTTOM, 0.0) > 0);
    }
}
