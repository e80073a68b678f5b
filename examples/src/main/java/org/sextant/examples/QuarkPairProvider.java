package org.sextant.examples;

import org.sextant.me.MatrixElementProvider;
import org.sextant.me.MatrixElements;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.PhaseSpacePoint;

/**
 * Supplies matrix elements of one's own: the closed forms for unpolarised, massless e+ e- > q q~ and q q~ g, through a
 * photon and a Z. It is listed in {@code META-INF/services/org.sextant.me.MatrixElementProvider}.
 */
public final class QuarkPairProvider implements MatrixElementProvider {
    @Override
    public String name() {
        return "quark-pair";
    }

    @Override
    public MatrixElements create(ModelParameters parameters) {
        return new QuarkPair(parameters);
    }

    private static final class QuarkPair implements MatrixElements {
        private static final int ELECTRON = 11;
        private static final int GLUON = 21;
        private static final int HEAVIEST_QUARK = 5;
        private static final double COLOURS = 3;

        private final double e2;
        private final double zMass;
        private final double zWidth;
        private final double sin2;

        QuarkPair(ModelParameters parameters) {
            e2 = 4 * Math.PI / parameters.get(ModelParameter.INVERSE_ALPHA);
            zMass = parameters.get(ModelParameter.Z_MASS);
            zWidth = parameters.get(ModelParameter.Z_WIDTH);
            sin2 = 1 - square(parameters.get(ModelParameter.W_MASS) / zMass);
        }

        @Override
        public double leadingColour(PhaseSpacePoint p) {
            int flavour = flavour(p);
            if (flavour == 0) {
                return Double.NaN;
            }
            int electron = find(p, ELECTRON);
            int positron = find(p, -ELECTRON);
            int quark = find(p, flavour);
            int antiquark = find(p, -flavour);
            double s = invariant(p, electron, positron);
            // The electron and the quark have like or unlike chiralities.
            double like = square(invariant(p, electron, antiquark)) + square(invariant(p, positron, quark));
            double unlike = square(invariant(p, electron, quark)) + square(invariant(p, positron, antiquark));
            double sum = like * (exchange(s, flavour, true, true) + exchange(s, flavour, false, false))
                    + unlike * (exchange(s, flavour, true, false) + exchange(s, flavour, false, true));
            if (p.size() == 4) {
                return 2 * COLOURS * sum;
            }
            int gluon = find(p, GLUON);
            double casimir = COLOURS / 2;
            return 8 * COLOURS * casimir * sum * s / (invariant(p, quark, gluon) * invariant(p, gluon, antiquark));
        }

        /** With a gluon, the true C_F = 4/3 replaces 3/2. */
        @Override
        public double fullColourFactor(PhaseSpacePoint p) {
            return flavour(p) == 0 ? Double.NaN : p.size() == 4 ? 1 : 8.0 / 9;
        }

        /** The squared sum of the photon's and the Z's couplings times propagators, for two chiralities. */
        private double exchange(double s, int flavour, boolean leftElectron, boolean leftQuark) {
            boolean up = flavour % 2 == 0;
            double charge = up ? 2.0 / 3 : -1.0 / 3;
            double electron = (leftElectron ? -0.5 : 0) + sin2;
            double quark = (leftQuark ? (up ? 0.5 : -0.5) : 0) - charge * sin2;
            double offShell = s - zMass * zMass;
            double z = electron * quark / (sin2 * (1 - sin2)) / (square(offShell) + square(zMass * zWidth));
            return e2 * e2 * (square(z * offShell - charge / s) + square(z * zMass * zWidth));
        }

        /** The quark's code, or 0 for a point that is left to other matrix elements. */
        private static int flavour(PhaseSpacePoint p) {
            boolean annihilation = p.incoming() == 2 && Math.abs(p.id(0)) == ELECTRON && p.id(1) == -p.id(0);
            if (!annihilation || (p.size() != 4 && (p.size() != 5 || find(p, GLUON) < 0))) {
                return 0;
            }
            int flavour = 0;
            for (int i = 0; i < p.size(); i++) {
                if (p.mass(i) != 0 || p.helicity(i) != PhaseSpacePoint.UNPOLARISED) {
                    return 0;
                }
                if (p.id(i) > 0 && p.id(i) <= HEAVIEST_QUARK && find(p, -p.id(i)) >= 0) {
                    flavour = p.id(i);
                }
            }
            return flavour;
        }

        private static int find(PhaseSpacePoint p, int id) {
            for (int i = 0; i < p.size(); i++) {
                if (p.id(i) == id) {
                    return i;
                }
            }
            return -1;
        }

        private static double invariant(PhaseSpacePoint p, int i, int j) {
            return 2 * (p.e(i) * p.e(j) - p.px(i) * p.px(j) - p.py(i) * p.py(j) - p.pz(i) * p.pz(j));
        }

        private static double square(double x) {
            return x * x;
        }
    }
}
