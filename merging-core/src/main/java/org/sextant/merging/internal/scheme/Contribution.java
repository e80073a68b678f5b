package org.sextant.merging.internal.scheme;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.JetScales;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.merging.internal.weight.WeightLayout;

/** One output event, as a scheme leaves it. Mutable, and reused for the thread's next event. */
public final class Contribution implements BranchingListener {
    /** The shower's branchings in the order in which they were made, system after system. */
    public final List<BranchingKind> kinds = new ArrayList<>();

    public final DoubleArrayList scales2 = new DoubleArrayList();

    private final double[] weights;
    private final DoubleArrayList restart2 = new DoubleArrayList();
    private Systems systems = new Systems();
    private int jets;
    private @Nullable JetScales jetScales;
    private boolean measured;

    Contribution(WeightLayout layout) {
        weights = new double[layout.ownSize()];
    }

    void start(Systems showered, int extraJets) {
        systems = showered;
        jets = extraJets;
        setWeight(1);
        measured = false;
        restart2.clear();
        kinds.clear();
        scales2.clear();
    }

    public Systems systems() {
        return systems;
    }

    /** The extra jets of the state that was showered. */
    public int jets() {
        return jets;
    }

    /** Factors on the input event's weight: the nominal one and the variations, in the {@link WeightLayout}. */
    public double[] weights() {
        return weights;
    }

    /** The nominal weight. It is zero if the event counts at other merging scales only. */
    public double weight() {
        return weights[WeightLayout.NOMINAL];
    }

    /** Gives all weights one value. */
    void setWeight(double weight) {
        Arrays.fill(weights, weight);
    }

    /** If the event stops at the merging scale: the pT^2 from which a system's shower is to go on. */
    public double restart2(int system) {
        return restart2.getDouble(system);
    }

    /** Gives the next system its restart scale. */
    void stopAt(double pT2) {
        restart2.add(pT2);
    }

    /** The merging measures of its states; null unless they were asked for. */
    public @Nullable JetScales jetScales() {
        return measured ? jetScales : null;
    }

    /** Measures the states of the hard system's history. Call it before the shower changes the event. */
    void measureJets(MergingScale scale, History history, int hardJets) {
        if (jetScales == null) {
            jetScales = new JetScales(scale);
        }
        measured = true;
        jetScales.start(history, hardJets);
    }

    /** Goes on from the first step of a system's shower, which the state has made, or stops there. */
    void goOn(Shower shower, PartonState state, Born born, double first2, int branchings, boolean stops) {
        JetScales measures = jetScales();
        if (measures != null && !state.isDecay()) {
            measures.addStep(state, first2, branchings);
        }
        if (stops) {
            stopAt(first2);
        } else {
            shower.resume(state, born, first2, branchings, this);
        }
    }

    @Override
    public void branched(BranchingKind kind, double pT2) {
        kinds.add(kind);
        scales2.add(pT2);
    }
}
