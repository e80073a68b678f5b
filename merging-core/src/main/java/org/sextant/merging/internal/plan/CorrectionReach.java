package org.sextant.merging.internal.plan;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.correction.ColourFlows;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.weight.Multiplicity;

/**
 * Says before a corrected run which of its systems have no matrix element. It asks for those of each file's first
 * events, so it knows the providers too. The run's summary counts the branchings themselves.
 */
final class CorrectionReach {
    /** So many events are read in all. */
    private static final int EVENTS = 300;

    private static final int LEAST_OF_A_FILE = 10;

    private final RunPlan plan;
    private final EventProcessor processor;
    private final ColourFlows matrixElements;

    /** By system and number of extra jets: a one for each state with no matrix element, and a zero for any other. */
    private final Map<String, Map<Integer, IntSummaryStatistics>> missing = new TreeMap<>();

    private CorrectionReach(RunPlan plan) {
        this.plan = plan;
        processor = new EventProcessor(plan.setup());
        matrixElements = plan.corrections().newColourFlows();
    }

    /** Warns of each system for which most states have none, in the files that this job reads. */
    static void describe(RunPlan plan) {
        if (plan.mode() == Mode.HISTORY || plan.corrections().branchings() == 0) {
            return;
        }
        CorrectionReach reach = new CorrectionReach(plan);
        for (PlannedFile file : plan.files()) {
            if (plan.shareOf(file).isPresent() && file.source().file().canBeReadAgain()) {
                reach.read(file, Math.max(LEAST_OF_A_FILE, EVENTS / plan.files().size()));
            }
        }
        reach.missing.forEach(reach::report);
    }

    private void read(PlannedFile file, int most) {
        try (LheReader reader = LheReader.open(file.source())) {
            EventBatch batch =
                    reader.nextBatch((int) Math.min(most, file.survey().events()));
            for (int i = 0; batch != null && i < batch.size(); i++) {
                try {
                    LoadedEvent loaded = processor.load(batch.parse(i), file);
                    if (loaded != null) {
                        add(loaded.multiplicity().systems());
                    }
                } catch (EventException e) {
                    throw batch.fault(i, String.valueOf(e.getMessage()), e.remedy());
                }
            }
        }
    }

    private void add(List<Multiplicity.Part> parts) {
        for (int system = 0; system < parts.size(); system++) {
            PartonState state = processor.systems().get(system);
            Multiplicity.Part part = parts.get(system);
            if (IntStream.range(0, state.size()).anyMatch(state::isColoured)) {
                String name = state.isDecay() ? "the decay of " + ParticleNames.of(state.id(0)) : "the hard process";
                missing.computeIfAbsent(name, key -> new TreeMap<>())
                        .computeIfAbsent(part.jets(), key -> new IntSummaryStatistics())
                        .accept(Double.isNaN(matrixElements.leadingColour(state, part.born())) ? 1 : 0);
            }
        }
    }

    private void report(String system, Map<Integer, IntSummaryStatistics> byJets) {
        List<Integer> jets = byJets.keySet().stream()
                .filter(n -> byJets.getOrDefault(n, new IntSummaryStatistics()).getAverage() > 0.5)
                .toList();
        if (!jets.isEmpty()) {
            String where = jets.size() == byJets.size()
                    ? ""
                    : jets.stream().map(String::valueOf).collect(Collectors.joining(" or ", " with ", " extra jets"));
            plan.notes()
                    .warn("The matrix elements do not reach " + system + where
                            + ". Its branchings will not be corrected, and keep the shower's own rate.");
        }
    }
}
