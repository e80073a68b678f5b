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

/** Fills the reference observables, summed or for each multiplicity. A plain shower adds its branchings. */
final class HistogramSink implements EventSink<Map<Integer, Histograms>> {
    private final RunPlan plan;
    private final boolean byJets;
    private final Map<Integer, Histograms> total = new TreeMap<>();

    HistogramSink(RunPlan plan, boolean byJets) {
        this.byJets = byJets;
        this.plan = plan;
    }

    /** In pb, for a number of jets or for {@link ReferenceBin#ALL_JETS}. */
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
        Histograms histograms = in(batch, byJets ? showered.jets : ReferenceBin.ALL_JETS);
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

    private static Histograms in(Map<Integer, Histograms> all, int jets) {
        return all.computeIfAbsent(jets, key -> new Histograms());
    }
}
