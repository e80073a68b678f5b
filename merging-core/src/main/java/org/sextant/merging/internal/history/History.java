package org.sextant.merging.internal.history;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.state.PartonState;

/**
 * The one shower history of a system. Its states run from the Born, S_0, to the event, S_n; step i leads from S_(i-1)
 * to S_i. Reused by one thread: the contents hold until the next {@link #build}, and S_n is the caller's own state.
 */
public final class History {
    /** A state, with the step that led to it. */
    private static final class Node {
        private PartonState state = new PartonState();
        private final Invariants invariants = new Invariants();
        private double pT2;
        private double resolution2;
    }

    private final SectorFunction sector = new SectorFunction();
    private final BranchingMaps maps = new BranchingMaps();

    /** From the event back. */
    private final List<Node> nodes = new ArrayList<>(List.of(new Node()));

    private int steps;
    private boolean complete;
    private double pairFloor2 = Double.POSITIVE_INFINITY;

    /** Undoes the state's sector, again and again, until no clustering is allowed. */
    public History build(PartonState event, Born born) {
        steps = 0;
        Node node = nodes.get(0);
        node.state = event;
        for (Branching last = sector.of(event, born); last != null; last = sector.ofClustered(node.state, born)) {
            Invariants found = last.invariants;
            node.invariants
                    .of(found.kind, found.m1Sq, found.mjSq, found.m2Sq)
                    .fromDaughters(found.s1j, found.sj2, found.s12);
            node.pT2 = last.invariants.pT2();
            node.resolution2 = last.invariants.resolution2();
            if (++steps == nodes.size()) {
                nodes.add(new Node());
            }
            maps.cluster(node.state, last, nodes.get(steps).state);
            node = nodes.get(steps);
        }
        complete = node.state.finalPartons() == born.partons();
        return this;
    }

    /** Takes a state as it stands, with no step. */
    public History standing(PartonState state) {
        steps = 0;
        nodes.get(0).state = state;
        complete = true;
        return this;
    }

    /** Sets p_0^2, the scale at which S_0 starts to shower. The effective scales need it. */
    public void setStart2(double start2) {
        node(0).pT2 = start2;
    }

    /** Gives the pT^2 above which the shower makes unordered pairs. Until then, it is taken to make none. */
    public void setPairFloor2(double floor2) {
        pairFloor2 = floor2;
    }

    /** The number of steps, n. An unordered pair counts as two. */
    public int steps() {
        return steps;
    }

    /** Whether S_0 is the process's Born. If not, it is the last state that has a clustering undone. */
    public boolean isComplete() {
        return complete;
    }

    public PartonState state(int i) {
        return node(i).state;
    }

    /** The kind of step i, from 1. */
    public BranchingKind kind(int i) {
        return node(i).invariants.kind;
    }

    /** The invariants of step i, from 1. */
    public Invariants invariants(int i) {
        return node(i).invariants;
    }

    /** p_i^2, the evolution scale of step i, or the start for i = 0. */
    public double pT2(int i) {
        return node(i).pT2;
    }

    public double resolution2(int i) {
        return node(i).resolution2;
    }

    /** t_i^2, the largest of p_i^2 to p_n^2. An unordered step is thus at the scale of the harder step after it. */
    public double effective2(int i) {
        double largest = 0;
        for (int later = i; later <= steps; later++) {
            largest = Math.max(largest, pT2(later));
        }
        return largest;
    }

    /** Whether p_i > p_(i+1) > ... > p_n. */
    public boolean isOrderedFrom(int i) {
        for (int later = i + 1; later <= steps; later++) {
            if (!(pT2(later - 1) > pT2(later))) {
                return false;
            }
        }
        return true;
    }

    /**
     * The state from which the shower comes to S_i, for i from 1, if it makes S_i as such. That is S_(i-2) if step i is
     * harder than step i - 1 and above the floor, for then the two are an unordered pair. Otherwise it is S_(i-1).
     */
    public int before(int i) {
        return i >= 2 && pT2(i) > pT2(i - 1) && pT2(i) > pairFloor2 ? i - 2 : i - 1;
    }

    /** Whether S_i lies between the two branchings of a pair. The pairs are found from the event back. */
    public boolean isInsidePair(int i) {
        int made = steps;
        while (made > i) {
            made = before(made);
        }
        return made < i;
    }

    /** Whether step i, from 1, is either branching of a pair. */
    public boolean isInPair(int i) {
        return isInsidePair(i) || isInsidePair(i - 1);
    }

    /** Whether a shower of S_i that starts at p_i can make the event, by single branchings and pairs. */
    public boolean isReachableFrom(int i) {
        int made = steps;
        while (made > i && pT2(before(made)) > pT2(made)) {
            made = before(made);
        }
        return made == i;
    }

    private Node node(int i) {
        return nodes.get(steps - i);
    }
}
