package org.sextant.validation.internal.data;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.state.FourVector;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Tune;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Repeats the fit behind {@link Tune#HADRON}, at parton level. A Gaussian kick to the whole showered system stands in
 * for Pythia's primordial kT, so one showered sample serves for all its widths. The fit takes ATLAS's Z pT below 20 GeV
 * and D0's phi* of central muon pairs; the other measurements only check it.
 */
public final class TuneCheck implements Check {
    private static final List<ShowerParameter> VARIED = List.of(
            ShowerParameter.K_INITIAL_EMISSION,
            ShowerParameter.K_CONVERSION,
            ShowerParameter.CUTOFF_II,
            ShowerParameter.CUTOFF_IF);

    private static final List<Double> CONVERSION_FACTORS = List.of(0.5, 1.0, 2.0);
    private static final List<Double> CUT_OFFS = List.of(2.0, 3.0, 4.0, 4.5, 5.0, 6.5);
    private static final List<Double> EMISSION_FACTORS = List.of(0.33, 1.3);
    private static final List<Double> IF_CUT_OFFS = List.of(1.0, 3.0);

    /** The values of Pythia's BeamRemnants:primordialKThard, in GeV. The first is the paper's. */
    private static final List<Double> KICKS = List.of(0.4, 0.9, 1.2, 1.5, 1.8, 1.95, 2.1, 2.4, 2.7);

    /** As in tune-hadron.cmnd. */
    private static final double KICK_OF_TUNE = 1.95;

    /**
     * The share of that width which reaches the hard system, since Pythia balances the kicks of all the partons of a
     * beam. It is measured on Drell-Yan pairs with no emission: 0.92 at 13 TeV and 0.89 at 1.96 TeV, each +- 0.01.
     */
    private static final double DELIVERED = 0.9;

    /** Pythia's BeamRemnants:halfMassForKT, in GeV: a light system gets less of a kick. */
    private static final double HALF_MASS = 1;

    private static final String D0_TABLE = "reference/data/d0-phi-star.tsv";
    private static final String D0_SAMPLE = "samples-born/ppbar-mumu.lhe.gz";
    static final String D0_FITTED = "mumu_y0-1";
    private static final double HIGHEST_FITTED_PT = 20;
    private static final int Z_PASSES = 8;
    private static final int D0_PASSES = 4;

    /** The tune must be this close to the scan's best point, in chi^2 per fitted bin. */
    private static final double MARGIN = 0.5;

    /** One point of the scan, with its chi^2 in the fitted and the other bins of each experiment. */
    private record Point(
            ShowerSettings shower,
            double kick,
            ChiSquared atlasFitted,
            ChiSquared d0Fitted,
            ChiSquared atlasOther,
            ChiSquared d0Other,
            double firstBin) {

        double score() {
            return atlasFitted.plus(d0Fitted).mean();
        }

        String row(String remark) {
            return String.format(
                    Locale.ROOT,
                    "%n%10.2f %12.2f %9.2f %9.2f %5.2f %8.1f %9.1f %9.1f %9.1f %9.1f %10.2f  %s",
                    shower.get(ShowerParameter.K_INITIAL_EMISSION),
                    shower.get(ShowerParameter.K_CONVERSION),
                    shower.get(ShowerParameter.CUTOFF_II),
                    shower.get(ShowerParameter.CUTOFF_IF),
                    kick,
                    score(),
                    atlasFitted.mean(),
                    d0Fitted.mean(),
                    atlasOther.mean(),
                    d0Other.mean(),
                    firstBin,
                    remark);
        }
    }

    @Override
    public String name() {
        return "tune";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        String[] needs = Stream.concat(
                        Stream.of(AtlasZEvents.TABLE, D0_TABLE, D0_SAMPLE), Context.samples("pp-z", 2).stream())
                .toArray(String[]::new);
        context.compare("cause", report, () -> QuietZ.measure(context), QuietZ.SAMPLE);
        context.compare("scan", report, () -> scan(context), needs);
    }

    private static Verdict scan(Context context) {
        StringBuilder table = new StringBuilder("chi2 per bin, at the best primordial kT for each shower\n"
                + "k-emission k-conversion cutoff-ii cutoff-if    kT   fitted  ATLAS in     D0 in ATLAS out    D0 out"
                + "  pT < 2 GeV");
        ShowerSettings tuned = Tune.HADRON.applyTo(ShowerSettings.defaults());
        table.append(score(context, ShowerSettings.defaults()).get(0).row("--tune paper"));
        double best = Double.POSITIVE_INFINITY;
        double ofTune = Double.NaN;
        for (ShowerSettings shower : showers(tuned)) {
            List<Point> points = score(context, shower);
            Point point = points.stream()
                    .min(Comparator.comparingDouble(Point::score))
                    .orElseThrow();
            table.append(point.row(""));
            best = Math.min(best, point.score());
            if (VARIED.stream().allMatch(parameter -> shower.get(parameter) == tuned.get(parameter))) {
                Point tune = points.get(KICKS.indexOf(KICK_OF_TUNE));
                table.append(tune.row("--tune hadron"));
                ofTune = tune.score();
            }
        }
        return Verdict.of("scan", ofTune <= best + MARGIN, "%s", table).inconclusiveUnless(context.effort() >= 1);
    }

    /** A grid in the two parameters that the tune changes, and steps away from the tune in the two that it keeps. */
    private static List<ShowerSettings> showers(ShowerSettings tuned) {
        List<ShowerSettings> showers = new ArrayList<>();
        for (double factor : CONVERSION_FACTORS) {
            for (double cutOff : CUT_OFFS) {
                showers.add(tuned.with(ShowerParameter.K_CONVERSION, factor).with(ShowerParameter.CUTOFF_II, cutOff));
            }
        }
        EMISSION_FACTORS.forEach(factor -> showers.add(tuned.with(ShowerParameter.K_INITIAL_EMISSION, factor)));
        IF_CUT_OFFS.forEach(cutOff -> showers.add(tuned.with(ShowerParameter.CUTOFF_IF, cutOff)));
        return showers;
    }

    /** One point for each kick. */
    private static List<Point> score(Context context, ShowerSettings shower) {
        RunSettings settings = context.settings().withShower(shower);
        Measurement atlas = Measurement.read(new AtlasZEvents(false), context.file(AtlasZEvents.TABLE));
        Measurement d0 = Measurement.read(new D0PhiStar(), context.file(D0_TABLE));
        List<Tallies> z = kicked(
                atlas,
                Planner.plan(
                        Mode.MERGE,
                        Context.samples("pp-z", 2).stream().map(context::file).toList(),
                        settings.withMergingScale(Comparison.MERGING_SCALE).withPasses(context.scaled(Z_PASSES))));
        List<Tallies> pairs = kicked(
                d0,
                Planner.plan(
                        Mode.SHOWER, List.of(context.file(D0_SAMPLE)), settings.withPasses(context.scaled(D0_PASSES))));
        BiPredicate<String, MeasuredBin> fitted = (name, bin) ->
                name.equals(D0_FITTED) || (name.equals(AtlasZEvents.PT) && bin.high() <= HIGHEST_FITTED_PT);
        List<Point> points = new ArrayList<>();
        for (int n = 0; n < KICKS.size(); n++) {
            points.add(new Point(
                    shower,
                    KICKS.get(n),
                    atlas.chiSquared(z.get(n), fitted),
                    d0.chiSquared(pairs.get(n), fitted),
                    atlas.chiSquared(z.get(n), fitted.negate()),
                    d0.chiSquared(pairs.get(n), fitted.negate()),
                    atlas.ratio(z.get(n), (name, bin) -> name.equals(AtlasZEvents.PT) && bin.low() == 0)));
        }
        return points;
    }

    /** A run's distributions, for each kick. */
    private static List<Tallies> kicked(Measurement measurement, RunPlan plan) {
        Kicks kicks = new Kicks(measurement, plan.settings().seed());
        Execution.run(plan, (done, all) -> {}, kicks);
        return kicks.totals;
    }

    /**
     * The leptons of an event, after the boost that adds a transverse momentum to all its final particles together, and
     * keeps their mass and rapidity. So the leptons share the kick with the partons that the shower has emitted.
     */
    static List<Particle> kick(List<Particle> finals, double kx, double ky) {
        FourVector before = new FourVector();
        finals.forEach(particle -> before.add(1, momentum(particle)));
        double mass = Math.sqrt(before.mass2());
        double damping = mass / (mass + HALF_MASS * Math.sqrt(before.e() / mass));
        FourVector after =
                new FourVector().set(before.plus, before.minus, before.x + damping * kx, before.y + damping * ky);
        double stretch = Math.sqrt((mass * mass + after.x * after.x + after.y * after.y) / (after.plus * after.minus));
        after.set(stretch * after.plus, stretch * after.minus, after.x, after.y);
        List<Particle> leptons = new ArrayList<>();
        for (Particle particle : finals) {
            if (Pdg.isLepton(particle.id())) {
                FourVector p = momentum(particle).boostToRestOf(before, mass).boostFromRestOf(after, mass);
                leptons.add(
                        new Particle(particle.id(), Particle.FINAL, 0, 0, 0, p.x, p.y, p.z(), p.e(), particle.mass()));
            }
        }
        return leptons;
    }

    private static FourVector momentum(Particle p) {
        return new FourVector().set(p.e() + p.pz(), p.e() - p.pz(), p.px(), p.py());
    }

    private static final class Kicks implements EventSink<List<Tallies>> {
        final List<Tallies> totals;
        private final long seed;

        Kicks(Measurement measurement, long seed) {
            this.seed = seed;
            totals = KICKS.stream().map(kick -> measurement.newTallies()).toList();
        }

        @Override
        public List<Tallies> newBatch() {
            return totals.stream().map(Tallies::newBatch).toList();
        }

        @Override
        public void add(List<Tallies> batch, ShoweredEvent event) {
            List<Particle> finals =
                    Selection.finals(event.toEvent().particles()).toList();
            Random random =
                    new Random(RandomStreams.of(seed, -1, 0, event.number).nextLong());
            // Each of the two incoming partons has the width in each direction.
            double x = DELIVERED * Math.sqrt(2) * random.nextGaussian();
            double y = DELIVERED * Math.sqrt(2) * random.nextGaussian();
            for (int n = 0; n < KICKS.size(); n++) {
                batch.get(n).fill(kick(finals, KICKS.get(n) * x, KICKS.get(n) * y), event.weights[0]);
            }
        }

        @Override
        public void commit(List<Tallies> batch, CrossSection soFar) {
            for (int n = 0; n < KICKS.size(); n++) {
                totals.get(n).commit(batch.get(n), soFar);
            }
        }
    }
}
