package org.sextant.validation.internal.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;
import org.sextant.validation.internal.expansion.ExpansionCheck;

/** Short runs of the comparisons that test the matrix-element corrections. */
class CorrectionChecksTest {
    private static final Path NO_MATERIAL = Path.of("absent");

    @Test
    void correctionsTendToOneInTheSingularLimits() {
        assertAllAgree(new LimitsCheck(), new Context(NO_MATERIAL, 1, 2, 0.1, "unpolarised"));
    }

    @Test
    void scansOfZDecaysPeakNearOneAndAreCorrectedToOne() {
        assertAllAgree(new ScanCheck(), new Context(NO_MATERIAL, 1, 2, 0.05, "Z > "));
    }

    @Test
    void theCorrectedExpansionGivesMadGraphsEventsAndTheUncorrectedDoesNot() {
        Path material = TestFiles.shared("samples").getParent();

        assertAllAgree(new ExpansionCheck(), new Context(material, 1, 2, 0.05, "pp-w, ordered"));
    }

    private static void assertAllAgree(Check check, Context context) {
        List<Verdict> verdicts = new ArrayList<>();
        check.run(context, verdicts::add);

        assertFalse(verdicts.isEmpty());
        assertEquals(
                List.of(),
                verdicts.stream()
                        .filter(verdict -> verdict.status() != Status.AGREES)
                        .toList());
    }
}
