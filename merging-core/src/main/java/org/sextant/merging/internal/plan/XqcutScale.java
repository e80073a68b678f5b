package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sextant.core.InputException;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.survey.Sample;

/**
 * The merging scales in kT that lie inside MadGraph's cut {@code xqcut}.
 *
 * @param sample the one with the highest cut
 * @param longitudinal whether kT is that of hadron beams; with lepton beams the cut is in Durham's kT itself
 */
record XqcutScale(Sample sample, double xqcut, boolean longitudinal) {
    /** The D for which kT comes closest to the measure of the cut. */
    static final double D = 1;

    /** Returns the highest cut of the samples; nothing if none has one in kT. */
    static Optional<XqcutScale> of(List<Sample> samples) {
        return samples.stream()
                .map(sample -> {
                    CardCuts cuts = new CardCuts(sample.header());
                    return new XqcutScale(sample, cuts.xqcutInKt(), cuts.hasLongitudinalKt());
                })
                .filter(scale -> scale.xqcut > 0)
                .max(Comparator.comparingDouble(XqcutScale::xqcut));
    }

    /**
     * Returns the lowest scale at which every pair of jets that passes also passes the cut. That is on min(pT_i, pT_j)
     * sqrt(2 (cosh dy - cos dphi)), which is least against kT for two jets that are D apart in azimuth. It is then
     * 2 sin(D / 2) kT. The factor is rounded up to two decimals, so it is 1.05 for D = 1.
     */
    double lowestInside(double d) {
        double factor = longitudinal ? Math.max(1, 0.5 / Math.sin(Math.min(d, Math.PI) / 2)) : 1;
        return BigDecimal.valueOf(factor)
                .setScale(2, RoundingMode.CEILING)
                .multiply(BigDecimal.valueOf(xqcut))
                .doubleValue();
    }

    /** Refuses a merging scale below the cut, and warns of one that only some pairs of jets can fall outside. */
    void check(double scale, double d, Notes notes) {
        double inside = lowestInside(d);
        if (scale < xqcut) {
            throw new InputException(
                    sample.file(),
                    "the merging scale, " + number(scale) + " GeV, is below the sample's own cut, xqcut = "
                            + number(xqcut) + " GeV",
                    "Jets between the two would be missing. Choose a merging scale of at least " + number(inside)
                            + ".");
        } else if (scale < inside) {
            notes.warn("The merging scale, " + number(scale) + " GeV, is not wholly inside xqcut = " + number(xqcut)
                    + " GeV: with D = " + number(d) + " that takes " + number(inside) + " GeV. Close pairs of jets are"
                    + " missing, and the run says how many if they are above 1% of a multiplicity.");
        }
    }
}
