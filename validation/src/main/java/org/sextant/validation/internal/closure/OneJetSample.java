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
 * A one-jet sample whose matrix element is the shower's own. Each system of each Born is evolved from its start scale
 * and left unchanged, so its branchings come with no Sudakov factor; each one above the generation cut is an event.
 *
 * @param origins for each event of the file, in order
 */
record OneJetSample(Path file, List<Origin> origins) {
    /** A stream that neither the Borns nor any file of a run has. */
    private static final int STREAM = -2;

    /** The number of the Born in its file, from 1, and the branching that made an event from it. */
    record Origin(long born, BranchingKind kind, double pT2) {}

    private record Entry(Event event, Origin origin) {}

    /** Makes the sample from the one file of a plain shower's plan, and writes it beside that file. */
    static OneJetSample write(RunPlan borns, Setup setup, MergingScale cut, Reweighting reweighting) {
        PlannedFile source = borns.files().get(0);
        OneJetSample sample = new OneJetSample(source.path().resolveSibling("1j.lhe"), new ArrayList<>());
        String card = cut.value() + (cut.definition() == ScaleDefinition.KT ? " = ktdurham" : " = ptlund");
        try (Pipeline pipeline = new Pipeline(borns.settings().threads());
                SampleFile writer = new SampleFile(sample.file, setup, card)) {
            pipeline.<List<Entry>>feed(
                    source.path(),
                    source.survey().events(),
                    header -> batch -> new Brancher(borns, cut, reweighting).branch(batch),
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
        private final Reweighting reweighting;
        private final EventProcessor processor;
        private final EventBuilder builder;
        private final JetMeasures measures = new JetMeasures();
        private final PartonState unbranched = new PartonState();
        private final List<Entry> entries = new ArrayList<>();

        Brancher(RunPlan plan, MergingScale cut, Reweighting reweighting) {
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
                for (int system = 0; system < parts.size(); system++) {
                    branchSystem(
                            event,
                            number,
                            processor.systems().get(system),
                            parts.get(system).born());
                }
            });
            return entries;
        }

        /** A state can pass a cut in kT at any pT, so for that cut the evolution goes down to the cut-offs. */
        private void branchSystem(Event event, long number, PartonState state, Born born) {
            Shower shower = processor.shower();
            // In the file it is the mean of the weights that is the cross section.
            double bornPb = event.weight() / plan.files().get(0).survey().events();
            unbranched.copyFrom(state);
            double start2 = processor.factors().scales().start2(state, event);
            double end2 = cut.definition() == ScaleDefinition.PT ? cut.value() * cut.value() : 0;
            for (double pT2 = start2; shower.findBranching(unbranched, born, pT2, end2); pT2 = shower.pT2()) {
                if (cut.passes(shower.branched(), shower.pT2(), measures)) {
                    double weight = bornPb * reweighting.of(plan.model(), event, unbranched, shower);
                    state.copyFrom(shower.branched());
                    List<Particle> particles = builder.particles(processor.systems());
                    entries.add(new Entry(
                            new Event(particles, weight, event.scale(), event.alphaQed(), event.alphaS()),
                            new Origin(number, shower.branching().kind(), shower.pT2())));
                }
            }
            state.copyFrom(unbranched);
        }
    }
}
