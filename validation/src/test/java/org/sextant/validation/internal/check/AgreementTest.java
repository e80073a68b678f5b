package org.sextant.validation.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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
        assertEquals(Status.INCONCLUSIVE, statusOf(0));
        assertEquals(Status.DISAGREES, statusOf(1, 100));
    }

    @Test
    void tooFewEventsAreInconclusiveAndTheVerdictSaysWhatItCouldHaveSeen() {
        Verdict verdict = verdictOf(new Agreement.Point("a", "bin", 110, 12, 100, 5, 0.03));

        assertEquals(Status.INCONCLUSIVE, verdict.status());
        assertTrue(verdict.figures().contains("smallest visible difference: 55%"), verdict.figures());
        assertEquals(
                Status.AGREES,
                verdictOf(new Agreement.Point("a", "bin", 100, 1, 100, 1, 0)).status());
        assertEquals(
                Status.INCONCLUSIVE,
                verdictOf(new Agreement.Point("a", "bin", 100, 5, 100, 5, 0)).status());
    }

    @Test
    void onePreciseNumberDoesNotVouchForAnother() {
        Agreement.Point precise = new Agreement.Point("a", "bin", 100, 0.3, 100, 0.4, 0.03);

        assertEquals(
                Status.INCONCLUSIVE,
                verdictOf(precise, new Agreement.Point("b", "bin", 100, 4, 100, 1, 0.03))
                        .status());
    }

    @Test
    void aDifferenceThatShowsDespiteFewEventsDisagrees() {
        assertEquals(
                Status.DISAGREES,
                verdictOf(new Agreement.Point("a", "bin", 200, 12, 100, 5, 0.03))
                        .status());
    }

    private static Verdict verdictOf(Agreement.Point... points) {
        Agreement agreement = new Agreement();
        List.of(points).forEach(agreement::add);
        return agreement.verdict("subject", "", 0);
    }
}
