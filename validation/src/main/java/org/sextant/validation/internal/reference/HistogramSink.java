package org.sextant.validation.internal.reference;

import java.util.Map;
import java.util.TreeMap;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

/** Fills the reference observables from a run: for each multiplicity if it merges, else with the branchings too. */
final class HistogramSink implements EventSink<Map<Integer, Histograms>> {
    private final RunPlan plan;
    private final Map<Integer, Histograms> total = new TreeMap<>();

    HistogramSink(RunPlan plan) {
        this.plan = plan;
    }

    /** In pb, for a number of jets or for {@link ReferenceBin#PLAIN_SHOWER}. */
    Histograms of(int jets) {
        return in(total, jets);
    }

    @Override
    public Map<Integer, Histograms> newBatch() {
        return new TreeMap<>();
    }

    @Override
    public void add(Map<Integer, Histograms> batch, ShoweredEvent showered) {
        boolean plain = plan.mode() == Mode.SHOWER;
        Histograms histograms = in(batch, plain ? ReferenceBin.PLAIN_SHOWER : showered.jets);
        Event event = showered.toEvent();
        Observables.fillEvent(histograms, event, plan.model().beams().hasHadron());
        if (plain) {
            Observables.fillBranchings(
                    histograms,
                    showered.contribution().kinds.stream()
                            .map(BranchingKind::label)
                            .toList(),
                    showered.contribution()
                            .scales2
                            .doubleStream()
                            .map(Math::sqrt)
                            .toArray(),
                    event.weight());
        }
    }

    @Override
    public void commit(Map<Integer, Histograms> batch, CrossSection soFar) {
        batch.forEach((jets, histograms) -> of(jets).add(histograms));
    }

    private static Histograms in(Map<Integer, Histograms> byJets, int jets) {
        return byJets.computeIfAbsent(jets, key -> new Histograms());
    }
}
