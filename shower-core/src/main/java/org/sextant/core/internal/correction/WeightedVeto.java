package org.sextant.core.internal.correction;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * The weighted veto algorithm (Hoeche, Schumann and Siegert, arXiv:0912.3501; Lonnblad, arXiv:1211.7204). A trial that
 * is accepted with the probability q in place of p gets the weight p / q if it is, and (1 - p) / (1 - q) if it is not.
 */
final class WeightedVeto {
    private double weight = 1;
    private double ofTrial = 1;
    private long weighted;

    /** Up to one, q = p and nothing is weighted. Above, q = p / (2 p - 1) gives the weights the least variance. */
    boolean accepts(double p, UniformRandomProvider random) {
        if (p <= 1) {
            return random.nextDouble() < p;
        }
        weighted++;
        double spread = 2 * p - 1;
        boolean accepted = random.nextDouble() * spread < p;
        weight *= accepted ? spread : -spread;
        ofTrial *= spread;
        return accepted;
    }

    /** Starts on a trial, which can meet several vetoes. */
    void startTrial() {
        ofTrial = 1;
    }

    /** The weight of that trial alone, if it has passed them all. */
    double ofTrial() {
        return ofTrial;
    }

    /** The number of trials so far that had a weight. */
    long weighted() {
        return weighted;
    }

    /** The product of the weights since the last call. */
    double takeWeight() {
        double product = weight;
        weight = 1;
        return product;
    }
}
