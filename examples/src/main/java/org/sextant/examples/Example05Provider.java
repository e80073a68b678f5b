package org.sextant.examples;

import org.sextant.me.MatrixElementProvider;
import org.sextant.me.MatrixElements;
import org.sextant.me.ModelParameters;
import org.sextant.me.PhaseSpacePoint;

/**
 * Supplies the matrix elements of e+ e- > q q~ and q q~ g, averaged over their orientation, for {@code --mec}. A file
 * in {@code META-INF/services} names this class, so it is found once its jar is on {@code SEXTANT_CLASSPATH}.
 */
public final class Example05Provider implements MatrixElementProvider {
    @Override
    public String name() {
        return "three-jet example";
    }

    @Override
    public MatrixElements create(ModelParameters parameters) {
        return Example05Provider::overBorn;
    }

    /** Only ratios count, so the Born is 1. NaN leaves a state to the next provider. */
    private static double overBorn(PhaseSpacePoint point) {
        if (point.incoming() != 2 || Math.abs(point.id(0)) != 11) {
            return Double.NaN;
        }
        double energy = point.e(0) + point.e(1);
        int quarks = 0;
        double squares = 0;
        double poles = 1;
        for (int i = 2; i < point.size(); i++) {
            if (Math.abs(point.id(i)) <= 5 && point.mass(i) == 0) {
                double x = 2 * point.e(i) / energy;
                quarks++;
                squares += x * x;
                poles *= 1 - x;
            } else if (point.id(i) != 21) {
                return Double.NaN;
            }
        }
        if (quarks != 2 || point.size() > 5) {
            return Double.NaN;
        }
        // 2 C_F g_s^2 is 3 at leading colour.
        return point.size() == 4 ? 1 : 3 * squares / (poles * energy * energy);
    }
}
