package org.sextant.validation.internal.reference;

/**
 * One row of a reference table.
 *
 * @param jets the multiplicity of the sample in a merging table; {@link #PLAIN_SHOWER} in a shower table
 * @param bin the position among the bins of this multiplicity and observable, from 0, as in the histograms
 * @param value the cross section in the bin, in pb, not divided by the width
 * @param error its statistical error, in pb
 */
public record ReferenceBin(int jets, String observable, int bin, double low, double high, double value, double error) {
    public static final int PLAIN_SHOWER = -1;
}
