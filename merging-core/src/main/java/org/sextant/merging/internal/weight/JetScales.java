package org.sextant.merging.internal.weight;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;

/**
 * The merging scale's own measure of each state of a kept event's hard system: those of its history, and the one that
 * its shower makes first. In these the samples meet at a sharp edge, which later branchings would blur. Owned by one
 * thread, and valid until the next event.
 */
public final class JetScales {
    private final MergingScale scale;
    private final JetMeasures measures = new JetMeasures();

    /**
     * By the number of extra jets, from 0; NaN for a state that the history does not reach, or that is inside a pair.
     */
    private final DoubleArrayList scales = new DoubleArrayList();

    private boolean ordered;

    public JetScales(MergingScale scale) {
        this.scale = scale;
    }

    /** In GeV, for the state with this many extra jets; NaN if there is none. */
    public double of(int jets) {
        return jets < scales.size() ? scales.getDouble(jets) : Double.NaN;
    }

    /** Whether the shower could have made the event: its history reaches the Born, by steps of falling scale. */
    public boolean isOrdered() {
        return ordered;
    }

    /** Before the shower changes the event. */
    public void start(History history, int jets) {
        scales.clear();
        ordered = history.isComplete() && history.isReachableFrom(0);
        for (int i = 0; i <= jets - history.steps(); i++) {
            scales.add(Double.NaN);
        }
        for (int i = 1; i <= history.steps(); i++) {
            if (history.isInsidePair(i)) {
                scales.add(Double.NaN);
            } else {
                add(history.state(i), history.pT2(i));
            }
        }
    }

    /** Adds the state that the shower makes first, by a step of one or two branchings. */
    public void addStep(PartonState state, double pT2, int branchings) {
        if (branchings == 2) {
            scales.add(Double.NaN);
        }
        add(state, pT2);
    }

    private void add(PartonState state, double pT2) {
        scales.add(Math.sqrt(scale.measure2(state, pT2, measures)));
    }
}
