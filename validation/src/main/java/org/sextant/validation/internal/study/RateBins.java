package org.sextant.validation.internal.study;

/**
 * Numbers the total and the bins of the first two jet rates. The bins are those of the reference tables: five to a
 * decade of kT from 1 GeV with hadron beams, and four to a decade of y = kT^2 / s from 10^-4.4 with lepton beams.
 */
record RateBins(boolean hasHadron, double sqrtS) {
    static final int PER_RATE = 16;
    static final int TOTAL = 2 * PER_RATE;
    static final int COUNT = TOTAL + 1;

    /** The jets that are not extra ones. */
    int bornJets() {
        return hasHadron ? 0 : 2;
    }

    /** The bin of a kT in GeV, for rate 0 or 1; negative if there is none. */
    int of(int rate, double kT) {
        double position = Math.log(kT / edge(0)) / Math.log(edge(1) / edge(0));
        return position >= 0 && position < PER_RATE ? rate * PER_RATE + (int) position : -1;
    }

    /** The kT at the lower edge of a rate's n-th bin. */
    double edge(int n) {
        return hasHadron ? Math.pow(10, 0.2 * n) : sqrtS * Math.pow(10, (0.25 * n - 4.4) / 2);
    }
}
