package org.sextant.validation.internal.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.SyntheticProcess;

class ClosureTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withThreads(1).withPdf("MSTW2008lo");
    private static final int BORNS = 2000;

    /** Between them: masses, decays with FF and RF antennae, densities, and jets in the Born. */
    @ParameterizedTest
    @EnumSource(names = {"EE_BB", "PP_TTBAR_DECAYED", "PP_VBF"})
    void mergingGivesBackThePlainShower(SyntheticProcess process) {
        try (Closure closure = new Closure(process, BORNS, SETTINGS)) {
            for (ScaleDefinition definition : ScaleDefinition.values()) {
                ClosureResult result = closure.merge(definition, Reweighting::toFixedScale);

                Verdict verdict = result.verdict(definition.name());
                assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString);
                // With P the one-jet share, a Born's 0-jet weight is binomial and its one-jet weight is Poissonian.
                // That bounds the variance, which the 1000 groups estimate to a few per cent.
                double share = result.jetShare();
                double error = Math.sqrt((share * (1 - share) + share) / BORNS);
                assertEquals(1, result.total().error() / error, 0.2, verdict::toString);
            }
        }
    }

    @Test
    void twoJetsWithPairsGiveBackTheUnorderedShower() {
        RunSettings unordered = SETTINGS.withShower(SETTINGS.shower().withUnordered(true));
        try (Closure closure = new Closure(SyntheticProcess.PP_W, 2 * BORNS, unordered)) {
            Verdict verdict =
                    closure.merge(ScaleDefinition.KT, Reweighting::toFixedScale).verdict("");

            assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString);
        }
    }

    @Test
    void aSampleWithoutTheCouplingRatioFails() {
        try (Closure closure = new Closure(SyntheticProcess.EE_JETS, BORNS, SETTINGS)) {
            ClosureResult result = closure.merge(ScaleDefinition.KT, Reweighting::densitiesToFixedScale);

            assertEquals(Verdict.Status.DISAGREES, result.verdict("").status());
            assertTrue(result.total().pull() > 4, () -> result.verdict("").figures());
        }
    }

    @Test
    void theCheckRunsBothDefinitionsWithoutTheMaterial(@TempDir Path empty) {
        List<Verdict> verdicts = new ArrayList<>();

        new ClosureCheck().run(new Context(empty, 1, 2, 0.05, "four-flavours"), verdicts::add);

        assertEquals(2, verdicts.size());
        verdicts.forEach(verdict -> assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString));
    }
}
