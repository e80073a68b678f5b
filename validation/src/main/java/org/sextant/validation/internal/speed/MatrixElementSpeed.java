package org.sextant.validation.internal.speed;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.me.ModelParameters;
import org.sextant.me.PhaseSpacePoint;
import org.sextant.me.internal.BerendsGiele;
import org.sextant.me.internal.point.Point;
import org.sextant.me.internal.point.RandomPoints;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Times the built-in matrix elements against multiplicity, summed over helicities. Each figure is the thread's CPU time
 * per call in the median of several rounds, after rounds that compile the plan and warm the JVM.
 */
public final class MatrixElementSpeed implements Check {
    private static final int MOST_PARTONS = 10;
    private static final int POINTS = 16;
    private static final double ENERGY = 1000;
    private static final int WARM_ROUNDS = 3;
    private static final int ROUNDS = 5;
    private static final double NANOSECONDS_PER_ROUND = 2e7;
    private static final int WARM_CALLS = 300_000;

    private final ThreadMXBean clock = ManagementFactory.getThreadMXBean();

    @Override
    public String name() {
        return "me-speed";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (GluonSeries series : GluonSeries.values()) {
            context.compare(series.title, report, () -> measure(series, context));
        }
    }

    private Verdict measure(GluonSeries series, Context context) {
        BerendsGiele engine = new BerendsGiele(ModelParameters.defaults());
        UniformRandomProvider random = RandomStreams.of(context.seed(), 0, 0, 0);
        Point warm = RandomPoints.draw(series.withPartons(series.fewestPartons + 1), ENERGY, random);
        for (int n = context.scaled(WARM_CALLS); n > 0; n--) {
            engine.leadingColour(warm);
        }
        StringBuilder partons = new StringBuilder("partons           ");
        StringBuilder leading = new StringBuilder("leading colour, us");
        StringBuilder full = new StringBuilder("full colour, us   ");
        long nanoseconds = context.scaled(NANOSECONDS_PER_ROUND);
        for (int n = series.fewestPartons; n <= MOST_PARTONS; n++) {
            int count = n;
            List<Point> points = Stream.generate(() -> RandomPoints.draw(series.withPartons(count), ENERGY, random))
                    .limit(POINTS)
                    .toList();
            partons.append(String.format(Locale.ROOT, "%9d", n));
            leading.append(microseconds(engine::leadingColour, points, nanoseconds));
            if (n <= BerendsGiele.MAX_PARTONS_FULL) {
                full.append(microseconds(engine::fullColourFactor, points, nanoseconds));
            }
        }
        return new Verdict(series.title, Verdict.Status.MEASURED, partons + "\n" + leading + "\n" + full);
    }

    private String microseconds(ToDoubleFunction<PhaseSpacePoint> element, List<Point> points, long nanoseconds) {
        double[] times = new double[WARM_ROUNDS + ROUNDS];
        // Reading the clock costs about as much as a small matrix element, so a round is a fixed number of calls.
        long calls = 1;
        for (int round = 0; round < times.length; round++) {
            double sum = 0;
            long start = clock.getCurrentThreadCpuTime();
            for (long call = 0; call < calls; call++) {
                sum += element.applyAsDouble(points.get((int) (call % POINTS)));
            }
            times[round] = (double) (clock.getCurrentThreadCpuTime() - start) / (double) calls;
            if (!(sum > 0)) {
                throw new IllegalStateException("a timed process has no matrix element");
            }
            calls = 1 + (long) (nanoseconds / Math.max(times[round], 100));
        }
        Arrays.sort(times, WARM_ROUNDS, times.length);
        double median = times[WARM_ROUNDS + ROUNDS / 2] / 1000;
        return String.format(Locale.ROOT, median < 10 ? "%9.2f" : median < 100 ? "%9.1f" : "%9.0f", median);
    }
}
