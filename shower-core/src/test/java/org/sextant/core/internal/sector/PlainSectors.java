package org.sextant.core.internal.sector;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;
import static org.sextant.core.internal.state.PartonState.NONE;
import static org.sextant.core.internal.state.PartonState.isIncoming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;

/**
 * The sector of a state, the obvious way: list all candidates, build each result with colour tags, and keep the least
 * resolved of those that the process has. It covers processes of one colour-singlet piece and at most one W.
 */
record PlainSectors(PartonState state, Born born) {
    record Candidate(BranchingKind kind, int one, int j, int two) {}

    /** A parton crossed to the final state. A tag is the slot of its link's colour end. */
    private record Leg(int id, boolean incoming, int colour, int anticolour) {
        boolean touches(Leg other) {
            return (colour != NONE && colour == other.anticolour)
                    || (id != Pdg.GLUON && Math.abs(id) == Math.abs(other.id))
                    || (anticolour != NONE && anticolour == other.colour);
        }
    }

    Optional<Candidate> sector() {
        return candidates().stream().filter(this::isAllowed).min(Comparator.comparingDouble(this::resolution2));
    }

    private List<Candidate> candidates() {
        List<Candidate> all = new ArrayList<>();
        for (int j = FIRST_FINAL; j < state.size(); j++) {
            int i = state.anticolourNeighbour(j);
            int k = state.colourNeighbour(j);
            if (state.isGluon(j) && i != k) {
                all.add(isIncoming(k) && k < i ? candidate("EMISSION", k, j, i) : candidate("EMISSION", i, j, k));
            }
            for (int p = 0; p < state.size() && Pdg.isLightQuark(state.id(j)); p++) {
                addWithPartner(j, p, all);
            }
        }
        return all;
    }

    private void addWithPartner(int j, int p, List<Candidate> all) {
        int neighbour = state.neighbourOfQuark(j);
        if (!isIncoming(p) && state.id(p) == -state.id(j) && neighbour != p) {
            all.add(
                    isIncoming(neighbour)
                            ? candidate("SPLITTING", neighbour, j, p)
                            : candidate("SPLITTING", p, j, neighbour));
        } else if (isIncoming(p) && state.isGluon(p) && neighbour == p) {
            int other = state.colourNeighbour(p) + state.anticolourNeighbour(p) - j;
            all.add(candidate("QUARK_FROM_GLUON", p, j, other));
        } else if (isIncoming(p) && state.id(p) == state.id(j) && neighbour != p) {
            all.add(candidate("GLUON_FROM_QUARK", p, j, neighbour));
            all.add(candidate("GLUON_FROM_QUARK", p, j, state.neighbourOfQuark(p)));
        }
    }

    private Candidate candidate(String change, int one, int j, int two) {
        String geometry = !isIncoming(one) ? "FF" : isIncoming(two) ? "II" : state.isDecay() ? "RF" : "IF";
        return new Candidate(BranchingKind.valueOf(geometry + "_" + change), one, j, two);
    }

    /** Eqs. (3.25) to (3.28). */
    private double resolution2(Candidate c) {
        double s1j = invariant(c.one, c.j);
        double sj2 = invariant(c.j, c.two);
        double s12 = invariant(c.one, c.two);
        double m2 = state.mass2(c.j);
        double s =
                switch (c.kind.geometry) {
                    case FF -> s1j + sj2 + s12 + 2 * m2;
                    case RF, IF -> s1j + s12;
                    case II -> s12;
                };
        return switch (c.kind) {
            case FF_EMISSION, RF_EMISSION, IF_EMISSION, II_EMISSION -> s1j * sj2 / s;
            case FF_SPLITTING -> (s1j + 2 * m2) * Math.sqrt((sj2 + m2) / s);
            case RF_SPLITTING, IF_SPLITTING -> (sj2 + 2 * m2) * Math.sqrt((s1j - m2) / s);
            case IF_QUARK_FROM_GLUON -> s1j * Math.sqrt((sj2 + m2) / s);
            case IF_GLUON_FROM_QUARK -> (s1j - m2) * Math.sqrt((sj2 + m2) / s);
            case II_QUARK_FROM_GLUON -> s1j * Math.sqrt((sj2 - m2) / s);
            case II_GLUON_FROM_QUARK -> (s1j - m2) * Math.sqrt((sj2 - m2) / s);
        };
    }

    private double invariant(int i, int k) {
        return 2 * States.momentum(state, i).dot(States.momentum(state, k));
    }

    private boolean isAllowed(Candidate c) {
        List<Leg> legs = result(c);
        List<Integer> finals = new ArrayList<>(legs.stream()
                .filter(leg -> !leg.incoming && Pdg.isParton(leg.id))
                .map(Leg::id)
                .toList());
        long gluons = legs.stream().filter(leg -> leg.id == Pdg.GLUON).count();
        long lines = (legs.size() - gluons) / 2;
        boolean isLoneLineAtTheHiggs = born.gluonFusion() && gluons == 0 && lines == 1;
        return finals.size() >= born.partons()
                && born.namedQuarks().intStream().boxed().allMatch(finals::remove)
                && lines >= born.quarkLines()
                && !isLoneLineAtTheHiggs
                && hangTogether(legs);
    }

    /** Merges j into one neighbour or its partner. The tag that they share, if any, disappears. */
    private List<Leg> result(Candidate c) {
        int partner = c.kind.splitsSecond() ? c.two : c.one;
        List<Leg> legs = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            if (state.isColoured(i) && i != c.j) {
                legs.add(i == partner ? merged(leg(partner), leg(c.j)) : leg(i));
            }
        }
        return legs;
    }

    private static Leg merged(Leg p, Leg j) {
        int id = j.id == Pdg.GLUON ? p.id : p.id == Pdg.GLUON ? j.id : Pdg.GLUON;
        if (p.colour != NONE && p.colour == j.anticolour) {
            return new Leg(id, p.incoming, j.colour, p.anticolour);
        }
        if (j.colour != NONE && j.colour == p.anticolour) {
            return new Leg(id, p.incoming, p.colour, j.anticolour);
        }
        return new Leg(id, p.incoming, Math.max(p.colour, j.colour), Math.max(p.anticolour, j.anticolour));
    }

    private Leg leg(int i) {
        int colour = state.colourNeighbour(i) == NONE ? NONE : i;
        return new Leg(state.crossedId(i), isIncoming(i), colour, state.anticolourNeighbour(i));
    }

    private static boolean hangTogether(List<Leg> legs) {
        List<Leg> reached = new ArrayList<>(legs.subList(0, 1));
        for (int n = 0; n < reached.size(); n++) {
            Leg from = reached.get(n);
            reached.addAll(legs.stream()
                    .filter(leg -> from.touches(leg) && !reached.contains(leg))
                    .toList());
        }
        return reached.size() == legs.size();
    }
}
