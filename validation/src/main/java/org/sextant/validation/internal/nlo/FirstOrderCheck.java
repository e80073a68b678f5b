package org.sextant.validation.internal.nlo;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.FirstOrder;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.NloRules;
import org.sextant.merging.internal.weight.WeightFactors;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Checks that w1 is the first-order term of the weight w. With lambda times the coupling everywhere, w - 1 - w1 must
 * fall as lambda^2. That is tried on a fixed state for each kind of step, which the shower itself makes from a Born.
 */
public final class FirstOrderCheck implements Check {
    private static final int TRIALS = 40_000;
    private static final double ERRORS = 4;

    /** The last is so small that what is left of (w - 1 - w1) / lambda is a fault in w1. */
    private static final double[] LAMBDAS = {0.4, 0.2, 0.1, 0.002};

    /** The states' steps lie above this pT, in GeV, as they do above a merging scale. */
    private static final double LEAST_PT = 10;

    private static final int MOST_STEPS = 3;
    private static final int MOST_SHOWERS = 200_000;

    /** Between them, these Borns have every kind of step. */
    private static final List<String> BORNS = List.of("pp-z", "pp-h", "pp-ttbar-decayed");

    /** A state, and what a run knows of it. */
    private record Fixed(History history, Born born, Event event, ShowerModel model) {}

    /** A mean number of branchings, with its error. */
    private record Count(double value, double error) {}

    private final double distortion;

    public FirstOrderCheck() {
        this(1);
    }

    /** For showing that the check can fail: w1 is taken times a factor. */
    FirstOrderCheck(double distortion) {
        this.distortion = distortion;
    }

    @Override
    public String name() {
        return "first-order";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        String[] files =
                BORNS.stream().map(set -> Context.samples(set, 0).get(0)).toArray(String[]::new);
        Map<BranchingKind, Fixed> states = new EnumMap<>(BranchingKind.class);
        for (BranchingKind kind : BranchingKind.values()) {
            context.compare(
                    kind.label(),
                    report,
                    () -> {
                        for (int n = 0; n < files.length && !states.containsKey(kind); n++) {
                            findStates(context, files[n], states);
                        }
                        return compare(kind, Objects.requireNonNull(states.get(kind)), context);
                    },
                    files);
        }
    }

    /** Showers a file's first event again and again, and keeps the first state that ends in each kind of step. */
    private static void findStates(Context context, String file, Map<BranchingKind, Fixed> states) {
        RunPlan plan = Planner.plan(Mode.SHOWER, List.of(context.file(file)), context.settings());
        Event event;
        try (LheReader reader = LheReader.open(plan.files().get(0).source())) {
            event = Objects.requireNonNull(reader.nextBatch(1)).parse(0);
        }
        EventProcessor processor = new EventProcessor(plan.setup());
        PlannedFile planned = plan.files().get(0);
        LoadedEvent loaded = Objects.requireNonNull(processor.load(event, planned, plan.random(planned, 0, 1)));
        Shower shower = processor.shower();
        PartonState state = new PartonState();
        for (int n = 0; n < MOST_SHOWERS / BORNS.size(); n++) {
            int system = n % loaded.systems().count();
            Born born = loaded.multiplicity().systems().get(system).born();
            state.copyFrom(loaded.systems().get(system));
            double start2 = processor.factors().scales().start2(state, event);
            double from2 = start2;
            for (int step = 0;
                    step < MOST_STEPS && shower.findBranching(state, born, from2, LEAST_PT * LEAST_PT);
                    step++) {
                state.copyFrom(shower.branched());
                from2 = shower.pT2();
                if (!states.containsKey(shower.branching().kind())) {
                    PartonState kept = new PartonState();
                    kept.copyFrom(state);
                    History history = new History().build(kept, born);
                    history.setStart2(start2);
                    states.put(shower.branching().kind(), new Fixed(history, born, event, plan.model()));
                }
            }
        }
    }

    private Verdict compare(BranchingKind kind, Fixed fixed, Context context) {
        HardScales scales = new HardScales(fixed.event.scale(), fixed.event.scale(), fixed.event.alphaS());
        FirstOrder firstOrder = firstOrder(
                fixed.model, scales, NloRules.FixedOrder.of(scales, fixed.model).frozen());
        Count frozen = count(firstOrder, fixed, context, 0);
        double couplings = firstOrder.ofCouplings(fixed.history, 1);
        double densities = firstOrder.ofDensities(fixed.history, fixed.born, fixed.event);
        double w1 = distortion * (couplings + densities - frozen.value);
        double[] rest = new double[LAMBDAS.length];
        double error = 0;
        for (int n = 0; n < LAMBDAS.length; n++) {
            double lambda = LAMBDAS[n];
            // Branchings are counted at 1 / lambda times their rate, which keeps the count's error small.
            Count running = count(
                    firstOrder(fixed.model, scales, scaled(fixed.model, scales, lambda, 1)), fixed, context, n + 1);
            ShowerModel weak = scaled(fixed.model, scales, lambda, lambda);
            WeightFactors factors = new WeightFactors(weak, new BornScales(weak, false));
            Event event = fixed.event.withCouplings(fixed.event.alphaQed(), lambda * scales.alphaS());
            double w = factors.coupling(fixed.history, event)
                    * factors.densities(fixed.history, event)
                    * Math.exp(-lambda * running.value);
            rest[n] = (w - 1 - lambda * w1) / (lambda * lambda);
            error = Math.hypot(frozen.error, running.error);
        }
        int last = LAMBDAS.length - 1;
        double linear = (rest[last] - rest[last - 1]) * LAMBDAS[last];
        return Verdict.of(
                        kind.label(),
                        Math.abs(linear) <= ERRORS * error,
                        "%d steps, w1 = %.3f; (w - 1 - w1) / lambda^2 = %.2f, %.2f, %.2f at lambda = %s, %s, %s;"
                                + " its term linear in lambda is %.4f +- %.4f",
                        fixed.history.steps(),
                        w1,
                        rest[0],
                        rest[1],
                        rest[2],
                        LAMBDAS[0],
                        LAMBDAS[1],
                        LAMBDAS[2],
                        linear,
                        error)
                .seeing(
                        ERRORS * error / (Math.abs(couplings) + Math.abs(densities) + frozen.value),
                        "in the sizes of w1's three terms");
    }

    private static FirstOrder firstOrder(ShowerModel model, HardScales scales, ShowerModel counted) {
        return new FirstOrder(
                new WeightFactors(model, new BornScales(model, false)), scales, new Shower(counted), Pdg.BOTTOM);
    }

    /** The branchings are a Poisson process, which gives the error. */
    private static Count count(FirstOrder counter, Fixed fixed, Context context, int stream) {
        int trials = context.scaled(TRIALS);
        double mean = -counter.ofNoEmission(
                fixed.history, fixed.born, trials, RandomStreams.of(context.seed(), stream, 0, 0));
        return new Count(mean, Math.sqrt(mean / trials));
    }

    /**
     * The shower of a world with lambda times the coupling at the hard scale. Its 1 / alpha_s differs from that at the
     * hard scale by as much as ours does. Its coupling is then taken times size / lambda.
     */
    private static ShowerModel scaled(ShowerModel model, HardScales scales, double lambda, double size) {
        StrongCoupling running = new StrongCoupling(model.settings());
        BranchingCoupling coupling = new BranchingCoupling(
                model.settings(),
                mu2 -> size / (1 / scales.alphaS() + lambda * (1 / running.at(mu2) - 1 / scales.alphaS())));
        PartonDensities set = Objects.requireNonNull(model.densities()).proton();
        return ShowerModel.of(
                model.settings(),
                model.beams(),
                model.masses(),
                new SlowedDensities(set, scales.muF() * scales.muF(), lambda),
                coupling);
    }
}
