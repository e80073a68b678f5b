package org.sextant.core.internal.record;

import java.math.BigDecimal;
import org.sextant.core.internal.event.Particle;

/** Tells from a momentum's digits how far it may have been rounded. Slow, so it is asked only about odd momenta. */
final class Rounding {
    /** The error of three significant digits, as a share of the energy. A rounder number is taken to be exact. */
    static final double COARSEST = 5e-3;

    private Rounding() {}

    /** The most by which any component may be off, in GeV. */
    static double of(Particle p) {
        double error = Math.max(Math.max(of(p.px()), of(p.py())), Math.max(of(p.pz()), of(p.e())));
        return Math.min(error, COARSEST * Math.abs(p.e()));
    }

    private static double of(double value) {
        return value == 0 || !Double.isFinite(value)
                ? 0
                : BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue() / 2;
    }
}
