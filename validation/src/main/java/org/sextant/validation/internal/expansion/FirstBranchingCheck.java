package org.sextant.validation.internal.expansion;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.weight.JetMeasures;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.WeightFactors;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * For new coloured particles, the shower's first branching must approach the 1-jet matrix element as the jet gets soft.
 * Both sides are taken without Sudakov factors. The 1-jet events get the couplings and densities of the merging, which
 * are the shower's, so what is left of the ratio is that of the antennae to the matrix element.
 */
public final class FirstBranchingCheck implements Check {
    private static final List<String> SAMPLES = List.of("stops", "gluinos");

    /** The lower edges of the bins in the jet's kT, in units of the sample's cut. The last bin is open. */
    private static final double[] EDGES = {1, 2, 4, 8, 16};

    private static final int SHOWERS_PER_BORN = 100;
    private static final double ERRORS = 4;

    /** The softest jets have about a tenth of the pair's mass, and the terms left out are of that order. */
    private static final double ALLOWANCE = 0.1;

    @Override
    public String name() {
        return "first-branching";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (String name : SAMPLES) {
            String sample = "samples-users/" + name + "/01j.lhe.gz";
            context.compare(name, report, () -> compare(name, context.file(sample), context), sample);
        }
    }

    private static Verdict compare(String subject, Path sample, Context context) {
        RunPlan plan = Planner.plan(Mode.MERGE, List.of(sample), context.settings());
        Comparison comparison = new Comparison(plan, context.scaled(SHOWERS_PER_BORN));
        PlannedFile file = plan.files().get(0);
        try (Pipeline pipeline = new Pipeline(1)) {
            pipeline.<Boolean>feed(
                    file.path(),
                    file.survey().events(),
                    header -> batch -> {
                        Batches.forEachEvent(file.path(), batch, comparison::add);
                        return true;
                    },
                    done -> {});
            pipeline.drain();
        }
        return comparison.verdict(subject);
    }

    /** The two spectra of one file with 0 and 1 jets. Filled on one thread. */
    private static final class Comparison {
        private final RunPlan plan;
        private final MergingRules rules;
        private final EventProcessor processor;
        private final int showers;
        private final History history = new History();
        private final JetMeasures measures = new JetMeasures();

        /** By number of jets and by bin: the sums of the events' weights, and of their squares. */
        private final double[][] sums = new double[2][EDGES.length];

        private final double[][] squares = new double[2][EDGES.length];

        Comparison(RunPlan plan, int showers) {
            this.plan = plan;
            this.showers = showers;
            rules = Objects.requireNonNull(plan.rules());
            processor = new EventProcessor(plan.setup());
        }

        void add(Event event, long number) {
            PlannedFile file = plan.files().get(0);
            LoadedEvent loaded = Objects.requireNonNull(processor.load(event, file, plan.random(file, 0, number)));
            PartonState state = loaded.systems().get(0);
            Born born = loaded.multiplicity().systems().get(0).born();
            WeightFactors factors = processor.factors();
            history.build(state, born);
            history.setStart2(factors.scales().start2(history.state(0), event));
            double weight = event.weight()
                    * factors.densities(history, event)
                    * factors.coupling(history, event)
                    * factors.bornCoupling(history, born, event);
            int jets = loaded.multiplicity().jets();
            double[] ofEvent = new double[EDGES.length];
            if (jets == 0) {
                expand(state, born, weight / showers, ofEvent);
            } else {
                fill(state, weight, ofEvent);
            }
            for (int bin = 0; bin < EDGES.length; bin++) {
                sums[jets][bin] += ofEvent[bin];
                squares[jets][bin] += ofEvent[bin] * ofEvent[bin];
            }
        }

        /** A state that is left as it is after each branching branches with no Sudakov factor. */
        private void expand(PartonState state, Born born, double weight, double[] into) {
            Shower shower = processor.shower();
            for (int n = 0; n < showers; n++) {
                // A jet's kT can far exceed the evolution pT of its branching, so go down to the cut-offs.
                for (double from2 = history.pT2(0); shower.findBranching(state, born, from2, 0); from2 = shower.pT2()) {
                    if (shower.branching().makesOneOf(rules.flavours())) {
                        fill(shower.branched(), weight, into);
                    }
                }
            }
        }

        private void fill(PartonState state, double weight, double[] into) {
            double kT = Math.sqrt(rules.scale().measure2(state, Double.POSITIVE_INFINITY, measures));
            int bin = EDGES.length - 1;
            while (bin >= 0 && kT < EDGES[bin] * rules.scale().value()) {
                bin--;
            }
            if (bin >= 0) {
                into[bin] += weight;
            }
        }

        private double ratio(int bin) {
            return sums[0][bin] / sums[1][bin];
        }

        private double error(int bin) {
            return ratio(bin)
                    * Math.hypot(Math.sqrt(squares[0][bin]) / sums[0][bin], Math.sqrt(squares[1][bin]) / sums[1][bin]);
        }

        Verdict verdict(String subject) {
            StringBuilder table = new StringBuilder();
            for (int bin = 0; bin < EDGES.length && sums[1][bin] > 0; bin++) {
                table.append(String.format(
                        Locale.ROOT,
                        "%nkT from %.0f GeV: shower over sample %.3f +- %.3f",
                        EDGES[bin] * rules.scale().value(),
                        ratio(bin),
                        error(bin)));
            }
            long exceeded = processor.shower().overestimatesExceeded();
            double limit = ERRORS * error(0) + ALLOWANCE;
            return Verdict.of(
                            subject,
                            Math.abs(ratio(0) - 1) <= limit && exceeded == 0,
                            "%d trial functions exceeded%s",
                            exceeded,
                            table)
                    .seeing(limit, "in the softest bin");
        }
    }
}
