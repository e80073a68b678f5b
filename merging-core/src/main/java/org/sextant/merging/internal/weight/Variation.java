package org.sextant.merging.internal.weight;

import java.math.BigDecimal;
import org.sextant.core.internal.pdf.MemberSet;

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

    /** A member of a PDF set, by its place among those that were loaded. */
    record PdfMember(MemberSet set, int index) implements Variation {
        @Override
        public String name() {
            return "MUR=1__MUF=1__PDF=" + set.label(index);
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
