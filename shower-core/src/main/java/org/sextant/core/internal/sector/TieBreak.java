package org.sextant.core.internal.sector;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Orders clusterings of exactly equal resolution by flavours and momenta alone, whatever their slots. */
final class TieBreak {
    private final FourVector p = new FourVector();
    private final FourVector q = new FourVector();

    boolean prefers(PartonState state, Branching a, Branching b) {
        int order = a.kind().compareTo(b.kind());
        order = order != 0 ? order : compare(state, a.j, b.j);
        order = order != 0 ? order : compare(state, a.one, b.one);
        order = order != 0 ? order : compare(state, a.two, b.two);
        return order < 0;
    }

    /** With flavour and transverse momentum equal, the order in the plus component is that in rapidity. */
    private int compare(PartonState state, int i, int k) {
        state.momentum(i, p);
        state.momentum(k, q);
        int order = Integer.compare(state.id(i), state.id(k));
        order = order != 0 ? order : (int) Math.signum(p.x - q.x);
        order = order != 0 ? order : (int) Math.signum(p.y - q.y);
        return order != 0 ? order : (int) Math.signum(p.plus - q.plus);
    }
}
