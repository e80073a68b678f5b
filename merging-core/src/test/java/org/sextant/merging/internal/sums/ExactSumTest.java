package org.sextant.merging.internal.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    @Property(seed = "1", tries = 300)
    void anyGroupingGivesTheNearestDoubleToTheTrueSum(
            @ForAll long seed, @ForAll @IntRange(min = -1090, max = 900) int lowestPower) {
        Random random = new Random(seed);
        ExactSum whole = new ExactSum();
        ExactSum[] parts = {new ExactSum(), new ExactSum(), new ExactSum()};
        BigDecimal truth = BigDecimal.ZERO;
        for (int i = 0; i < 30; i++) {
            double term = Math.scalb(random.nextGaussian(), lowestPower + random.nextInt(100));
            whole.add(term);
            parts[random.nextInt(parts.length)].add(term);
            truth = truth.add(new BigDecimal(term));
        }
        ExactSum joined = new ExactSum();
        for (ExactSum part : parts) {
            joined.add(ExactSum.parse(part.toString()));
        }

        assertEquals(Double.parseDouble(truth.toString()), whole.value());
        assertEquals(whole.toString(), joined.toString());
    }

    @Test
    void aSmallTermSurvivesLargeOnesThatCancel() {
        ExactSum sum = new ExactSum();
        sum.add(1e300);
        sum.add(-0.375);
        sum.add(-1e300);

        assertEquals("-0x3p-3", sum.toString());
    }

    @Test
    void moreTermsThanALongCanCountAreCarried() {
        ExactSum sum = new ExactSum();
        sum.add(-Math.PI);
        for (int doubling = 0; doubling < 100; doubling++) {
            sum.add(sum);
        }

        assertEquals(Math.scalb(-Math.PI, 100), sum.value());
    }

    @Test
    void aTermThatIsNotFiniteIsNotLostAndOtherTextIsRefused() {
        ExactSum sum = new ExactSum();
        sum.add(1);
        sum.add(Double.NaN);

        assertEquals(Double.NaN, ExactSum.parse(sum.toString()).value());
        assertThrows(NumberFormatException.class, () -> ExactSum.parse("1.5"));
        assertThrows(NumberFormatException.class, () -> ExactSum.parse("0x1p9999"));
    }
}
