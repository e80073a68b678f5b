package org.sextant.merging.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.io.internal.hepmc.HepMcBatch;
import org.sextant.io.internal.hepmc.HepMcWriter;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.result.Tally;
import org.sextant.merging.internal.result.Version;
import org.sextant.merging.internal.result.WrittenEvents;

/** Writes a run's kept events as HepMC2 or HepMC3. Batches are used again once they are written. */
public final class HepMcOutput implements EventOutput<HepMcBatch> {
    /**
     * Rivet 4 warns of any stream with a single weight, whatever its name. So whole events that go into a pipe carry a
     * lone weight twice. By the convention of arXiv:2203.08230, the second name says that it is no variation.
     */
    private static final String COPY = "EXTRA__NOMINAL";

    private final boolean copiesWeight;
    private final HepMcWriter writer;
    private final Queue<HepMcBatch> spare = new ConcurrentLinkedQueue<>();

    public HepMcOutput(Path file, RunPlan plan, WeightChoice weights, Executor compressors) {
        if (plan.settings().events().isEmpty() && plan.events() > Integer.MAX_VALUE) {
            throw new InputException(
                    file, "HepMC cannot number " + plan.events() + " events", "Lower --passes or --max-events.");
        }
        copiesWeight = plan.pythia() != null && weights.names().size() == 1 && OutputFile.isWrittenDirectly(file);
        List<String> names = copiesWeight ? List.of(weights.names().get(0), COPY) : weights.names();
        writer = HepMcWriter.create(
                file, OutputNames.hepMcVersion(file, plan.settings()), Version.NUMBER, names, compressors);
    }

    @Override
    public HepMcBatch newBatch() {
        HepMcBatch batch = spare.poll();
        return batch != null ? batch : writer.newBatch();
    }

    @Override
    public void add(HepMcBatch batch, ShoweredEvent event) {
        EventRecord record = event.toFullRecordWithDensities();
        double[] weights = copiesWeight ? new double[] {event.weights[0], event.weights[0]} : event.weights;
        batch.add(record, event.whole != null ? event.whole : event.toGraph(record), weights);
    }

    @Override
    public void commit(HepMcBatch batch, CrossSection soFar) {
        writer.write(batch, soFar);
        batch.clear();
        spare.add(batch);
    }

    @Override
    public void finish(Summary summary) {
        writer.finish(
                new CrossSection(
                        summary.crossSectionPb(),
                        summary.crossSectionErrorPb(),
                        summary.selection().map(WrittenEvents::written).orElse(summary.all.count(Tally.Item.KEPT)),
                        summary.all.count(Tally.Item.READ)),
                further(summary));
    }

    private List<HepMcWriter.Further> further(Summary summary) {
        if (copiesWeight) {
            return List.of(new HepMcWriter.Further(summary.crossSectionPb(), summary.crossSectionErrorPb()));
        }
        return summary.variations().stream()
                .map(other -> new HepMcWriter.Further(other.crossSectionPb(), other.crossSectionErrorPb()))
                .toList();
    }

    @Override
    public void close() {
        writer.close();
    }
}
