package org.sextant.validation.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/** Short runs of the comparisons that the validate command makes at full length. */
class ReferenceChecksTest {
    @Test
    void historiesMatchTheCommittedSliceAndAnotherCouplingDoesNot() {
        Path sample = SampleText.path("ee-jets", 2);
        Path table = TestFiles.inRepository("validation/src/test/resources/reference/ee-jets-2j.jsonl");
        RunSettings other =
                RunSettings.defaults().withShower(ShowerSettings.defaults().with(ShowerParameter.ALPHA_S, 0.119));

        assertEquals(
                Status.AGREES,
                HistoriesCheck.compareSteps("", sample, table, RunSettings.defaults())
                        .status());
        assertEquals(
                Status.DISAGREES,
                HistoriesCheck.compareSteps("", sample, table, other).status());
    }

    @Test
    void sudakovExponents() {
        assertAllAgree(new RatesCheck(), 0.01, "");
    }

    @Test
    void histories() {
        assertAllAgree(new HistoriesCheck(), 0.02, "pp-w");
    }

    @Test
    void trueHistoriesUpToNineJets() {
        assertAllAgree(new DeepHistoriesCheck(), 1, "");
    }

    @Test
    void topPairsWithDecays() {
        assertAllAgree(DistributionsCheck.ofShowers(), 0.1, "pp-ttbar-decayed");
    }

    @Test
    void mergedWAndJets() {
        assertAllAgree(DistributionsCheck.ofMerging(), 0.05, "pp-w-kt20");
    }

    private static void assertAllAgree(Check check, double effort, String only) {
        List<Verdict> verdicts = new ArrayList<>();
        check.run(new Context(TestFiles.shared("reference").getParent(), 1, 2, effort, only), verdicts::add);

        assertFalse(verdicts.isEmpty());
        assertEquals(
                List.of(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() != Status.AGREES)
                        .toList());
    }
}
