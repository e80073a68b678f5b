package org.sextant.core.internal.antenna;

import java.util.Arrays;
import org.sextant.core.internal.event.Particle;

/**
 * The antenna function at one point, for each helicity configuration of the daughters 1, j and 2. Mutable, to be
 * reused.
 *
 * <p>The formulas of appendix A are written for one order of the partons and for one parent of positive helicity. They
 * {@link #add} their components under those labels, and this class turns them into the actual ones.
 */
final class DaughterHelicities {
    static final int PLUS = 1;
    static final int MINUS = -1;

    // A configuration is the set of daughters whose helicity is negative.
    static final int ONE = 4;
    static final int J = 2;
    static final int TWO = 1;
    private static final int ALL = ONE | J | TWO;

    private final double[] values = new double[ALL + 1];

    /** The daughters that get a helicity. The others' are summed over. */
    private int polarised;

    private int first;
    private int middle;
    private int last;
    private int flipped;
    private double weight;

    /** Starts a new point, at which every component will be multiplied by the weight. */
    void clear(boolean polarised1, boolean polarised2, double newWeight) {
        Arrays.fill(values, 0);
        polarised = (polarised1 ? ONE : 0) | J | (polarised2 ? TWO : 0);
        weight = newWeight;
    }

    /** Gives the actual helicity of the parent that the next formulas take to be positive. */
    void leadWith(int helicity) {
        flipped = helicity == PLUS ? 0 : ALL;
    }

    /** Gives the daughters that the three labels of the next formula stand for. */
    DaughterHelicities ordered(int newFirst, int newMiddle, int newLast) {
        first = newFirst;
        middle = newMiddle;
        last = newLast;
        return this;
    }

    void add(int hFirst, int hMiddle, int hLast, double value) {
        int negative = (hFirst == MINUS ? first : 0) | (hMiddle == MINUS ? middle : 0) | (hLast == MINUS ? last : 0);
        values[(negative ^ flipped) & polarised] += weight * value;
    }

    double get(int h1, int hj, int h2) {
        return values[(h1 == MINUS ? ONE : 0) | (hj == MINUS ? J : 0) | (h2 == MINUS ? TWO : 0)];
    }

    double sum() {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    double positiveSum() {
        double sum = 0;
        for (double value : values) {
            sum += Math.max(0, value);
        }
        return sum;
    }

    /** Picks a configuration in proportion to its component. Negative components count as zero. */
    int draw(double uniform) {
        double left = uniform * positiveSum();
        int chosen = 0;
        for (int configuration = 0; configuration <= ALL && left >= 0; configuration++) {
            if (values[configuration] > 0) {
                left -= values[configuration];
                chosen = configuration;
            }
        }
        return chosen;
    }

    int helicity(int daughter, int configuration) {
        if ((polarised & daughter) == 0) {
            return Particle.UNPOLARISED;
        }
        return (configuration & daughter) == 0 ? PLUS : MINUS;
    }
}
