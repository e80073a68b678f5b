package org.sextant.validation.internal.closure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

/**
 * The distributions of a run, kept apart for groups of consecutive Borns. All events from one Born are in one group, so
 * the groups are independent, however the events in them are correlated.
 */
final class GroupedHistograms implements EventSink<Map<Integer, Histograms>> {
    private static final int MOST_GROUPS = 1000;

    private final long borns;
    private final List<JetSample.Origin> origins;
    private final boolean hasHadron;
    private final List<Histograms> groups;

    /** For a run that reads the Borns once, and then the events with these origins, if any. */
    GroupedHistograms(long borns, List<JetSample.Origin> origins, boolean hasHadron) {
        this.borns = borns;
        this.origins = origins;
        this.hasHadron = hasHadron;
        groups = Stream.generate(Histograms::new)
                .limit(Math.min(borns, MOST_GROUPS))
                .toList();
    }

    List<Histograms> groups() {
        return groups;
    }

    @Override
    public Map<Integer, Histograms> newBatch() {
        return new HashMap<>();
    }

    @Override
    public void add(Map<Integer, Histograms> batch, ShoweredEvent showered) {
        List<JetSample.Made> steps = new ArrayList<>();
        long born = showered.number;
        if (showered.number > borns) {
            JetSample.Origin origin = origins.get((int) (showered.number - borns - 1));
            born = origin.born();
            steps.addAll(origin.branchings());
        }
        for (int n = 0; n < showered.contribution().kinds.size(); n++) {
            steps.add(new JetSample.Made(
                    showered.contribution().kinds.get(n),
                    showered.contribution().scales2.getDouble(n)));
        }
        Histograms group = batch.computeIfAbsent((int) ((born - 1) * groups.size() / borns), key -> new Histograms());
        Event event = showered.toEvent();
        Observables.fillEvent(group, event, hasHadron);
        fillBranchings(group, steps, event.weight());
    }

    @Override
    public void commit(Map<Integer, Histograms> batch, CrossSection soFar) {
        batch.forEach((group, histograms) -> groups.get(group).add(histograms));
    }

    /** Hardest first, in whichever system, so that it does not matter which branching came from the sample. */
    private static void fillBranchings(Histograms group, List<JetSample.Made> steps, double weight) {
        steps.sort(Comparator.comparingDouble(JetSample.Made::pT2).reversed());
        Observables.fillBranchings(
                group,
                steps.stream().map(step -> step.kind().label()).toList(),
                steps.stream().mapToDouble(step -> Math.sqrt(step.pT2())).toArray(),
                weight);
    }
}
