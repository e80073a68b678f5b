package org.sextant.validation.internal.closure;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.synthetic.SyntheticProcess;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * Merges one process with the shower's own jets, and compares the result with its plain shower. That is one jet, or two
 * if the shower makes unordered pairs.
 */
final class Closure implements AutoCloseable {
    /** The merging scales, in GeV. They give a good part of the cross section to each multiplicity. */
    private static final double SCALE_LEPTON_BEAMS = 6;

    private static final double SCALE_HADRON_BEAMS = 20;

    /** The generation cut over the merging scale. It is below one so that the merging has events to cut. */
    private static final double GENERATION_CUT = 0.9;

    /**
     * The shower's cut-offs with hadron beams, in GeV. Closure holds for any; the default ones would spend most of the
     * time on branchings that the merging does not touch. This is still below the b threshold.
     */
    private static final double CUTOFF_HADRON_BEAMS = 3;

    private final SyntheticProcess process;
    private final int borns;
    private final boolean hasHadron;
    private final RunSettings settings;
    private final TemporaryFolder folder = new TemporaryFolder();
    private @Nullable ShoweredBorns plain;

    private record ShoweredBorns(RunPlan plan, List<Histograms> groups, double crossSectionPb) {}

    Closure(SyntheticProcess process, int borns, RunSettings base) {
        this.process = process;
        this.borns = borns;
        hasHadron = process.setup().beams().hasHadron();
        ShowerSettings raised = base.shower()
                .with(ShowerParameter.CUTOFF_FF, CUTOFF_HADRON_BEAMS)
                .with(ShowerParameter.CUTOFF_IF, CUTOFF_HADRON_BEAMS)
                .with(ShowerParameter.CUTOFF_II, CUTOFF_HADRON_BEAMS);
        settings = hasHadron ? base.withShower(raised) : base;
    }

    /** The first call also makes the Borns and their plain shower, which later calls share. */
    ClosureResult merge(ScaleDefinition definition, Reweighting reweighting) {
        if (plain == null) {
            plain = showerBorns();
        }
        double scale = hasHadron ? SCALE_HADRON_BEAMS : SCALE_LEPTON_BEAMS;
        MergingScale cut = new MergingScale(definition, GENERATION_CUT * scale, GenerationCuts.DEFAULT_D, hasHadron);
        JetSample withJets = JetSample.write(
                plain.plan, process.setup(), cut, settings.shower().isUnordered() ? 2 : 1, reweighting);
        RunPlan plan = Planner.plan(
                Mode.MERGE,
                List.of(plain.plan.files().get(0).path(), withJets.file()),
                settings.withScaleDefinition(definition).withMergingScale(scale));
        GroupedHistograms merged = new GroupedHistograms(borns, withJets.origins(), hasHadron);
        RunResult result = Execution.run(plan, (done, all) -> {}, merged);
        return new ClosureResult(
                borns,
                withJets.origins().size(),
                1 - result.multiplicities().get(0).crossSectionPb() / result.crossSectionPb(),
                Difference.between(merged.groups(), plain.groups, plain.crossSectionPb / borns));
    }

    @Override
    public void close() {
        folder.close();
    }

    /** With the merged run's seed, the plain shower would repeat that run's 0-jet events; so it has another. */
    private ShoweredBorns showerBorns() {
        Path file = process.writeBorns(folder.path(), borns, settings.seed());
        RunPlan plan = Planner.plan(Mode.SHOWER, List.of(file), settings.withSeed(~settings.seed()));
        GroupedHistograms showered = new GroupedHistograms(borns, List.of(), hasHadron);
        RunResult result = Execution.run(plan, (done, all) -> {}, showered);
        return new ShoweredBorns(plan, showered.groups(), result.crossSectionPb());
    }
}
