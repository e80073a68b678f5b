package org.sextant.validation.internal.closure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.weight.JetMeasures;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.validation.internal.synthetic.SampleFile;
import org.sextant.validation.internal.synthetic.Setup;

/**
 * A sample with one or two extra jets, whose matrix element is the shower's own. Each system of each Born is evolved
 * from its start scale and left unchanged, so its steps come with no Sudakov factor; each one above the generation cut
 * is an event. For a second jet, the state after each single branching is treated in the same way.
 *
 * @param origins for each event of the file, in order
 */
record JetSample(Path file, List<Origin> origins) {
    /** A stream that neither the Borns nor any file of a run has. */
    private static final int STREAM = -2;

    /** A branching that the shower has made. */
    record Made(BranchingKind kind, double pT2) {}

    /** The number of the Born in its file, from 1, and the branchings that made an event from it. */
    record Origin(long born, List<Made> branchings) {}

    private record Entry(Event event, Origin origin) {}

    /** Makes the sample from the one file of a plain shower's plan, and writes it beside that file. */
    static JetSample write(RunPlan borns, Setup setup, MergingScale cut, int jets, Reweighting reweighting) {
        PlannedFile source = borns.files().get(0);
        JetSample sample = new JetSample(source.path().resolveSibling("jets.lhe"), new ArrayList<>());
        String card = cut.value() + (cut.definition() == ScaleDefinition.KT ? " = ktdurham" : " = ptlund");
        try (Pipeline pipeline = new Pipeline(borns.settings().threads());
                SampleFile writer = new SampleFile(sample.file, setup, card)) {
            pipeline.<List<Entry>>feed(
                    source.path(),
                    source.survey().events(),
                    header -> batch -> new Brancher(borns, cut, jets, reweighting).branch(batch),
                    entries -> entries.forEach(entry -> {
                        writer.write(entry.event);
                        sample.origins.add(entry.origin);
                    }));
            pipeline.drain();
        }
        return sample;
    }

    /** Makes the events of one batch of Borns. */
    private static final class Brancher {
        private final RunPlan plan;
        private final MergingScale cut;
        private final int jets;
        private final Reweighting reweighting;
        private final EventProcessor processor;
        private final EventBuilder builder;
        private final JetMeasures measures = new JetMeasures();
        private final List<Entry> entries = new ArrayList<>();

        Brancher(RunPlan plan, MergingScale cut, int jets, Reweighting reweighting) {
            this.jets = jets;
            this.plan = plan;
            this.cut = cut;
            this.reweighting = reweighting;
            processor = new EventProcessor(plan.setup());
            builder = new EventBuilder(plan.model().beams());
        }

        List<Entry> branch(EventBatch batch) {
            PlannedFile file = plan.files().get(0);
            Batches.forEachEvent(file.path(), batch, (event, number) -> {
                List<Multiplicity.Part> parts = Objects.requireNonNull(
                                processor.load(event, file, plan.random(file, 0, number)))
                        .multiplicity()
                        .systems();
                processor.shower().useRandom(RandomStreams.of(plan.settings().seed(), STREAM, 0, number));
                // In the file it is the mean of the weights that is the cross section.
                double bornPb = event.weight() / (double) file.survey().events();
                for (int system = 0; system < parts.size(); system++) {
                    PartonState state = processor.systems().get(system);
                    double start2 = processor.factors().scales().start2(state, event);
                    branchSystem(
                            event,
                            new Origin(number, List.of()),
                            bornPb,
                            state,
                            parts.get(system).born(),
                            start2);
                }
            });
            return entries;
        }

        /** A state can pass a cut in kT at any pT, so for that cut the evolution goes down to the cut-offs. */
        private void branchSystem(
                Event event, Origin soFar, double weight, PartonState state, Born born, double start2) {
            Shower shower = processor.shower();
            PartonState unbranched = new PartonState();
            unbranched.copyFrom(state);
            double end2 = cut.definition() == ScaleDefinition.PT ? cut.value() * cut.value() : 0;
            double scale2 = start2;
            while (shower.findBranching(unbranched, born, scale2, end2)) {
                scale2 = shower.pT2();
                List<Made> made = new ArrayList<>(soFar.branchings);
                shower.report((kind, pT2) -> made.add(new Made(kind, pT2)));
                Origin origin = new Origin(soFar.born, made);
                double product = weight * reweighting.of(plan.model(), event, unbranched, shower);
                state.copyFrom(shower.branched());
                if (made.size() <= jets && cut.passes(state, scale2, measures)) {
                    List<Particle> particles = builder.particles(processor.systems());
                    entries.add(new Entry(
                            new Event(particles, product, event.scale(), event.alphaQed(), event.alphaS()), origin));
                }
                if (made.size() < jets) {
                    branchSystem(event, origin, product, state, born, scale2);
                }
            }
            state.copyFrom(unbranched);
        }
    }
}
