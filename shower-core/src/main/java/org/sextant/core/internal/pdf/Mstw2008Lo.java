package org.sextant.core.internal.pdf;

import static org.sextant.core.internal.pdf.PartonDensities.index;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.sextant.core.internal.event.Pdg;

/** The input of the leading-order fit of Martin, Stirling, Thorne and Watt, arXiv:0901.0002. Scales are in GeV. */
final class Mstw2008Lo {
    static final String NAME = "MSTW2008lo";
    static final double INPUT_SCALE = 1;
    static final double INPUT_ALPHA_S = 0.68183;
    static final double CHARM_MASS = 1.4;
    static final double BOTTOM_MASS = 4.75;

    /** x f(x) = norm x^a (1-x)^b (1 + root sqrt(x) + linear x + quadratic x^2). */
    private record Shape(double norm, double a, double b, double root, double linear, double quadratic) {
        Complex moment(Complex n) {
            Complex z = n.add(a - 1);
            Complex constantTerm = ComplexGamma.beta(z, b + 1);
            Complex linearTerm = constantTerm.multiply(z).divide(z.add(b + 1));
            Complex quadraticTerm = linearTerm.multiply(z.add(1)).divide(z.add(b + 2));
            return constantTerm
                    .add(ComplexGamma.beta(z.add(0.5), b + 1).multiply(root))
                    .add(linearTerm.multiply(linear))
                    .add(quadraticTerm.multiply(quadratic))
                    .multiply(norm);
        }
    }

    private static final Shape UP_VALENCE = new Shape(1.4335, 0.45232, 3.0409, -2.3737, 8.9924, 0);
    private static final Shape DOWN_VALENCE = new Shape(5.0903, 0.71978, 5.1244, -4.3654, 7.4730, 0);
    private static final Shape GLUON = new Shape(0.0012216, -0.83657, 2.3882, -38.997, 1445.5, 0);

    /** 2 (ubar + dbar) + s + sbar. */
    private static final Shape SEA = new Shape(0.59964, -0.16276, 8.8801, -2.9012, 16.865, 0);

    private static final Shape DBAR_MINUS_UBAR = new Shape(8.9413, 1.8760, 10.8801, 0, 8.4703, -36.507);
    private static final Shape S_PLUS_SBAR = new Shape(0.10302, -0.16276, 13.242, -2.9012, 16.865, 0);
    private static final Shape S_MINUS_SBAR = new Shape(-0.011523, 0.2, 10.285, 0, -1 / 0.017414, 0);

    /** The rightmost singularity of the moments, which is the gluon's. */
    static final double LEADING_POLE = 1 - GLUON.a();

    private Mstw2008Lo() {}

    /** The integrals of x^(n-1) f(x) at the input scale, ordered by {@link PartonDensities#index}. */
    static Complex[] moments(Complex n) {
        Complex strangeSum = S_PLUS_SBAR.moment(n);
        Complex strangeDifference = S_MINUS_SBAR.moment(n);
        Complex lightSea = SEA.moment(n).subtract(strangeSum).divide(4);
        Complex asymmetry = DBAR_MINUS_UBAR.moment(n).divide(2);

        Complex[] f = new Complex[PartonDensities.PARTONS];
        Arrays.fill(f, Complex.ZERO);
        f[index(Pdg.GLUON)] = GLUON.moment(n);
        f[index(-1)] = lightSea.add(asymmetry);
        f[index(-2)] = lightSea.subtract(asymmetry);
        f[index(-3)] = strangeSum.subtract(strangeDifference).divide(2);
        f[index(1)] = f[index(-1)].add(DOWN_VALENCE.moment(n));
        f[index(2)] = f[index(-2)].add(UP_VALENCE.moment(n));
        f[index(3)] = strangeSum.add(strangeDifference).divide(2);
        return f;
    }
}
