package org.sextant.core.internal.pdf;

/**
 * A range of scales with a fixed number of active flavours, and the one-loop coupling in it.
 *
 * @param q2Start the lower end, in GeV^2
 * @param q2End the upper end, in GeV^2
 * @param alphaSStart the coupling at the lower end
 */
record FlavourRegion(int flavours, double q2Start, double q2End, double alphaSStart) {
    double alphaS(double q2) {
        return 1 / (1 / alphaSStart + b0() * Math.log(q2 / q2Start));
    }

    /** The region above this one, with one more flavour and a continuous coupling. */
    FlavourRegion next(double q2NextEnd) {
        return new FlavourRegion(flavours + 1, q2End, q2NextEnd, alphaS(q2End));
    }

    /** The integral of alpha_s / (2 pi) over ln Q^2, from the lower end to q2. */
    double evolutionTime(double q2) {
        return Math.log1p(alphaSStart * b0() * Math.log(q2 / q2Start)) / (2 * Math.PI * b0());
    }

    /** Values of Q^2 from end to end, evenly spaced in {@link #evolutionTime}. */
    double[] knots(int cells) {
        double[] q2 = new double[cells + 1];
        for (int i = 0; i < cells; i++) {
            double time = evolutionTime(q2End) * i / cells;
            q2[i] = q2Start * Math.exp(Math.expm1(2 * Math.PI * b0() * time) / (alphaSStart * b0()));
        }
        q2[cells] = q2End;
        return q2;
    }

    private double b0() {
        return (33 - 2 * flavours) / (12 * Math.PI);
    }
}
