package org.sextant.validation.internal.expansion;

import java.util.List;
import java.util.Objects;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.lhe.EventBatch;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.EventWorkspace;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.core.internal.shower.RandomStreams;

/**
 * The spectra of a set's samples, and those of the shower's tree-level expansion from its Born sample. A state that is
 * left as it is after each branching branches with no Sudakov factor, so the real shower code gives the expansion.
 *
 * @param plan a plain shower of the 0-, 1- and 2-jet samples, with a fixed coupling
 */
record Expansion(RunPlan plan, MergingScale cut) {
    private static final int ORDERS = 2;

    /** The spectra of a sample with extra jets. */
    Spectra ofSample(PlannedFile file) {
        return over(file, plan.model(), Corrections.NONE, 0);
    }

    /** Each Born is expanded this many times. */
    Spectra ofShower(Corrections corrections, int repeats) {
        PlannedFile borns = plan.files().get(0);
        ShowerModel model = plan.model();
        BeamDensities densities = model.densities();
        if (densities != null) {
            double scale = borns.survey().scales.getMax();
            model = ShowerModel.of(
                    model.settings(),
                    model.beams(),
                    model.masses(),
                    new FrozenDensities(densities.proton(), scale * scale));
        }
        return over(borns, model, corrections, repeats);
    }

    private Spectra over(PlannedFile file, ShowerModel model, Corrections corrections, int repeats) {
        Spectra all = new Spectra();
        ThreadLocal<Shower> showers = ThreadLocal.withInitial(() -> corrections.newShower(model));
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            pipeline.<Spectra>feed(
                    file.path(),
                    file.survey().events(),
                    header -> batch -> new Worker(showers.get(), repeats).run(file, batch),
                    all::add);
            pipeline.drain();
        } finally {
            showers.remove();
        }
        return all;
    }

    private final class Worker {
        private final EventWorkspace workspace = new EventWorkspace(plan);
        private final Analysis analysis = new Analysis(cut);
        private final List<PartonState> states = List.of(new PartonState(), new PartonState());
        private final Shower shower;
        private final int repeats;
        private double start2;

        Worker(Shower shower, int repeats) {
            this.shower = shower;
            this.repeats = repeats;
        }

        Spectra run(PlannedFile file, EventBatch batch) {
            long exceededBefore = shower.overestimatesExceeded();
            start2 = Math.pow(plan.model().beams().sqrtS(), 2);
            Batches.forEachEvent(file.path(), batch, (event, number) -> {
                Born born = Objects.requireNonNull(workspace.load(file, 0, event, number))
                        .multiplicity()
                        .systems()
                        .get(0)
                        .born();
                PartonState state = workspace.systems.get(0);
                double pb = file.total().crossSectionPb() * event.weight() / file.survey().weights.getSum();
                if (repeats == 0) {
                    analysis.fill(state, born, start2, pb);
                }
                shower.useRandom(RandomStreams.of(plan.settings().seed(), file.index(), 0, number));
                for (int n = 0; n < repeats; n++) {
                    expand(state, born, start2, pb / repeats, 0);
                }
                analysis.spectra.endEvent();
            });
            analysis.spectra.overestimatesExceeded = shower.overestimatesExceeded() - exceededBefore;
            return analysis.spectra;
        }

        /** Each branching carries the weights of all trials since the state's start, as in the real shower. */
        private void expand(PartonState state, Born born, double from2, double weightPb, int order) {
            PartonState branched = states.get(order);
            double weight = weightPb;
            double pT2 = from2;
            while (shower.findBranching(state, born, pT2, 0)) {
                weight *= shower.takeWeight();
                pT2 = shower.pT2();
                branched.copyFrom(shower.branched());
                analysis.fill(branched, born, start2, weight);
                if (order + 1 < ORDERS) {
                    expand(branched, born, pT2, weight, order + 1);
                }
            }
            shower.takeWeight();
        }
    }
}
