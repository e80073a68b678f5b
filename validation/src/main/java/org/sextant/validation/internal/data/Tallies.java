package org.sextant.validation.internal.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;

/** The distributions of an analysis, filled from a run or from a file. */
final class Tallies implements EventSink<Tallies> {
    private final Analysis analysis;
    private final Map<String, double[]> edges;
    private final Map<String, BinMoments> byName = new HashMap<>();
    private long events;

    Tallies(Analysis analysis, Map<String, double[]> edges) {
        this.analysis = analysis;
        this.edges = edges;
        edges.forEach((name, bins) -> byName.put(name, new BinMoments(bins)));
    }

    void fill(List<Particle> particles, double weight) {
        events++;
        analysis.analyse(particles, (name, x, y) -> tally(name).fill(x, y, weight));
    }

    long events() {
        return events;
    }

    List<Estimate> estimates(Distribution observable, double pbPerWeight) {
        return tally(observable.name()).estimates(observable.normalisation(), pbPerWeight);
    }

    @Override
    public Tallies newBatch() {
        return new Tallies(analysis, edges);
    }

    @Override
    public void add(Tallies batch, ShoweredEvent event) {
        batch.fill(
                event.whole != null
                        ? Selection.of(event.whole)
                        : event.toEvent().particles(),
                event.weights[0]);
    }

    @Override
    public void commit(Tallies batch, CrossSection soFar) {
        events += batch.events;
        byName.forEach((name, tally) -> tally.add(batch.tally(name)));
    }

    private BinMoments tally(String name) {
        return Objects.requireNonNull(byName.get(name), name);
    }
}
