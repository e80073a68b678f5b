package org.sextant.core.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.sextant.core.testing.States;

class TableExpTest {
    @Property(seed = States.SEED)
    void isTheExponential(@ForAll @DoubleRange(min = -50, max = 50) @Scale(12) double x) {
        assertEquals(1, TableExp.of(x) / Math.exp(x), 1e-14);
    }
}
