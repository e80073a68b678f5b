package org.sextant.core.internal.pdf;

import static org.sextant.core.internal.pdf.PartonDensities.index;

import org.apache.commons.math3.complex.Complex;
import org.sextant.core.internal.event.Pdg;

/**
 * The exact solution of the leading-order DGLAP equations for one Mellin moment, with a fixed number of flavours.
 * The time t is the integral of alpha_s / (2 pi) over ln Q^2, so that df/dt = gamma f, where the anomalous dimensions
 * gamma are the moments of the splitting functions.
 */
final class MomentEvolution {
    private static final double CF = 4.0 / 3;
    private static final double CA = 3;
    private static final int GLUON = index(Pdg.GLUON);

    private final int flavours;
    private final Complex[] start;
    private final Complex gammaQq;

    // The eigenvalues of the singlet matrix, and the parts of the singlet and the gluon that evolve with each.
    private final Complex gammaPlus;
    private final Complex gammaMinus;
    private final Complex singletPlus;
    private final Complex singletMinus;
    private final Complex gluonPlus;
    private final Complex gluonMinus;

    /** Starts from the integrals of x^(n-1) f(x), ordered by {@link PartonDensities#index}. */
    MomentEvolution(Complex n, int flavours, Complex[] start) {
        this.flavours = flavours;
        this.start = start;

        Complex harmonic = ComplexGamma.harmonicSum(n);
        Complex nPlus = n.multiply(n.add(1));
        Complex nMinus = n.multiply(n.subtract(1));
        gammaQq = nPlus.reciprocal().add(1.5).subtract(harmonic.multiply(2)).multiply(CF);
        Complex gammaQg = nPlus.add(2).divide(nPlus.multiply(n.add(2))).multiply(flavours);
        Complex gammaGq = nPlus.add(2).divide(nPlus.multiply(n.subtract(1))).multiply(CF);
        Complex gammaGg = nMinus.reciprocal()
                .add(n.add(1).multiply(n.add(2)).reciprocal())
                .subtract(harmonic)
                .multiply(2 * CA)
                .add((11 * CA - 2 * flavours) / 6);

        Complex difference = gammaQq.subtract(gammaGg);
        Complex gap = difference
                .multiply(difference)
                .add(gammaQg.multiply(gammaGq).multiply(4))
                .sqrt();
        gammaPlus = gammaQq.add(gammaGg).add(gap).divide(2);
        gammaMinus = gammaPlus.subtract(gap);

        Complex singlet = Complex.ZERO;
        for (int id = 1; id <= flavours; id++) {
            singlet = singlet.add(start[index(id)]).add(start[index(-id)]);
        }
        Complex gluon = start[GLUON];
        singletPlus = gammaQq.subtract(gammaMinus)
                .multiply(singlet)
                .add(gammaQg.multiply(gluon))
                .divide(gap);
        gluonPlus = gammaGg.subtract(gammaMinus)
                .multiply(gluon)
                .add(gammaGq.multiply(singlet))
                .divide(gap);
        singletMinus = singlet.subtract(singletPlus);
        gluonMinus = gluon.subtract(gluonPlus);
    }

    /** The moments after a time. Inactive flavours stay as they were. */
    Complex[] after(double time) {
        Complex plus = gammaPlus.multiply(time).exp();
        Complex minus = gammaMinus.multiply(time).exp();
        Complex nonSinglet = gammaQq.multiply(time).exp();

        // Every quark evolves as a non-singlet, and takes an equal share of what the singlet gains beyond that.
        Complex share = singletPlus
                .multiply(plus.subtract(nonSinglet))
                .add(singletMinus.multiply(minus.subtract(nonSinglet)))
                .divide(2 * flavours);
        Complex[] f = start.clone();
        f[GLUON] = gluonPlus.multiply(plus).add(gluonMinus.multiply(minus));
        for (int id = 1; id <= flavours; id++) {
            f[index(id)] = start[index(id)].multiply(nonSinglet).add(share);
            f[index(-id)] = start[index(-id)].multiply(nonSinglet).add(share);
        }
        return f;
    }
}
