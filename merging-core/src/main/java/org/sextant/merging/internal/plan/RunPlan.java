package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.hadron.PythiaSetup;
import org.sextant.merging.internal.processor.EventRandom;
import org.sextant.merging.internal.processor.ProcessorSetup;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * A run with every choice made. Immutable, and shared by all threads.
 *
 * @param process the Borns, in MadGraph's syntax
 * @param isNamed tells which resonances the process names
 * @param highestJets the highest multiplicity that is used
 * @param dynamicScales whether the events' scales depend on their momenta
 * @param jetFlavours the number of quark flavours in the samples' jets
 * @param rules null unless the run merges
 * @param pythia null unless the run hadronises
 */
public record RunPlan(
        Mode mode,
        RunSettings settings,
        List<PlannedFile> files,
        String process,
        IntPredicate isNamed,
        int highestJets,
        boolean dynamicScales,
        int jetFlavours,
        ShowerModel model,
        Corrections corrections,
        @Nullable MergingRules rules,
        @Nullable PythiaSetup pythia,
        Notes notes) {

    /** For the threads' processors. */
    public ProcessorSetup setup() {
        return new ProcessorSetup(
                model,
                corrections,
                WeightLayout.of(settings),
                isNamed,
                dynamicScales,
                process,
                "Correct --process, or leave it out to have the process inferred.");
    }

    /** The key of the random numbers for an event of a file, by its number there. */
    public EventRandom random(PlannedFile file, int pass, long number) {
        // A part's first file has the streams that it has in a single run with one file for each multiplicity.
        int stream = settings.isPart() ? PartChoice.jetsOf(file) + (highestJets + 1) * file.index() : file.index();
        return new EventRandom(settings.seed(), stream, pass, number);
    }

    /** Which events of a file this job takes; empty if it does not read the file. */
    public Optional<Shard> shareOf(PlannedFile file) {
        return FileShares.of(
                settings.shard().orElse(new Shard(1, 1)), file.index(), files.size(), FileShares.areWhole(settings));
    }

    /** The number of events that the run reads, over all passes. */
    public long events() {
        return settings.passes()
                * files.stream().mapToLong(file -> file.survey().events()).sum();
    }
}
