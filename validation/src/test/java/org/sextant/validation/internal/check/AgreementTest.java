package org.sextant.validation.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sextant.validation.internal.check.Verdict.Status;

class AgreementTest {
    /** Against 100 +- 0.4 with 3% allowed, our 0.3 makes the limit 4 x 0.5 + 3. */
    private static Status statusOf(long exceeded, double... values) {
        Agreement agreement = new Agreement();
        for (double value : values) {
            agreement.add(new Agreement.Point("group", "bin", value, 0.3, 100, 0.4, 0.03));
        }
        return agreement.verdict("subject", "", exceeded).status();
    }

    @Test
    void aNumberMayDifferByFourErrorsAndItsAllowance() {
        assertEquals(Status.AGREES, statusOf(0, 104.9, 95.1));
        assertEquals(Status.DISAGREES, statusOf(0, 105.1, 95.1));
        assertEquals(Status.DISAGREES, statusOf(0, Double.NaN));
    }

    @Test
    void aSharedBiasDisagreesEvenIfEachNumberPasses() {
        assertEquals(Status.AGREES, statusOf(0, 103));
        assertEquals(Status.DISAGREES, statusOf(0, 103, 103, 103, 103));
    }

    @Test
    void nothingComparedOrATrialFunctionExceededIsNoAgreement() {
        assertEquals(Status.DISAGREES, statusOf(0));
        assertEquals(Status.DISAGREES, statusOf(1, 100));
    }
}
