package org.sextant.merging;

/**
 * The cross section under one weight other than the nominal. Sextant implements this interface and may add to it; other
 * code should only call it.
 */
public interface VariationResult {
    /** The weight's name in the output, such as {@code MUR=0.5__MUF=1} or {@code TMS=15}. */
    String name();

    double crossSectionPb();

    double crossSectionErrorPb();
}
