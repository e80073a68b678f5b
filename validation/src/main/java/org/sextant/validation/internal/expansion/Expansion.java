package org.sextant.validation.internal.expansion;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.pdf.FrozenDensities;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.internal.correction.ColourFlows;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.weight.MergingScale;

/**
 * The spectra of a set's samples, and those of the shower's tree-level expansion from its Born sample. A state that is
 * left as it is after each branching branches with no Sudakov factor, so the real shower code gives the expansion.
 *
 * @param plan a corrected shower of the 0-, 1- and 2-jet samples, with a fixed coupling
 */
record Expansion(RunPlan plan, MergingScale cut) {
    private static final int ORDERS = 2;

    /** A colour flow with less than this share of the matrix element is counted as weak. */
    private static final double WEAK = 0.1;

    /** What is done with each event of a file, by one thread. */
    @FunctionalInterface
    private interface Filler {
        void fill(PartonState state, Born born, double weightPb, UniformRandomProvider random, SpectrumFiller into);
    }

    /** The spectra of a sample with extra jets, with the colour flows that it has. */
    Spectra ofSampleAsTagged(PlannedFile file) {
        return over(file, () -> (state, born, pb, random, into) -> into.fill(state, born, start2(), pb));
    }

    /**
     * The same with each event shared among its flows, in proportion to their matrix elements. That has less variance
     * than one flow drawn for each, above all in the unordered states, many of which have a weak flow.
     */
    Spectra ofSample(PlannedFile file) {
        return over(file, () -> {
            ColourFlows flows = plan.corrections().newColourFlows();
            return (state, born, pb, random, into) -> {
                List<Double> terms = new ArrayList<>();
                flows.forEachFlow(state, born, (flow, term) -> terms.add(term > 0 ? term : 0));
                double total = terms.stream().mapToDouble(Double::doubleValue).sum();
                // Whether the event's own flow is weak, and the chance of that if the flows followed their shares.
                into.spectra.weakSeen += flows.leadingColour(state, born) < WEAK * total ? 1 : 0;
                terms.forEach(term -> into.spectra.weakExpected += term < WEAK * total ? term / total : 0);
                flows.forEachFlow(state, born, (flow, term) -> {
                    if (term > 0) {
                        into.fill(flow, born, start2(), pb * term / total);
                    }
                });
            };
        });
    }

    /** The {@link SoftCorner} from so many points for each Born. It is empty with hadron beams. */
    Spectra ofSoftCorner(double alphaS, int points) {
        if (cut.longitudinal()) {
            return new Spectra();
        }
        return over(plan.files().get(0), () -> {
            SoftCorner corner = new SoftCorner(plan.corrections().newColourFlows(), alphaS, cut.value());
            return (state, born, pb, random, into) -> {
                for (int n = 0; n < points; n++) {
                    corner.fill(state, born, pb / points, random, into);
                }
            };
        });
    }

    /** Each Born is expanded this many times. */
    Spectra ofShower(Corrections corrections, int repeats) {
        ShowerModel model = frozenModel();
        return over(plan.files().get(0), () -> new Expander(corrections.newShower(model), repeats));
    }

    private ShowerModel frozenModel() {
        ShowerModel model = plan.model();
        BeamDensities densities = model.densities();
        double scale = plan.files().get(0).survey().scales.getMax();
        return densities == null
                ? model
                : ShowerModel.of(
                        model.settings(),
                        model.beams(),
                        model.masses(),
                        new FrozenDensities(densities.proton(), scale * scale));
    }

    private double start2() {
        return Math.pow(plan.model().beams().sqrtS(), 2);
    }

    private Spectra over(PlannedFile file, Supplier<Filler> newFiller) {
        Spectra all = new Spectra();
        ThreadLocal<Filler> fillers = ThreadLocal.withInitial(newFiller);
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            pipeline.<Spectra>feed(
                    file.path(), file.survey().events(), header -> batch -> over(file, batch, fillers.get()), all::add);
            pipeline.drain();
        } finally {
            fillers.remove();
        }
        return all;
    }

    private Spectra over(PlannedFile file, EventBatch batch, Filler filler) {
        EventProcessor processor = new EventProcessor(plan.setup());
        SpectrumFiller analysis = new SpectrumFiller(cut, plan.model().pairFloor2());
        Batches.forEachEvent(file.path(), batch, (event, number) -> {
            Born born = Objects.requireNonNull(processor.load(event, file, plan.random(file, 0, number)))
                    .multiplicity()
                    .systems()
                    .get(0)
                    .born();
            filler.fill(
                    processor.systems().get(0),
                    born,
                    file.total().crossSectionPb()
                            * event.weight()
                            / file.survey().weights.getSum(),
                    RandomStreams.of(plan.settings().seed(), file.index(), 0, number),
                    analysis);
            analysis.spectra.endEvent();
        });
        return analysis.spectra;
    }

    private final class Expander implements Filler {
        private final List<PartonState> states = List.of(new PartonState(), new PartonState());
        private final Shower shower;
        private final int repeats;

        Expander(Shower shower, int repeats) {
            this.shower = shower;
            this.repeats = repeats;
        }

        @Override
        public void fill(
                PartonState state, Born born, double weightPb, UniformRandomProvider random, SpectrumFiller into) {
            long exceededBefore = shower.overestimatesExceeded();
            shower.useRandom(random);
            for (int n = 0; n < repeats; n++) {
                if (plan.settings().shower().isUnordered()) {
                    expandPairs(state, born, weightPb / repeats, into);
                } else {
                    expand(state, born, start2(), weightPb / repeats, 0, into);
                }
            }
            into.spectra.overestimatesExceeded += shower.overestimatesExceeded() - exceededBefore;
        }

        private void expandPairs(PartonState state, Born born, double weightPb, SpectrumFiller into) {
            double weight = shower.findPair(state, born, start2(), 0);
            while (weight > 0) {
                into.fill(shower.branched(), born, start2(), weightPb * weight);
                weight = shower.findPair(state, born, shower.pT2(), 0);
            }
            shower.takeWeight();
        }

        /** Each branching carries the weights of all trials since the state's start, as in the real shower. */
        private void expand(
                PartonState state, Born born, double from2, double weightPb, int order, SpectrumFiller into) {
            PartonState branched = states.get(order);
            double weight = weightPb;
            double pT2 = from2;
            while (shower.findBranching(state, born, pT2, 0)) {
                weight *= shower.takeWeight();
                pT2 = shower.pT2();
                branched.copyFrom(shower.branched());
                into.fill(branched, born, start2(), weight);
                if (order + 1 < ORDERS) {
                    expand(branched, born, pT2, weight, order + 1, into);
                }
            }
            shower.takeWeight();
        }
    }
}
