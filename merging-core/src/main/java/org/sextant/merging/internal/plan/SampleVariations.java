package org.sextant.merging.internal.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.header.PowhegCard;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.weight.SampleTerms;

/** What one file gives to the variations: its own densities and, if it is an NLO sample, its own weights. Immutable. */
public final class SampleVariations {
    private static final int NONE = -1;
    private static final double SAME = 1e-4;

    private final @Nullable BeamDensities densities;
    private final boolean reweights;

    /** By slot, the place among the file's weights of the one for the slot's scales, and for its densities. */
    private final int[] scaleColumns;

    private final int[] densityColumns;

    /** The place of the file's named central weight, to which those are relative. */
    private final int centralColumn;

    private final boolean[] nloFollows;
    private final boolean readsWeights;

    SampleVariations(
            @Nullable BeamDensities densities,
            boolean reweights,
            int[] scaleColumns,
            int[] densityColumns,
            int centralColumn,
            boolean[] nloFollows) {
        this.densities = densities;
        this.reweights = reweights;
        this.scaleColumns = scaleColumns;
        this.densityColumns = densityColumns;
        this.centralColumn = centralColumn;
        this.nloFollows = nloFollows;
        readsWeights = IntStream.concat(IntStream.of(scaleColumns), IntStream.of(densityColumns))
                .anyMatch(column -> column != NONE);
    }

    /**
     * Finds a file's weight for some scales and densities, and returns its place or a negative number.
     *
     * @param muR a factor on the file's own scale; muF likewise
     * @param pdf an LHAPDF id, or 0 for the file's own densities
     */
    static int column(PlannedFile file, List<WeightMeaning> meanings, double muR, double muF, int pdf) {
        int ownPdf = PdfChoice.idsIn(file.header()).get(0);
        // In merged events, only our own weights vary the merged prediction. The input's have just passed through.
        return find(
                file,
                meanings,
                muR,
                muF,
                meaning -> (meaning.isOurs() || file.kind() != SampleKind.STOPPED)
                        && (meaning.pdf() == pdf || (pdf == 0 && (ownPdf == 0 || meaning.pdf() == ownPdf))));
    }

    /**
     * Finds the named weight that has a file's own scales and densities. It need not equal the event's weight: with
     * POWHEG's enhanced radiation, all named weights hold a factor that XWGTUP lacks.
     */
    static int centralColumn(PlannedFile file, List<WeightMeaning> meanings) {
        int ownPdf = PdfChoice.idsIn(file.header()).get(0);
        return find(
                file,
                meanings,
                1,
                1,
                meaning -> file.kind() != SampleKind.STOPPED
                        && (meaning.isCalledCentral() || meaning.looksLikeUncertainty())
                        && (meaning.pdf() == 0 || meaning.pdf() == ownPdf));
    }

    private static int find(
            PlannedFile file, List<WeightMeaning> meanings, double muR, double muF, Predicate<WeightMeaning> fits) {
        // POWHEG's weights state their factors as its card does, and the card's need not be one.
        PowhegCard card = new PowhegCard(file.header().provenance());
        double ownR = positiveOr(card.number("renscfact").orElse(1), 1);
        double ownF = positiveOr(card.number("facscfact").orElse(1), 1);
        for (int column = 0; column < meanings.size(); column++) {
            WeightMeaning meaning = meanings.get(column);
            if (meaning.isPlain()
                    && Math.abs(positiveOr(meaning.muR(), ownR) / (muR * ownR) - 1) < SAME
                    && Math.abs(positiveOr(meaning.muF(), ownF) / (muF * ownF) - 1) < SAME
                    && fits.test(meaning)) {
                return column;
            }
        }
        return NONE;
    }

    private static double positiveOr(double value, double otherwise) {
        return value > 0 ? value : otherwise;
    }

    /** Whether {@link #describe} needs the event's named weights. */
    public boolean readsWeights() {
        return readsWeights;
    }

    /** Tells a thread's variations of the file that its next events come from. */
    public void describe(SampleTerms terms) {
        terms.densities = densities;
        terms.reweights = reweights;
        System.arraycopy(nloFollows, 0, terms.nloFollows, 0, nloFollows.length);
        Arrays.fill(terms.ofScales, Double.NaN);
        Arrays.fill(terms.ofDensities, Double.NaN);
    }

    /** Tells them of one event's named weights, in the file's order. One that it lacks is its central weight. */
    public void describe(double[] given, double eventWeight, SampleTerms terms) {
        boolean isNamed = centralColumn != NONE && Double.isFinite(eventWeight / given[centralColumn]);
        double central = isNamed ? given[centralColumn] : eventWeight;
        for (int slot = 0; slot < scaleColumns.length; slot++) {
            terms.ofScales[slot] = ratio(given, scaleColumns[slot], central);
            terms.ofDensities[slot] = ratio(given, densityColumns[slot], central);
        }
    }

    private static double ratio(double[] given, int column, double central) {
        return column == NONE ? Double.NaN : Double.isFinite(given[column] / central) ? given[column] / central : 1;
    }
}
