package org.sextant.validation.internal.synthetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;

class SyntheticProcessTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withThreads(1).withPdf("MSTW2008lo");
    private static final int EVENTS = 200;

    @TempDir
    Path folder;

    /** Leptonic W decays are no systems of their own, and a decay's lone quark goes unnamed. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    EE_JETS            | e+ e- > j j
                    EE_BB              | e+ e- > b b~
                    EE_WW              | e+ e- > w+ w-, w+ > j j, w- > j j
                    PP_W               | p p > e+ ve
                    PP_W_FOUR_FLAVOURS | p p > e+ ve
                    PP_H               | p p > h
                    PP_WW              | p p > w+ w-
                    PP_TTBAR           | p p > t t~
                    PP_TTBAR_DECAYED   | p p > t t~, t > e+ ve j, (t~ > w- j, w- > j j)
                    PP_JETS            | p p > j j
                    PP_Z_JET           | p p > z j
                    PP_PHOTON_JET      | p p > a j
                    PP_VBF             | p p > h j j QCD=0
                    """)
    void theProcessIsInferred(SyntheticProcess process, String expected) {
        RunPlan plan = plan(process, SETTINGS);

        assertEquals(expected, plan.process());
        assertEquals(0, plan.highestJets());
        assertEquals(1, plan.files().get(0).total().crossSectionPb(), 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void givingTheProcessGivesTheSameBorns(SyntheticProcess process) {
        RunPlan given = plan(process, SETTINGS.withProcess(process.inMadGraphSyntax()));

        assertEquals(borns(plan(process, SETTINGS)), borns(given));
    }

    @Test
    void vectorBosonFusionHasTwoColourSingletQuarkLines() {
        Born born = borns(plan(SyntheticProcess.PP_VBF, SETTINGS)).get(0);

        assertEquals(new Born(2, IntImmutableList.of(), 2, 2, 0, false), born);
    }

    @Test
    void theCardsGiveFourFlavoursAndAMassiveBottom() {
        Path file = SyntheticProcess.PP_W_FOUR_FLAVOURS.writeBorns(folder, EVENTS, 1);

        RunPlan plan = Planner.plan(Mode.MERGE, List.of(file), SETTINGS.withMergingScale(20));

        assertEquals(4, plan.jetFlavours());
        assertEquals(new QuarkMasses(0, 4.7), plan.model().masses());
    }

    private RunPlan plan(SyntheticProcess process, RunSettings settings) {
        return Planner.plan(Mode.SHOWER, List.of(process.writeBorns(folder, EVENTS, 1)), settings);
    }

    private static List<Born> borns(RunPlan plan) {
        return plan.files().get(0).slices().values().stream()
                .flatMap(slice -> slice.multiplicity().systems().stream())
                .map(part -> withoutLoneQuarks(part.born()))
                .toList();
    }

    /** Naming the b of a top decay changes no sector: a decay loses quarks only in pairs of one flavour. */
    private static Born withoutLoneQuarks(Born born) {
        int[] paired = born.namedQuarks()
                .intStream()
                .filter(id -> born.namedQuarks().contains(-id))
                .toArray();
        return new Born(
                born.partons(),
                IntImmutableList.of(paired),
                born.quarkLines(),
                born.pieces(),
                born.wBosons(),
                born.gluonFusion());
    }
}
