package org.sextant.validation.internal.nlo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

class NloChecksTest {
    private static List<Verdict> verdicts(Check check, Path material, double effort, String only) {
        List<Verdict> verdicts = new ArrayList<>();
        check.run(new Context(material, 1, 1, effort, only), verdicts::add);
        assertFalse(verdicts.isEmpty());
        return verdicts;
    }

    private static void assertAll(Verdict.Status status, List<Verdict> verdicts) {
        verdicts.forEach(
                verdict -> assertEquals(status, verdict.status(), verdict.subject() + ": " + verdict.figures()));
    }

    @Test
    void theFirstOrderTermLeavesOnlySecondOrderForEveryKindOfStep() {
        List<Verdict> verdicts = verdicts(new FirstOrderCheck(), TestFiles.quick(""), 0.15, "");

        assertEquals(BranchingKind.values().length, verdicts.size());
        assertAll(Verdict.Status.AGREES, verdicts);
    }

    @Test
    void aWrongFirstOrderTermIsSeen() {
        assertAll(
                Verdict.Status.DISAGREES, verdicts(new FirstOrderCheck(1.5), TestFiles.quick(""), 0.15, "II-emission"));
    }

    @Test
    void noBranchingOfAPowhegEventWithJetsIsHarderThanItsScale() {
        HardnessCheck check = new HardnessCheck(List.of("samples/pp-w-nlo/1j-nlo.lhe.gz"));

        assertAll(Verdict.Status.AGREES, verdicts(check, TestFiles.inRepository("examples"), 0.05, ""));
    }

    @Test
    void norIsAnyOfATopPair() {
        Path material = TestFiles.shared("lhe-zoo").getParent();

        assertAll(Verdict.Status.AGREES, verdicts(new HardnessCheck(), material, 0.05, "hvq"));
    }
}
