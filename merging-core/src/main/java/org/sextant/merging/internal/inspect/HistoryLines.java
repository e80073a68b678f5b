package org.sextant.merging.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.TrialShowers;

/** Describes each event's history and weight factors in one line of JSON. */
public final class HistoryLines {
    private static final long ALL = 0;

    private final RunPlan plan;
    private final EventProcessor processor;
    private final TrialShowers trialShowers;
    private final History history = new History();
    private final int trials;

    private HistoryLines(RunPlan plan, int trials) {
        this.plan = plan;
        this.trials = trials;
        processor = new EventProcessor(plan.setup());
        trialShowers = new TrialShowers(processor.shower(), plan.jetFlavours());
        history.setPairFloor2(plan.model().pairFloor2());
    }

    /** Hands over the lines in the order of the events. With 0 trials they have no no-emission probabilities. */
    public static void write(RunPlan plan, int trials, Consumer<String> out) {
        write(plan, trials, ALL, false, out);
    }

    /** The line, or the drawing, of the event that has this number in its file: one for each file that has it. */
    public static List<String> ofEvent(RunPlan plan, int trials, long place, boolean drawn) {
        List<String> found = new ArrayList<>();
        write(plan, trials, place, drawn, found::add);
        return found;
    }

    private static void write(RunPlan plan, int trials, long wanted, boolean drawn, Consumer<String> out) {
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            for (PlannedFile file : plan.files()) {
                pipeline.<List<String>>feed(
                        file.source(),
                        file.survey().events(),
                        header -> batch -> new HistoryLines(plan, trials).describe(file, batch, wanted, drawn),
                        lines -> lines.forEach(out));
            }
            pipeline.drain();
        }
    }

    private List<String> describe(PlannedFile file, EventBatch batch, long wanted, boolean drawn) {
        List<String> lines = new ArrayList<>();
        if (wanted != ALL && (wanted < batch.place(0) || wanted > batch.place(batch.size() - 1))) {
            return lines;
        }
        Batches.forEachEvent(file.path(), batch, (event, number) -> {
            long place = batch.place((int) (number - batch.number(0)));
            LoadedEvent loaded =
                    wanted == ALL || place == wanted ? processor.load(event, file, plan.random(file, 0, number)) : null;
            double mlm = loaded == null ? 1 : file.plainFactor(batch, (int) (number - batch.number(0)), event);
            if (loaded != null && drawn) {
                // No name may steer the terminal.
                String title =
                        "Event " + place + " of " + file.path().toString().replaceAll("\\p{Cc}", "?");
                lines.add(new HistoryDrawing(plan, processor, event, trials).draw(title, loaded.multiplicity(), mlm));
            } else if (loaded != null) {
                JsonObject json = new JsonObject();
                json.addProperty("event", place);
                describe(event, loaded.multiplicity(), json);
                if (file.mlm() != null) {
                    json.addProperty("mlmFactor", mlm);
                }
                json.addProperty("file", file.path().toString());
                lines.add(json.toString());
            }
        });
        return lines;
    }

    private void describe(Event event, Multiplicity multiplicity, JsonObject json) {
        JsonArray steps = new JsonArray();
        JsonArray noEmission = new JsonArray();
        long exceededBefore = processor.shower().overestimatesExceeded();
        int quarks = 0;
        boolean complete = true;
        boolean ordered = true;
        boolean reachable = true;
        double coupling = 1;
        double bornCoupling = 1;
        double bornScales = 1;
        double densities = 1;
        for (int system = 0; system < processor.systems().count(); system++) {
            PartonState state = processor.systems().get(system);
            Born born = multiplicity.systems().get(system).born();
            history.build(state, born);
            history.setStart2(processor.factors().scales().start2(history.state(0), event));
            for (int i = 0; i < state.size(); i++) {
                quarks += Pdg.isLightQuark(state.id(i)) ? 1 : 0;
            }
            complete &= history.isComplete();
            ordered &= history.isOrderedFrom(0);
            reachable &= history.isReachableFrom(0);
            coupling *= processor.factors().coupling(history, event);
            bornCoupling *= processor.factors().bornCoupling(history, born, event);
            densities *= processor.factors().densities(history, event);
            bornScales *= system == 0 ? processor.bornScaleFactor(event, history, born) : 1;
            for (int i = 1; i <= history.steps(); i++) {
                steps.add(step(i, state));
                if (trials > 0) {
                    noEmission.add(trialShowers.noEmission(history, i - 1, born, trials));
                }
            }
        }
        json.addProperty("jets", multiplicity.jets());
        json.addProperty("quarks", quarks);
        json.addProperty("complete", complete);
        json.addProperty("ordered", ordered);
        if (plan.model().settings().isUnordered()) {
            json.addProperty("reachable", reachable);
        }
        json.add("steps", steps);
        json.addProperty("couplingFactor", coupling);
        json.addProperty("pdfFactor", densities);
        if (plan.dynamicScales()) {
            json.addProperty("bornCouplingFactor", bornCoupling);
        }
        if (bornScales != 1) {
            json.addProperty("bornScaleFactor", bornScales);
        }
        if (trials > 0) {
            json.addProperty("trials", trials);
            json.add("noEmission", noEmission);
            json.addProperty("trialFunctionsExceeded", processor.shower().overestimatesExceeded() - exceededBefore);
        }
    }

    private JsonObject step(int i, PartonState system) {
        JsonObject json = new JsonObject();
        json.addProperty("kind", history.kind(i).label());
        json.addProperty("pt", Math.sqrt(history.pT2(i)));
        json.addProperty("resolution", Math.sqrt(history.resolution2(i)));
        if (plan.model().settings().isUnordered()) {
            json.addProperty("pair", history.isInPair(i));
        }
        if (system.isDecay()) {
            json.addProperty("decay", system.id(0));
        }
        return json;
    }
}
