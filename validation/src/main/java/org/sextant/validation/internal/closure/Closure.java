package org.sextant.validation.internal.closure;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.SyntheticProcess;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * One process merged with the shower's own one-jet sample, against its plain shower.
 *
 * @param differences in every bin, the total among them
 */
record Closure(int borns, int oneJetEvents, double oneJetShare, List<Difference> differences) {
    private static final double MOST_STANDARD_ERRORS = 4;

    /** The merging scales, in GeV. They give a good part of the cross section to each multiplicity. */
    private static final double SCALE_LEPTON_BEAMS = 6;

    private static final double SCALE_HADRON_BEAMS = 20;

    /** The generation cut over the merging scale. It is below one so that the merging has events to cut. */
    private static final double GENERATION_CUT = 0.9;

    static Closure of(
            SyntheticProcess process, ScaleDefinition definition, int borns, RunSettings base, Reweighting weights) {
        boolean hadrons = process.setup().beams().areHadrons();
        double scale = hadrons ? SCALE_HADRON_BEAMS : SCALE_LEPTON_BEAMS;
        MergingScale cut = new MergingScale(definition, GENERATION_CUT * scale, GenerationCuts.DEFAULT_D, hadrons);
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path zeroJets = process.writeBorns(folder.path(), borns, base.seed());
            // With the merged run's seed, the plain shower would repeat that run's 0-jet events.
            RunPlan showering = Planner.plan(Mode.SHOWER, List.of(zeroJets), base.withSeed(~base.seed()));
            GroupedHistograms plain = new GroupedHistograms(borns, List.of(), hadrons);
            double totalPb = Execution.run(showering, (done, all) -> {}, plain).crossSectionPb();

            OneJetSample oneJet = OneJetSample.write(showering, process.setup(), cut, weights);
            RunPlan merging = Planner.plan(
                    Mode.MERGE,
                    List.of(zeroJets, oneJet.file()),
                    base.withScaleDefinition(definition).withMergingScale(scale));
            GroupedHistograms merged = new GroupedHistograms(borns, oneJet.origins(), hadrons);
            RunResult result = Execution.run(merging, (done, all) -> {}, merged);

            return new Closure(
                    borns,
                    oneJet.origins().size(),
                    result.multiplicities().get(1).crossSectionPb() / result.crossSectionPb(),
                    Difference.between(merged.groups(), plain.groups(), totalPb / borns));
        }
    }

    Difference total() {
        return differences.stream()
                .filter(difference -> difference.observable().equals("total"))
                .findFirst()
                .orElseThrow();
    }

    Verdict verdict(String subject) {
        Difference worst = Collections.max(differences, Comparator.comparingDouble(bin -> Math.abs(bin.pull())));
        double squares = differences.stream().mapToDouble(bin -> bin.pull() * bin.pull()).sum();
        return Verdict.of(
                subject,
                Math.abs(worst.pull()) <= MOST_STANDARD_ERRORS,
                "merged / plain = %.4f +- %.4f from %d Borns and %d one-jet events, which give %.0f%%;"
                        + " %d bins, rms pull %.2f, worst %+.1f in %s from %.3g to %.3g",
                1 + total().value() / total().plain(),
                total().error() / total().plain(),
                borns,
                oneJetEvents,
                100 * oneJetShare,
                differences.size(),
                Math.sqrt(squares / differences.size()),
                worst.pull(),
                worst.observable(),
                worst.low(),
                worst.high());
    }
}
