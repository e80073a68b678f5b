package org.sextant.merging.internal.result;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The uncertainty that a PDF set's members stand for, by its {@code ErrorType} and at one standard deviation (Buckley
 * et al., arXiv:1412.7420, section 6). Each part after a plus sign, as in {@code symmhessian+as}, has two members at
 * the end, and half their difference is added in quadrature (Butterworth et al., arXiv:1510.03865).
 *
 * @param deviations how many standard deviations a Hessian set's members lie from the central one
 */
record PdfError(String errorType, double deviations) {
    /** The reach below and above the central value, given the values of all members with the central one first. */
    Bands.Reach of(double[] values) {
        double[] core = Arrays.copyOfRange(values, 1, 1 + coreMembers(values.length));
        double central = values[0];
        double down = 0;
        double up = 0;
        if (kind().equals("replicas")) {
            double mean = DoubleStream.of(core).average().orElse(0);
            up = DoubleStream.of(core).map(value -> square(value - mean)).sum() / Math.max(1, core.length - 1);
            down = up;
        } else if (kind().equals("symmhessian")) {
            up = DoubleStream.of(core).map(value -> square(value - central)).sum();
            down = up;
        } else if (kind().equals("hessian")) {
            for (int n = 0; n < core.length; n += 2) {
                double one = core[n] - central;
                double other = n + 1 < core.length ? core[n + 1] - central : -one;
                up += square(Math.max(0, Math.max(one, other)));
                down += square(Math.min(0, Math.min(one, other)));
            }
        } else {
            up = square(DoubleStream.of(core).reduce(central, Math::max) - central);
            down = square(DoubleStream.of(core).reduce(central, Math::min) - central);
        }
        for (int n = 1 + core.length; n + 1 < values.length; n += 2) {
            up += square((values[n + 1] - values[n]) / 2);
            down += square((values[n + 1] - values[n]) / 2);
        }
        double scale = kind().endsWith("hessian") ? deviations : 1;
        return new Bands.Reach(Math.sqrt(down) / scale, Math.sqrt(up) / scale);
    }

    /** Whether so many members are enough for the rule: a Hessian set has pairs, and a spread needs two replicas. */
    boolean isWhole(int members) {
        int core = coreMembers(members);
        return kind().equals("hessian") ? core % 2 == 0 : !kind().equals("replicas") || core > 1;
    }

    /** The rule, in a few words. */
    String describe() {
        return kind().matches("replicas|(symm)?hessian") ? errorType + ", 68% confidence" : "envelope of the members";
    }

    private String kind() {
        return errorType.split("\\+", -1)[0];
    }

    private int coreMembers(int members) {
        return Math.max(
                0,
                members - 1 - 2 * (int) errorType.chars().filter(c -> c == '+').count());
    }

    private static double square(double x) {
        return x * x;
    }
}
