package org.sextant.merging;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * The weights for a run's uncertainty band, and what becomes of the input's own weights. Pass it to {@link
 * RunSettings#withVariations}. Immutable: each {@code with} method returns a changed copy, or throws an {@link
 * InputException} if the value makes no sense.
 */
public final class Variations {
    private static final Variations NONE = new Variations(false, List.of(), List.of(), false, null, false);

    private final boolean sevenPoints;
    private final List<Double> muf;
    private final List<String> pdfSets;
    private final boolean reweightsPdf;
    private final @Nullable String keptWeights;
    private final boolean renamesWeights;

    private Variations(
            boolean sevenPoints,
            List<Double> muf,
            List<String> pdfSets,
            boolean reweightsPdf,
            @Nullable String keptWeights,
            boolean renamesWeights) {
        this.sevenPoints = sevenPoints;
        this.muf = muf;
        this.pdfSets = pdfSets;
        this.reweightsPdf = reweightsPdf;
        this.keptWeights = keptWeights;
        this.renamesWeights = renamesWeights;
    }

    /** No further weights, and all of the input's under their own names. */
    public static Variations none() {
        return NONE;
    }

    /**
     * Whether the events get the usual seven points: the renormalisation and the factorisation scale times 1/2, 1 and
     * 2, but never in opposite directions. The nominal weight is one of the seven.
     */
    public Variations withSevenPoints(boolean vary) {
        return new Variations(vary, muf, pdfSets, reweightsPdf, keptWeights, renamesWeights);
    }

    /** Factors on the factorisation scale alone, each of which gives the events a further weight. */
    public Variations withMuf(List<Double> factors) {
        for (double factor : factors) {
            if (!(factor >= 0.1 && factor <= 10)) {
                throw new InputException("a variation of muf cannot be " + factor, "Give a factor from 0.1 to 10.");
            }
        }
        List<Double> distinct = factors.stream().distinct().toList();
        return new Variations(sevenPoints, distinct, pdfSets, reweightsPdf, keptWeights, renamesWeights);
    }

    /**
     * LHAPDF6 sets by name, id or folder. Each member gives the events a further weight; {@code NAME/3} is one alone.
     */
    public Variations withPdfSets(List<String> sets) {
        List<String> distinct = sets.stream().map(String::strip).distinct().toList();
        return new Variations(sevenPoints, muf, distinct, reweightsPdf, keptWeights, renamesWeights);
    }

    /**
     * Whether the events are reweighted from their own densities to those of {@link RunSettings#withPdf}. That is the
     * run for which a member's weight stands. By default the run's set only stands in for the samples' own in ratios.
     */
    public Variations withPdfReweighting(boolean reweight) {
        return new Variations(sevenPoints, muf, pdfSets, reweight, keptWeights, renamesWeights);
    }

    /** Leaves out each weight of the input unless this regular expression matches its whole name or description. */
    public Variations withKeptWeights(String pattern) {
        try {
            return new Variations(
                    sevenPoints,
                    muf,
                    pdfSets,
                    reweightsPdf,
                    Pattern.compile(pattern).pattern(),
                    renamesWeights);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    "keep-weights cannot be '" + pattern.replaceAll("\\p{C}", "?") + "': " + e.getDescription(),
                    "Give a regular expression, such as 'rwgt_.*', or 'none'.");
        }
    }

    /** Whether the input's scale and PDF weights get names that no program takes for the run's own variations. */
    public Variations withRenamedWeights(boolean rename) {
        return new Variations(sevenPoints, muf, pdfSets, reweightsPdf, keptWeights, rename);
    }

    /** See {@link #withSevenPoints}. */
    public boolean hasSevenPoints() {
        return sevenPoints;
    }

    /** See {@link #withMuf}. */
    public List<Double> muf() {
        return muf;
    }

    /** See {@link #withPdfSets}. */
    public List<String> pdfSets() {
        return pdfSets;
    }

    /** See {@link #withPdfReweighting}. */
    public boolean reweightsPdf() {
        return reweightsPdf;
    }

    /** See {@link #withKeptWeights}. */
    public Optional<String> keptWeights() {
        return Optional.ofNullable(keptWeights);
    }

    /** See {@link #withRenamedWeights}. */
    public boolean renamesWeights() {
        return renamesWeights;
    }
}
