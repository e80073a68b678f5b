package org.sextant.merging.internal.output;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.io.internal.lheout.LheBatch;
import org.sextant.io.internal.lheout.LheWriter;
import org.sextant.merging.internal.plan.PdfChoice;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.result.SummaryJson;
import org.sextant.merging.internal.result.Version;

/** Writes a run's kept events as a Les Houches file. Batches are used again once they are written. */
public final class LheOutput implements EventOutput<LheBatch> {
    private final LheWriter writer;
    private final long eventsOfAllShards;
    private final Queue<LheBatch> spare = new ConcurrentLinkedQueue<>();

    public LheOutput(Path file, RunPlan plan, WeightChoice weights, Executor compressors) {
        eventsOfAllShards = plan.events();
        String stage = plan.rules() != null && plan.settings().stopsAtMergingScale() ? "stopped" : "showered";
        LheWriter.Preamble preamble = new LheWriter.Preamble(
                plan.model().beams(),
                List.of(PdfChoice.idForOutput(plan, 0), PdfChoice.idForOutput(plan, 1)),
                Version.NUMBER,
                stage,
                settings(plan),
                InputCards.xml(plan.files().stream()
                        .map(input -> input.header().cards())
                        .toList()),
                weights.names(),
                weights.descriptions());
        writer = LheWriter.create(file, preamble, compressors);
    }

    @Override
    public LheBatch newBatch() {
        LheBatch batch = spare.poll();
        return batch != null ? batch : writer.newBatch();
    }

    @Override
    public void add(LheBatch batch, ShoweredEvent event) {
        batch.add(event.toFullRecord(), event.weights);
    }

    @Override
    public void commit(LheBatch batch, CrossSection soFar) {
        writer.write(batch);
        batch.clear();
        spare.add(batch);
    }

    @Override
    public void finish(Summary summary) {
        if (summary.shard == null || summary.shard.count() == 1) {
            writer.finish(summary.crossSectionPb(), summary.crossSectionErrorPb());
        } else {
            writer.finishPart(
                    summary.crossSectionPb(), summary.crossSectionErrorPb(), summary.eventsTaken(), eventsOfAllShards);
        }
    }

    @Override
    public void close() {
        writer.close();
    }

    private static String settings(RunPlan plan) {
        StringBuilder text = new StringBuilder();
        text.append("command = ").append(SummaryJson.lowerCase(plan.mode())).append('\n');
        text.append("seed = ").append(plan.settings().seed()).append('\n');
        plan.settings()
                .shard()
                .ifPresent(shard -> text.append("shard = ").append(shard).append('\n'));
        addLines("", SummaryJson.settings(plan), text);
        return text.toString();
    }

    private static void addLines(String prefix, JsonObject settings, StringBuilder text) {
        settings.asMap().forEach((key, value) -> {
            if (value.isJsonObject()) {
                addLines(prefix + key + ".", value.getAsJsonObject(), text);
            } else {
                text.append(prefix).append(key).append(" = ");
                text.append(value.isJsonPrimitive() ? value.getAsString() : value.toString());
                text.append('\n');
            }
        });
    }
}
