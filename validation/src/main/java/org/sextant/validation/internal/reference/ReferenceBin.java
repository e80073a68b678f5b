package org.sextant.validation.internal.reference;

/**
 * One row of a reference table.
 *
 * @param jets the multiplicity of the sample in a table that has several, else {@link #ALL_JETS}
 * @param bin the position among the bins of this multiplicity and observable, from 0, as in the histograms
 * @param value the cross section in the bin, in pb, not divided by the width
 * @param error its statistical error, in pb
 */
public record ReferenceBin(int jets, String observable, int bin, double low, double high, double value, double error) {
    public static final int ALL_JETS = -1;
}
