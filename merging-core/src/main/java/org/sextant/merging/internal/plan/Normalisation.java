package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import org.sextant.core.InputException;
import org.sextant.io.internal.lhe.LheHeader;
import org.sextant.io.internal.lhe.ProcessLine;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;

/** A file's own total cross section, with its error. Its events share that total in proportion to their weights. */
public record Normalisation(double crossSectionPb, double errorPb) {
    /**
     * With IDWTUP 1 or 4, of either sign, the weights are in pb and their mean is the total, unless MadGraph made them
     * add up to it. Otherwise the init block states it.
     */
    static Normalisation of(Sample sample, Notes notes) {
        LheHeader header = sample.header();
        Survey survey = sample.survey();
        Normalisation stated = new Normalisation(
                header.processes().stream()
                        .mapToDouble(ProcessLine::crossSection)
                        .sum(),
                Math.sqrt(header.processes().stream()
                        .mapToDouble(line -> line.error() > 0 ? line.error() * line.error() : 0)
                        .sum()));
        int strategy = Math.abs(header.weightStrategy());
        String eventNorm = header.runCard().text("event_norm").orElse("average");
        boolean fromWeights =
                (strategy == 1 || strategy == 4) && !eventNorm.equalsIgnoreCase("sum") && !eventNorm.startsWith("unit");
        double mean = survey.weights.getAverage();
        double spread = Math.sqrt(Math.max(0, survey.squaredWeights.getAverage() - mean * mean) / survey.events());
        Normalisation total = fromWeights ? new Normalisation(mean, Math.max(spread, stated.errorPb)) : stated;
        if (strategy < 1 || strategy > 4 || !(mean > 0 && total.crossSectionPb > 0)) {
            throw new InputException(
                    sample.file(),
                    "the file has no cross section: IDWTUP is " + header.weightStrategy() + ", XSECUP adds up to "
                            + number(stated.crossSectionPb) + " and the mean weight is " + number(mean),
                    "Correct the <init> block, or generate the file again.");
        }
        if (stated.crossSectionPb > 0 && total.differsFrom(stated)) {
            notes.warn(sample.file() + " states a cross section of " + number(stated.crossSectionPb)
                    + " pb, but its mean weight is " + number(mean) + " pb. The weights are followed.");
        }
        return total;
    }

    /** By more than five errors and 2%. */
    boolean differsFrom(Normalisation other) {
        return Math.abs(crossSectionPb - other.crossSectionPb)
                > 5 * Math.hypot(errorPb, other.errorPb) + 0.02 * crossSectionPb;
    }
}
