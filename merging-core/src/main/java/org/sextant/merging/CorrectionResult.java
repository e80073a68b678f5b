package org.sextant.merging;

/**
 * What the matrix-element corrections did to the kept events of a run. Sextant implements this interface and may add to
 * it; other code should only call it.
 */
public interface CorrectionResult {
    long branchingsCorrected();

    /** Those that were to be corrected, and kept the shower's own rate. */
    long branchingsWithoutMatrixElement();

    /** The share of events whose correction weight is not one. */
    double reweightedShare();

    /** The share of events whose correction weight is negative. */
    double negativeShare();
}
