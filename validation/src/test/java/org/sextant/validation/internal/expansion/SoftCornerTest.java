package org.sextant.validation.internal.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.validation.internal.expansion.Spectra.Bin;

class SoftCornerTest {
    private static final double ALPHA_S = 0.118;

    @Test
    void theCorrectedShowerGivesTheDirectIntegral() {
        RunSettings settings = RunSettings.defaults()
                .withSeed(1)
                .withThreads(1)
                .withShower(TreeLevel.settings(ALPHA_S))
                .withCorrections(2)
                .withCorrectionColour(ColourAccuracy.FULL);
        Path borns = TestFiles.inRepository("examples/samples/ee-jets/0j.lhe.gz");
        RunPlan plan = Planner.plan(Mode.SHOWER, List.of(borns), settings);
        Expansion expansion = new Expansion(plan, new MergingScale(ScaleDefinition.KT, 3, 0.4, false));
        Bin bin = new Bin(2, BranchingKind.FF_EMISSION, SpectrumFiller.SECOND_ENERGY, 4);

        Spectra direct = expansion.ofSoftCorner(ALPHA_S, 60);
        Spectra shower = expansion.ofShower(plan.corrections(), 80);

        double error = Math.hypot(direct.error(bin), shower.error(bin));
        assertTrue(SoftCorner.holds(bin) && error < 0.1 * direct.value(bin), () -> "the error is " + error);
        assertEquals(direct.value(bin), shower.value(bin), 3 * error);
    }
}
