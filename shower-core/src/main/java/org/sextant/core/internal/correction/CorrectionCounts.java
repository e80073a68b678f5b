package org.sextant.core.internal.correction;

import org.sextant.core.internal.correction.Correction.Accuracy;

/** The branchings that were to be corrected, by what they were corrected to. Mutable. */
public final class CorrectionCounts {
    public long fullColour;
    public long leadingColour;
    public long withoutMatrixElement;

    public void count(Accuracy accuracy) {
        fullColour += accuracy == Accuracy.FULL_COLOUR ? 1 : 0;
        leadingColour += accuracy == Accuracy.LEADING_COLOUR ? 1 : 0;
        withoutMatrixElement += accuracy == Accuracy.NO_MATRIX_ELEMENT ? 1 : 0;
    }

    public void add(CorrectionCounts other) {
        fullColour += other.fullColour;
        leadingColour += other.leadingColour;
        withoutMatrixElement += other.withoutMatrixElement;
    }

    public void clear() {
        fullColour = 0;
        leadingColour = 0;
        withoutMatrixElement = 0;
    }

    public long total() {
        return fullColour + leadingColour + withoutMatrixElement;
    }
}
