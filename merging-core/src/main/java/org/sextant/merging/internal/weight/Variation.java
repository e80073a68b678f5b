package org.sextant.merging.internal.weight;

import java.math.BigDecimal;

/** A weight that the run computes beside the nominal one. */
public sealed interface Variation {
    /** The weight's name in the outputs. */
    String name();

    /** Factors on the renormalisation and the factorisation scale. */
    record Scales(double muR, double muF) implements Variation {
        @Override
        public String name() {
            return "MUR=" + plain(muR) + "__MUF=" + plain(muF);
        }
    }

    /** Another merging scale, in GeV. */
    record OtherMergingScale(double value) implements Variation {
        @Override
        public String name() {
            return "TMS=" + plain(value);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
