package org.sextant.merging.internal.correction;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.me.PhaseSpacePoint;

/** A shower state as matrix elements see it. Mutable, and reused by one thread. */
final class StatePoint implements PhaseSpacePoint {
    private static final class Leg {
        final FourVector p = new FourVector();
        int id;
        double mass;
        int helicity;
        int neighbour;
        boolean coloured;
    }

    /** Colourless particles within this many GeV of the Higgs mass can be its decay products. */
    private static final double HIGGS_WINDOW = 1;

    private final FourVector total = new FourVector();
    private Leg[] legs = new Leg[0];
    private int size;
    private int incoming;

    StatePoint of(PartonState state) {
        reserve(state.size());
        incoming = state.isDecay() ? 1 : 2;
        int gap = FIRST_FINAL - incoming;
        size = state.size() - gap;
        for (int i = 0; i < size; i++) {
            int slot = i < incoming ? i : i + gap;
            int neighbour = state.colourNeighbour(slot);
            Leg leg = legs[i];
            state.momentum(slot, leg.p);
            leg.id = state.id(slot);
            leg.mass = Math.sqrt(state.mass2(slot));
            // A decay's resonance is at rest, where a helicity means nothing.
            leg.helicity = state.isPolarised() && !(state.isDecay() && i == 0) ? state.helicity(slot) : UNPOLARISED;
            leg.neighbour = neighbour >= FIRST_FINAL ? neighbour - gap : neighbour;
            leg.coloured = state.isColoured(slot);
        }
        giveTopsOneMass();
        return this;
    }

    /**
     * Decayed tops have Breit-Wigner masses, but a quark line is gauge invariant only with one. So a pair gets its mean
     * mass, and keeps its total momentum and its axis.
     */
    private void giveTopsOneMass() {
        int top = findFinal(Pdg.TOP);
        int antitop = findFinal(-Pdg.TOP);
        if (top == NONE || antitop == NONE || legs[top].mass == legs[antitop].mass) {
            return;
        }
        Leg t = legs[top];
        Leg tBar = legs[antitop];
        double s = total.setSum(1, t.p, 1, tBar.p).mass2();
        double difference = t.mass - tBar.mass;
        double stretch = Math.sqrt(s / (s - difference * difference));
        double along = 0.5 - stretch * t.p.dot(total) / s;
        t.p.setSum(stretch, t.p, along, total);
        tBar.p.setSum(1, total, -1, t.p);
        t.mass = (t.mass + tBar.mass) / 2;
        tBar.mass = t.mass;
    }

    /** A scalar's decay factorises, so colourless particles that have its mass are replaced by the Higgs boson. */
    void joinHiggsDecay(double higgsMass) {
        total.set(0, 0, 0, 0);
        int first = NONE;
        for (int i = size - 1; i >= incoming; i--) {
            if (!legs[i].coloured) {
                total.add(1, legs[i].p);
                first = i;
            }
        }
        double mass = Math.sqrt(total.mass2());
        if (first == NONE || !(Math.abs(mass - higgsMass) < HIGGS_WINDOW)) {
            return;
        }
        legs[first].p.set(total);
        legs[first].id = Pdg.HIGGS;
        legs[first].mass = mass;
        legs[first].helicity = UNPOLARISED;
        for (int i = size - 1; i > first; i--) {
            if (!legs[i].coloured) {
                remove(i);
            }
        }
    }

    /** Exchanges the momenta of the only two leptons, if just one chirality of theirs counts. False if none was. */
    boolean exchangeChiralLeptons() {
        int count = 0;
        int first = NONE;
        int last = NONE;
        for (int i = 0; i < size; i++) {
            if (Pdg.isLepton(legs[i].id)) {
                first = count++ == 0 ? i : first;
                last = i;
            }
        }
        if (count != 2 || (first < incoming) != (last < incoming)) {
            return false;
        }
        Leg a = legs[first];
        Leg b = legs[last];
        if (a.id % 2 != 0 && b.id % 2 != 0 && a.helicity == UNPOLARISED) {
            return false;
        }
        total.set(a.p);
        a.p.set(b.p);
        b.p.set(total);
        double mass = a.mass;
        a.mass = b.mass;
        b.mass = mass;
        return true;
    }

    boolean has(int id) {
        return legs[0].id == id || findFinal(id) != NONE;
    }

    private int findFinal(int id) {
        for (int i = incoming; i < size; i++) {
            if (legs[i].id == id) {
                return i;
            }
        }
        return NONE;
    }

    /** The last leg takes the place of a colourless one. */
    private void remove(int i) {
        Leg removed = legs[i];
        legs[i] = legs[--size];
        legs[size] = removed;
        for (int other = 0; other < size; other++) {
            if (legs[other].neighbour == size) {
                legs[other].neighbour = i;
            }
        }
    }

    private void reserve(int count) {
        int had = legs.length;
        if (count > had) {
            legs = Arrays.copyOf(legs, 2 * count);
            for (int i = had; i < legs.length; i++) {
                legs[i] = new Leg();
            }
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int incoming() {
        return incoming;
    }

    @Override
    public int id(int i) {
        return legs[i].id;
    }

    @Override
    public double e(int i) {
        return legs[i].p.e();
    }

    @Override
    public double px(int i) {
        return legs[i].p.x;
    }

    @Override
    public double py(int i) {
        return legs[i].p.y;
    }

    @Override
    public double pz(int i) {
        return legs[i].p.z();
    }

    @Override
    public double mass(int i) {
        return legs[i].mass;
    }

    @Override
    public int helicity(int i) {
        return legs[i].helicity;
    }

    @Override
    public int colourNeighbour(int i) {
        return legs[i].neighbour;
    }
}
