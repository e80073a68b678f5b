package org.sextant.validation.internal.uniqueness;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Pairs the particles of two states, whatever their order, and measures how far the states are apart. */
final class StateMatch {
    private final FourVector p = new FourVector();
    private final FourVector q = new FourVector();
    private int[] partners = new int[0];

    /**
     * The largest difference in a momentum component, over the particle's energy. Infinite if flavours or colour flow
     * differ.
     */
    double deviation(PartonState expected, PartonState found) {
        if (expected.size() != found.size()) {
            return Double.POSITIVE_INFINITY;
        }
        partners = new int[expected.size()];
        double worst = 0;
        for (int i = 0; i < expected.size(); i++) {
            partners[i] = PartonState.isIncoming(i) ? i : nearest(expected, i, found);
            worst = Math.max(worst, distance(expected, i, found, partners[i]));
        }
        return hasSameColourFlow(expected, found) ? worst : Double.POSITIVE_INFINITY;
    }

    /** The slot in the last found state of a particle of the last expected one. */
    int partner(int i) {
        return i == PartonState.NONE ? i : partners[i];
    }

    private int nearest(PartonState expected, int i, PartonState found) {
        int nearest = i;
        double least = Double.POSITIVE_INFINITY;
        for (int k = PartonState.FIRST_FINAL; k < found.size(); k++) {
            double distance = distance(expected, i, found, k);
            if (distance < least) {
                least = distance;
                nearest = k;
            }
        }
        return nearest;
    }

    private double distance(PartonState expected, int i, PartonState found, int k) {
        if (expected.id(i) != found.id(k) || expected.decaySystem(i) != found.decaySystem(k)) {
            return Double.POSITIVE_INFINITY;
        }
        if (expected.isDecay() && i == 1) {
            return 0; // the empty slot
        }
        double energy = expected.momentum(i, p).e();
        p.add(-1, found.momentum(k, q));
        return Math.max(Math.max(Math.abs(p.x), Math.abs(p.y)), Math.max(Math.abs(p.z()), Math.abs(p.e()))) / energy;
    }

    private boolean hasSameColourFlow(PartonState expected, PartonState found) {
        for (int i = 0; i < expected.size(); i++) {
            if (found.colourNeighbour(partner(i)) != partner(expected.colourNeighbour(i))
                    || found.anticolourNeighbour(partner(i)) != partner(expected.anticolourNeighbour(i))) {
                return false;
            }
        }
        return true;
    }
}
