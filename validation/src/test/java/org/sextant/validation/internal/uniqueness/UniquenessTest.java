package org.sextant.validation.internal.uniqueness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.SyntheticProcess;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

class UniquenessTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withThreads(1).withPdf("MSTW2008lo");
    private static final int BORNS = 40;

    @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
    void theHistoryIsThePathOfTheShower(@ForAll long seed, @ForAll boolean helicities) {
        RunSettings settings =
                SETTINGS.withSeed(seed).withShower(ShowerSettings.defaults().withHelicities(helicities));
        for (SyntheticProcess process : SyntheticProcess.values()) {
            RoundTripCounts findings = roundTrips(process, settings, 100, UnaryOperator.identity());

            Verdict verdict = findings.verdict(process.label(), "synthetic Borns");
            assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString);
            assertEquals(100, findings.events);
            assertEquals(0, findings.ties);
            assertTrue(findings.branchings > findings.events, verdict::toString);
        }
    }

    @Test
    void theCheckRunsEveryProcessInFourWaysWithoutTheMaterial(@TempDir Path empty) {
        List<Verdict> verdicts = new ArrayList<>();

        new UniquenessCheck().run(new Context(empty, 1, 1, 4e-4, ""), verdicts::add);

        verdicts.removeIf(verdict -> verdict.figures().contains("samples-users"));
        assertEquals(4 * SyntheticProcess.values().length, verdicts.size());
        verdicts.forEach(verdict -> assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString));
    }

    @ParameterizedTest
    @ValueSource(strings = {"stops", "gluinos-decayed", "dis,"})
    void newParticlesAndMixedBeamsHaveOneHistory(String only) {
        List<Verdict> verdicts = new ArrayList<>();

        new UniquenessCheck().run(new Context(TestFiles.quick(""), 1, 1, 1e-4, only), verdicts::add);

        assertEquals(4, verdicts.size());
        verdicts.forEach(verdict -> assertEquals(Verdict.Status.AGREES, verdict.status(), verdict::toString));
    }

    @Test
    void theThreadsChangeNothing() {
        RoundTripCounts one = roundTrips(SyntheticProcess.PP_W, SETTINGS, 500, UnaryOperator.identity());
        RoundTripCounts three =
                roundTrips(SyntheticProcess.PP_W, SETTINGS.withThreads(3), 500, UnaryOperator.identity());

        assertEquals(one.verdict("", ""), three.verdict("", ""));
    }

    /** With one parton too many in the Born, no history can reach the state that was showered. */
    @Test
    void aBornWithAnExtraJetFails() {
        UnaryOperator<Born> wrong = born -> new Born(
                born.partons() + 1, born.namedQuarks(), born.quarkLines(), born.pieces(), born.wBosons(), false);

        RoundTripCounts findings = roundTrips(SyntheticProcess.EE_JETS, SETTINGS, 100, wrong);

        assertEquals(100, findings.failures);
        assertEquals(Verdict.Status.DISAGREES, findings.verdict("", "").status());
    }

    /** Such a Born has the right number of partons, but lets a history end in q qbar > h. */
    @Test
    void aHiggsBornWithoutGluonFusionFails() {
        UnaryOperator<Born> wrong = born -> new Born(0, born.namedQuarks(), 0, 1, 0, false);

        RoundTripCounts findings = roundTrips(SyntheticProcess.PP_H, SETTINGS, 1000, wrong);

        assertTrue(findings.failures > 0);
        assertEquals(0, findings.ties);
    }

    private static RoundTripCounts roundTrips(
            SyntheticProcess process, RunSettings settings, int events, UnaryOperator<Born> bornOfHistory) {
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path file = process.writeBorns(folder.path(), BORNS, settings.seed());
            return RoundTrip.run(Planner.plan(Mode.SHOWER, List.of(file), settings), events, bornOfHistory);
        }
    }
}
