package org.sextant.merging.internal.result;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfErrorTest {
    private static final double[] VALUES = {10, 13, 9, 14, 12};

    /** The expected values are worked out by hand from the formulas of arXiv:1412.7420, section 6. */
    @ParameterizedTest
    @CsvSource({
        "replicas, 1, 2.160247, 2.160247",
        "symmhessian, 1, 5.477226, 5.477226",
        "hessian, 1, 1, 5",
        "hessian, 2, 0.5, 2.5",
        "symmhessian+as, 1, 3.316625, 3.316625",
        "unknown, 1, 1, 4"
    })
    void eachErrorTypeHasItsOwnRule(String type, double deviations, double down, double up) {
        Bands.Reach reach = new PdfError(type, deviations).of(VALUES);

        assertEquals(down, reach.down(), 1e-6);
        assertEquals(up, reach.up(), 1e-6);
    }
}
