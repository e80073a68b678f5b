package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ValidateCommandTest {
    @Test
    void theQuickSetNeedsNothingButTheClone() {
        Call call = Call.of("validate", "--quick", "--only", "pp-h");

        assertEquals(0, call.exitCode(), call.err());
        assertTrue(call.out().contains("2 agree, 0 disagree, 0 skipped"), call.out());
    }

    @Test
    void tooFewEventsAreCountedAsInconclusive() {
        Call call = Call.of("validate", "rates", "--quick", "--only", "ee-qq ", "--effort", 0.002);

        assertTrue(call.out().contains("0 agree, 0 disagree, 0 skipped, 1 inconclusive"), call.out());
        assertTrue(call.out().contains("smallest visible difference"), call.out());
    }

    @Test
    void theQuickSetRefusesOtherMaterial() {
        Call call = Call.of("validate", "--quick", "--material", "elsewhere");

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("Leave out --quick or --material"), call.err());
    }
}
