package org.sextant.validation.internal.uniqueness;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.validation.internal.synthetic.SyntheticProcess;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/** Showered events of one process, with the means to cluster them. */
record ShoweredSample(RunPlan plan, List<Event> events) {
    static ShoweredSample of(SyntheticProcess process, int events) {
        RunSettings settings = RunSettings.defaults().withThreads(1).withPdf("MSTW2008lo");
        try (TemporaryFolder folder = new TemporaryFolder()) {
            RunPlan plan = Planner.plan(Mode.SHOWER, List.of(process.writeBorns(folder.path(), events, 1)), settings);
            ShoweredSample sample = new ShoweredSample(plan, new ArrayList<>());
            Execution.run(plan, (done, all) -> {}, new EventSink<List<Event>>() {
                @Override
                public List<Event> newBatch() {
                    return new ArrayList<>();
                }

                @Override
                public void add(List<Event> batch, ShoweredEvent event) {
                    batch.add(event.toEvent());
                }

                @Override
                public void commit(List<Event> batch, CrossSection soFar) {
                    sample.events.addAll(batch);
                }
            });
            return sample;
        }
    }

    /** The history of each system of an event that comes from these beams. */
    List<History> histories(List<Particle> particles, Beams beams) {
        Systems systems = new Systems();
        new EventLoader(beams, plan.model().masses(), plan.isNamed(), false)
                .load(new Event(particles, 1, 0, 0, 0), systems);
        List<Multiplicity.Part> parts = plan.files()
                .get(0)
                .slices()
                .values()
                .iterator()
                .next()
                .multiplicity()
                .systems();
        return IntStream.range(0, systems.count())
                .mapToObj(n -> new History().build(systems.get(n), parts.get(n).born()))
                .toList();
    }
}
