package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnotsTest {
    private static final double[] LOWER = {1e-9, 1e-3, 0.5, 0.500001, 0.500002, 2};
    private static final double[] UPPER = {2, 2.001, 1e10};
    private static final Knots AXIS = new Knots(List.of(LOWER, UPPER));

    @Property(seed = "1")
    void theCellHoldsTheValue(@ForAll @DoubleRange(min = -8.99, max = 9.99) @Scale(8) double log10) {
        double value = Math.pow(10, log10);
        int cell = AXIS.cell(value);
        assertTrue(AXIS.knot(cell) <= value && value < AXIS.knot(cell + 1));
    }

    @ParameterizedTest
    @CsvSource({"1e-9, 0", "0.5, 2", "0.500001, 3", "0.500002, 4", "2, 6", "2.001, 7"})
    void aKnotStartsTheCellAboveIt(double knot, int cell) {
        assertEquals(cell, AXIS.cell(knot));
        assertEquals(0, AXIS.fraction(cell, knot));
    }

    @Test
    void piecesEndInTheirLastCell() {
        assertEquals(4, AXIS.cell(Math.nextDown(2.0)));
        assertEquals(7, AXIS.cell(1e10));
    }

    @Property(seed = "2")
    void theTableLogarithmIsAccurateToRounding(@ForAll @DoubleRange(min = -50, max = 50) @Scale(12) double log) {
        double value = Math.exp(log);
        assertEquals(Math.log(value), TableLog.ln(value), 3 * Math.ulp(Math.max(1, Math.abs(log))));
    }
}
