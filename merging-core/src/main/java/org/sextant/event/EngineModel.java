package org.sextant.event;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.ProcessParser;
import org.sextant.merging.internal.processor.ProcessorSetup;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.merging.internal.weight.NloRules;
import org.sextant.merging.internal.weight.WeightLayout;

/** An engine's settings with every choice made. Immutable, and shared by its workspaces. */
record EngineModel(
        EventSettings settings,
        List<HardProcess> processes,
        ShowerModel shower,
        Corrections corrections,
        @Nullable NloRules nlo) {
    static EngineModel of(EventSettings settings) {
        RunSettings run = settings.run;
        String process = run.process()
                .orElseThrow(() -> new InputException(
                        "the process is not set, and cannot be inferred from one event",
                        "Name the Born, such as 'p p > e+ ve'."));
        if (!WeightLayout.of(run).variations().isEmpty()
                || !run.variations().pdfSets().isEmpty()
                || run.variations().reweightsPdf()) {
            throw new InputException(
                    "an event that is handled by itself has one weight, and no variations",
                    "Leave them out, and make an engine for each scale. For"
                            + " other densities, reweight the events first.");
        }
        List<HardProcess> processes = ProcessParser.parse(process);
        ShowerModel shower = ShowerModel.of(
                run.shower(),
                settings.beams,
                settings.masses,
                settings.beams.hasHadron() ? densities(settings) : null,
                new BranchingCoupling(run.shower(), settings.coupling));
        return new EngineModel(
                settings, processes, shower, Corrections.of(run, run.model(), run.maxJets()), nlo(settings, shower));
    }

    private static @Nullable NloRules nlo(EventSettings settings, ShowerModel shower) {
        RunSettings run = settings.run;
        if (settings.highestNlo == EventSettings.NO_NLO) {
            if (run.nloScale().isPresent() || run.kFactor().isPresent()) {
                throw new InputException(
                        "nlo-scale and k-factor are for merging at NLO", "Call withNlo, or leave them out.");
            }
            return null;
        }
        double k = run.kFactor().orElse(1);
        if (settings.highestNlo == 0) {
            return new NloRules(0, k, null);
        }
        BeamDensities densities = shower.densities();
        if (densities == null || run.nloScale().isEmpty()) {
            throw new InputException(
                    "NLO events with jets need the scale of their hard process, and a PDF set for its coupling",
                    "Set nlo-scale, or merge the 0-jet NLO sample alone with the tree-level ones.");
        }
        double scale = run.nloScale().getAsDouble();
        HardScales scales = new HardScales(scale, scale, HardScales.powhegCoupling(densities.proton(), scale));
        return new NloRules(settings.highestNlo, k, NloRules.FixedOrder.of(scales, shower));
    }

    private static PartonDensities densities(EventSettings settings) {
        return settings.densities != null
                ? new CheckedDensities(settings.densities)
                : settings.run
                        .pdf()
                        .map(set -> PdfSets.fromEnvironment().load(set))
                        .orElseGet(PdfSets::embedded);
    }

    ProcessorSetup setup() {
        return new ProcessorSetup(
                shower,
                corrections,
                WeightLayout.of(settings.run),
                this::names,
                settings.dynamicScales,
                processNames(),
                "Correct the process.");
    }

    String processNames() {
        return processes.stream().map(HardProcess::toString).collect(Collectors.joining("; "));
    }

    private boolean names(int id) {
        return processes.stream().anyMatch(process -> process.names(id));
    }

    /** The rules of merging, in the caller's measure if there is one. */
    MergingRules rules(@Nullable ToDoubleFunction<PartonState> measure) {
        RunSettings run = settings.run;
        if (run.mergingScale().isEmpty() || run.maxJets().isEmpty()) {
            throw new InputException(
                    "merging needs the merging scale and the highest number of extra jets",
                    "Set both merging-scale and max-jets.");
        }
        MergingScale scale = new MergingScale(
                measure != null ? ScaleDefinition.KT : run.scaleDefinition().orElse(ScaleDefinition.PT),
                run.mergingScale().getAsDouble(),
                run.dParameter().orElse(GenerationCuts.DEFAULT_D),
                settings.beams.hasHadron(),
                measure);
        return new MergingRules(scale, run.jetFlavours().orElse(5), run.trials()).withScheme(run.isUnitary(), nlo);
    }
}
