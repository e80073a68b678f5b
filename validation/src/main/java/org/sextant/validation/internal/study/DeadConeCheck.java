package org.sextant.validation.internal.study;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.plots.Plots;
import org.sextant.plots.RatioPanel;
import org.sextant.plots.Series;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Measures the angle between a b quark and the gluons that the shower emits from it, and compares it with the
 * quasi-collinear splitting kernel, eq. (B.5). The coupling is fixed and every branching is undone.
 */
public final class DeadConeCheck implements Check {
    private static final double ENERGY = 2000;
    private static final double MASS = 4.8;
    private static final double ALPHA_S = 0.2;
    private static final double CUTOFF = 0.1;

    /** The range of the quark's energy fraction z. */
    private static final double Z_LOW = 0.5;

    private static final double Z_HIGH = 0.8;

    /** The bins in ln(theta / theta_0), where theta_0 = m / E of the quark after the emission. */
    private static final int BINS = 16;

    private static final double HALF_RANGE = Math.log(10);
    private static final double WIDTH = 2 * HALF_RANGE / BINS;
    private static final int SHOWERS = 300_000;

    @Override
    public String name() {
        return "dead-cone";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        String subject = "gluons from a b quark of 2 TeV";
        context.compare(subject, report, () -> {
            int showers = context.scaled(SHOWERS);
            double[][] measured = {count(MASS, showers, context.seed()), count(0, showers, context.seed())};
            double norm = 1 / (2.0 * showers * WIDTH);
            double worst = 0;
            for (int bin = 0; bin < BINS; bin++) {
                for (int n = 0; n < 2; n++) {
                    double expected = expected(bin, n == 0) / norm;
                    worst = Math.max(worst, Math.abs(measured[n][bin] - expected) / Math.sqrt(expected));
                }
            }
            context.drawRatios(
                    "dead-cone", 2, () -> List.of(panel(true, measured[0], norm), panel(false, measured[1], norm)));
            return Verdict.of(
                            subject,
                            worst <= 4,
                            "%d bins, the worst %.1f errors from the kernel;"
                                    + " at theta_0 / 9 the mass leaves %.1f%% of the gluons",
                            2 * BINS,
                            worst,
                            100 * measured[0][0] / measured[1][0])
                    .seeing(4 / Math.sqrt(expected(BINS - 1, true) / norm), "at the largest angle");
        });
    }

    private static double[] count(double mass, int showers, long seed) {
        ShowerSettings settings = ShowerSettings.defaults()
                .with(ShowerParameter.ALPHA_S, ALPHA_S)
                .with(ShowerParameter.ALPHA_S_LOOPS, 0)
                .with(ShowerParameter.CUTOFF_FF, CUTOFF);
        Shower shower = new Shower(
                ShowerModel.of(settings, new Beams(11, -11, ENERGY, ENERGY), new QuarkMasses(0, mass), null));
        shower.useRandom(RandomStreams.of(seed, 0, 0, mass > 0 ? 1 : 0));
        PartonState pair = pair(mass);
        Born born = new Born(2, IntImmutableList.of(), 1, 1, 0, false);
        double[] counts = new double[BINS];
        // No gluon in the bins has a pT above this.
        double top2 = Math.pow(11 * MASS, 2);
        for (int n = 0; n < showers; n++) {
            for (double from2 = top2; shower.findBranching(pair, born, from2, 0); from2 = shower.pT2()) {
                Branching b = shower.branching();
                fill(shower.branched(), b.invariants.s1j < b.invariants.sj2 ? b.one : b.two, b.j, counts);
            }
        }
        return counts;
    }

    private static void fill(PartonState state, int quarkSlot, int gluonSlot, double[] counts) {
        FourVector quark = state.momentum(quarkSlot, new FourVector());
        FourVector gluon = state.momentum(gluonSlot, new FourVector());
        double z = quark.e() / (quark.e() + gluon.e());
        double cos = (quark.e() * gluon.e() - quark.dot(gluon)) / (quark.length() * gluon.length());
        double position = (Math.log(Math.acos(cos) * quark.e() / MASS) + HALF_RANGE) / WIDTH;
        if (z > Z_LOW && z < Z_HIGH && position >= 0 && position < BINS) {
            counts[(int) position]++;
        }
    }

    private static PartonState pair(double mass) {
        PartonState state = new PartonState();
        FourVector p = new FourVector();
        for (int sign = 1; sign >= -1; sign -= 2) {
            state.setMomentum(state.add(sign * 11, 0), p.setOnShell(0, 0, sign * ENERGY, 0));
        }
        for (int sign = 1; sign >= -1; sign -= 2) {
            p.setOnShell(0, 0, sign * Math.sqrt(ENERGY * ENERGY - mass * mass), mass * mass);
            state.setMomentum(state.add(sign * Pdg.BOTTOM, mass * mass), p);
        }
        state.link(2, 3);
        return state;
    }

    /** Gluons per quark and unit of ln(theta), averaged over a bin. Here u = (theta / theta_0)^2. */
    private static double expected(int bin, boolean massive) {
        UnivariateFunction atAngle = lnAngle -> {
            double u = Math.exp(2 * lnAngle);
            return integral(
                    z -> massive ? u / (1 + u) * (1 + z * z - 2 * z / (1 + u)) / (1 - z) : (1 + z * z) / (1 - z),
                    Z_LOW,
                    Z_HIGH);
        };
        double low = bin * WIDTH - HALF_RANGE;
        return ALPHA_S / Math.PI * (4.0 / 3) * integral(atAngle, low, low + WIDTH) / WIDTH;
    }

    private static double integral(UnivariateFunction f, double from, double to) {
        return new GaussIntegratorFactory().legendre(8, from, to).integrate(f);
    }

    private static RatioPanel panel(boolean massive, double[] counts, double norm) {
        List<Series.Bin> kernel = new ArrayList<>();
        List<Series.Bin> shower = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            double low = Math.exp(bin * WIDTH - HALF_RANGE);
            double high = low * Math.exp(WIDTH);
            kernel.add(new Series.Bin(low, high, expected(bin, massive), 0));
            shower.add(new Series.Bin(low, high, norm * counts[bin], norm * Math.sqrt(counts[bin])));
        }
        return new RatioPanel(
                "2 TeV quark, " + (massive ? "m = 4.8 GeV" : "massless") + ", 0.5 < z < 0.8",
                "angle to the quark, in units of 4.8 GeV / its energy",
                "gluons per unit of ln(angle)",
                true,
                new Series("eq. B.5", Plots.BLACK, kernel),
                List.of(new Series("shower", 0, shower)));
    }
}
