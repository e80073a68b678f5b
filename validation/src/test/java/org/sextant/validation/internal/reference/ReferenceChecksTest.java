package org.sextant.validation.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/** Short runs of the comparisons that the validate command makes at full length, on the full material. */
class ReferenceChecksTest {
    @Test
    void sudakovExponents() {
        assertNoneDisagrees(new RatesCheck(), 0.01, "");
    }

    @Test
    void histories() {
        assertNoneDisagrees(new HistoriesCheck(), 0.02, "pp-w");
    }

    @Test
    void trueHistoriesUpToNineJets() {
        assertNoneDisagrees(new DeepHistoriesCheck(), 1, "");
    }

    @Test
    void topPairsWithDecays() {
        assertNoneDisagrees(DistributionsCheck.ofShowers(), 0.1, "pp-ttbar-decayed");
    }

    @Test
    void mergedWAndJets() {
        assertNoneDisagrees(DistributionsCheck.ofMerging(), 0.05, "pp-w-kt20");
    }

    private static void assertNoneDisagrees(Check check, double effort, String only) {
        List<Verdict> verdicts = new ArrayList<>();
        check.run(new Context(TestFiles.shared("reference").getParent(), 1, 2, effort, only), verdicts::add);

        assertFalse(verdicts.isEmpty());
        assertEquals(
                List.of(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() != Status.AGREES && verdict.status() != Status.INCONCLUSIVE)
                        .toList());
    }
}
