package org.sextant.validation.internal.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Judges measured numbers against reference ones. Each may differ by four combined standard errors plus its allowance.
 * A bias that a group of numbers shares is a disagreement too, even if each of them passes.
 *
 * <p>Large errors let anything pass. So the verdict is inconclusive if any of our numbers is less precise than both its
 * reference and its allowance, or if even the best could not have shown a difference of {@link Verdict#COARSEST}.
 */
public final class Agreement {
    private static final double ERRORS = 4;

    /** The mean of a group gets this share of its members' allowance. */
    private static final double BIAS_SHARE = 0.5;

    /** One number; the allowance is a share of the reference. */
    public record Point(
            String group,
            String label,
            double value,
            double error,
            double reference,
            double referenceError,
            double allowance) {
        double combinedError() {
            return Math.hypot(error, referenceError);
        }

        /** The difference, over the most that is allowed. */
        double strain() {
            return value == reference ? 0 : Math.abs(value - reference) / limit();
        }

        double limit() {
            return ERRORS * combinedError() + allowance * Math.abs(reference);
        }

        /** Whether our own error is within the reference's or the allowance, if there is one to meet. */
        boolean isPrecise() {
            return allowance == 0 || error <= Math.max(referenceError, allowance * Math.abs(reference));
        }

        public String describe() {
            return String.format(
                    Locale.ROOT,
                    "%s %s: %.5g +- %.2g against %.5g +- %.2g",
                    group,
                    label,
                    value,
                    error,
                    reference,
                    referenceError);
        }
    }

    private final List<Point> points = new ArrayList<>();

    public void add(Point point) {
        points.add(point);
    }

    /** The verdict. Any trial function that was exceeded makes it a disagreement. */
    public Verdict verdict(String subject, String lead, long overestimatesExceeded) {
        List<Point> biases = biases();
        List<String> faults = new ArrayList<>();
        points.stream().filter(point -> !(point.strain() <= 1)).forEach(point -> faults.add(point.describe()));
        biases.stream().filter(bias -> !(bias.strain() <= 1)).forEach(bias -> faults.add(bias.describe()));
        double chi2 = points.stream()
                .filter(point -> point.combinedError() > 0)
                .mapToDouble(point -> Math.pow((point.value - point.reference) / point.combinedError(), 2))
                .sum();
        long imprecise = points.stream().filter(point -> !point.isPrecise()).count();
        Verdict judged = Verdict.of(
                subject,
                faults.isEmpty() && overestimatesExceeded == 0,
                "%s%d numbers, chi2 %.0f with no allowance, worst at %.0f%% of its limit,"
                        + " %d trial functions exceeded%s%s%s",
                lead,
                points.size(),
                chi2,
                100 * points.stream().mapToDouble(Point::strain).max().orElse(0),
                overestimatesExceeded,
                imprecise == 0 ? "" : ", " + imprecise + " with too few events",
                biases.stream()
                        .max(Comparator.comparingDouble(Point::strain))
                        .map(bias -> String.format(
                                Locale.ROOT,
                                "\nlargest shared bias: %+.2f%% +- %.2f%% in %s",
                                100 * (bias.value - 1),
                                100 * bias.error,
                                bias.group))
                        .orElse(""),
                faults.isEmpty() ? "" : "\n" + String.join("\n", faults));
        double[] visible = visibleDifferences();
        if (visible.length == 0) {
            return judged.seeing(Double.POSITIVE_INFINITY, "");
        }
        String where = "in the best number, and " + Verdict.percent(visible[visible.length - 1]) + " in the worst";
        return judged.seeing(visible[0], where).inconclusiveUnless(imprecise == 0);
    }

    /** The relative difference at which each number would disagree, rising. One with no error is a certainty. */
    private double[] visibleDifferences() {
        return points.stream()
                .filter(point -> point.reference != 0 && point.combinedError() > 0)
                .mapToDouble(point -> point.limit() / Math.abs(point.reference))
                .sorted()
                .toArray();
    }

    /** For each group with several numbers of one allowance, their weighted mean ratio to the reference. */
    private List<Point> biases() {
        Map<List<Object>, List<Point>> groups = new LinkedHashMap<>();
        for (Point point : points) {
            if (point.reference > 0 && point.combinedError() > 0) {
                groups.computeIfAbsent(List.of(point.group, point.allowance), key -> new ArrayList<>())
                        .add(point);
            }
        }
        return groups.values().stream()
                .filter(group -> group.size() > 1)
                .map(Agreement::meanRatio)
                .toList();
    }

    private static Point meanRatio(List<Point> group) {
        double weights = 0;
        double sum = 0;
        for (Point point : group) {
            double weight = Math.pow(point.reference / point.combinedError(), 2);
            weights += weight;
            sum += weight * point.value / point.reference;
        }
        Point first = group.get(0);
        return new Point(
                first.group, "mean ratio", sum / weights, 1 / Math.sqrt(weights), 1, 0, BIAS_SHARE * first.allowance);
    }
}
