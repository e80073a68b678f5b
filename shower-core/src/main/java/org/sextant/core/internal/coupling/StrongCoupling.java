package org.sextant.core.internal.coupling;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;

/**
 * The shower's alpha_s: the one- or two-loop form in Lambda, continuous in MS-bar at the flavour thresholds, then
 * converted to the CMW scheme and capped. It never rises with the scale. Immutable.
 */
public final class StrongCoupling {
    private static final double Z_MASS = 91.188;

    /** Lambda_CMW / Lambda_MSbar by number of flavours (Catani, Marchesini and Webber, Nucl. Phys. B349, 635). */
    private static final double[] CMW_FACTOR = {0, 0, 0, 1.661, 1.618, 1.569, 1.513};

    private final int loops;
    private final double atZ;
    private final double cap;
    private final double charm2;
    private final double bottom2;
    private final double top2;
    private final double[] lambda2 = new double[7];

    public StrongCoupling(ShowerSettings settings) {
        loops = (int) settings.get(ShowerParameter.ALPHA_S_LOOPS);
        atZ = settings.get(ShowerParameter.ALPHA_S);
        cap = settings.get(ShowerParameter.ALPHA_S_MAX);
        charm2 = Math.pow(settings.get(ShowerParameter.ALPHA_S_CHARM), 2);
        bottom2 = Math.pow(settings.get(ShowerParameter.ALPHA_S_BOTTOM), 2);
        top2 = Math.pow(settings.get(ShowerParameter.ALPHA_S_TOP), 2);
        if (loops == 0) {
            return;
        }
        lambda2[5] = lambda2For(5, Z_MASS * Z_MASS, atZ);
        lambda2[6] = lambda2For(6, top2, running(5, Math.log(top2 / lambda2[5])));
        lambda2[4] = lambda2For(4, bottom2, running(5, Math.log(bottom2 / lambda2[5])));
        lambda2[3] = lambda2For(3, charm2, running(4, Math.log(charm2 / lambda2[4])));
        if (settings.get(ShowerParameter.CMW) != 0) {
            for (int flavours = 3; flavours <= 6; flavours++) {
                lambda2[flavours] *= CMW_FACTOR[flavours] * CMW_FACTOR[flavours];
            }
        }
    }

    /** The coupling of matrix elements and densities: two loops in MS-bar, from a value at the Z mass. */
    public static StrongCoupling inMsBar(double atZ) {
        return new StrongCoupling(
                ShowerSettings.defaults().with(ShowerParameter.ALPHA_S, atZ).with(ShowerParameter.CMW, 0));
    }

    /** alpha_s at the squared scale mu2, in GeV^2. */
    public double at(double mu2) {
        if (loops == 0) {
            return Math.min(cap, atZ);
        }
        int flavours = flavours(mu2);
        double ratio = mu2 / lambda2[flavours];
        return ratio > 1 ? Math.min(cap, running(flavours, Math.log(ratio))) : cap;
    }

    /** The number of flavours in the running at a squared scale. */
    int flavours(double mu2) {
        return mu2 > top2 ? 6 : mu2 > bottom2 ? 5 : mu2 > charm2 ? 4 : 3;
    }

    /** The running coupling as a function of ln(mu^2 / Lambda^2). */
    private double running(int flavours, double log) {
        double b0 = 33 - 2 * flavours;
        double oneLoop = 12 * Math.PI / (b0 * log);
        return loops == 1 ? oneLoop : oneLoop * (1 - 6 * (153 - 19 * flavours) / (b0 * b0) * Math.log(log) / log);
    }

    private double lambda2For(int flavours, double mu2, double alphaS) {
        double leastLog = 1e-3;
        if (!(alphaS > 0 && alphaS < running(flavours, leastLog))) {
            throw new InputException(
                    "alpha-s " + atZ + " puts the Landau pole above a flavour threshold", "Choose a smaller value.");
        }
        double log = new BrentSolver(1e-14, 1e-14).solve(500, l -> running(flavours, l) - alphaS, leastLog, 700);
        return mu2 * Math.exp(-log);
    }
}
