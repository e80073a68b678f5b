package org.sextant.validation.internal.observables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.merging.internal.histogram.Axis;

class HistogramsTest {
    private static final Axis TWO_BINS = Axis.linear(2, -1, 1);

    private final Histograms h = new Histograms();

    @Test
    void weightsAddLinearlyAndErrorsInQuadrature() {
        h.fill("x", TWO_BINS, 0.2, 3);
        h.fill("x", TWO_BINS, 0.7, -4);

        assertEquals(-1, h.sum("x", 1));
        assertEquals(5, h.error("x", 1));
        assertEquals(0, h.sum("x", 0));
    }

    @Test
    void aBinHoldsItsLowerEdgeAndNothingOutOfRange() {
        for (double x : new double[] {-1.1, -1, 0, Math.nextDown(1.0), 1, Double.NEGATIVE_INFINITY, Double.NaN}) {
            h.fill("x", TWO_BINS, x, 1);
        }

        assertEquals(1, h.sum("x", 0));
        assertEquals(2, h.sum("x", 1));
        assertArrayEquals(new double[] {-1, 0, 1}, h.edges("x"));
    }

    @Test
    void anObservableNeverFilledIsEmpty() {
        assertEquals(0, h.sum("x", 3));
        assertEquals(0, h.error("x", 3));
        assertEquals(0, h.edges("x").length);
    }

    @Test
    void batchesAddUpAndStayIndependent() {
        Histograms batch = new Histograms();
        batch.fill("x", TWO_BINS, 0, 4);
        batch.fill("y", TWO_BINS, 0, 2);
        h.fill("x", TWO_BINS, 0, 3);

        h.add(batch);
        h.fill("y", TWO_BINS, 0, 1);

        assertEquals(List.of("x", "y"), h.observables());
        assertEquals(7, h.sum("x", 1));
        assertEquals(5, h.error("x", 1));
        assertEquals(3, h.sum("y", 1));
        assertEquals(2, batch.sum("y", 1));
    }

    @Test
    void differentBinningsDoNotAdd() {
        Histograms other = new Histograms();
        other.fill("x", Axis.linear(2, -1, 5), 0, 1);
        h.fill("x", TWO_BINS, 0, 1);

        assertThrows(IllegalArgumentException.class, () -> h.add(other));
    }
}
