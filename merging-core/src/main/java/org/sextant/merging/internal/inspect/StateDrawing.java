package org.sextant.merging.internal.inspect;

import static org.sextant.core.internal.state.PartonState.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.process.ParticleNames;

/** Draws a state as lines of ASCII: its particles, and its colour chains. Particles are numbered from 1. */
record StateDrawing(PartonState state) {
    private static final int WIDEST_CHAIN = 64;

    /** As in {@code u d~ > e+ ve g}. */
    String process() {
        StringBuilder text = new StringBuilder();
        for (int i : slots()) {
            text.append(i == PartonState.FIRST_FINAL ? " > " : " ").append(ParticleNames.of(state.id(i)));
        }
        return text.toString().strip();
    }

    List<String> particles() {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "%-12s %10s %10s %8s %8s", "", "E", "pT", "y", "phi"));
        FourVector p = new FourVector();
        for (int i : slots()) {
            state.momentum(i, p);
            double pT = Math.hypot(p.x, p.y);
            String line = String.format(Locale.ROOT, "%-12s %10.3f", label(i), p.e());
            if (!PartonState.isIncoming(i)) {
                line += String.format(Locale.ROOT, " %10.3f %8.3f", pT, Math.log(p.plus / p.minus) / 2);
                line += pT > 1e-9 * p.e() ? String.format(Locale.ROOT, " %8.3f", Math.atan2(p.y, p.x)) : "";
            }
            lines.add(line);
        }
        return lines;
    }

    /** Open chains from their colour ends, then the loops of gluons. */
    List<String> chains() {
        List<String> lines = new ArrayList<>();
        boolean[] drawn = new boolean[state.size()];
        for (int i : slots()) {
            if (state.colourNeighbour(i) != NONE && state.anticolourNeighbour(i) == NONE) {
                chain(i, drawn, lines);
            }
        }
        for (int i : slots()) {
            if (state.colourNeighbour(i) != NONE && !drawn[i]) {
                chain(i, drawn, lines);
            }
        }
        return lines;
    }

    private void chain(int first, boolean[] drawn, List<String> lines) {
        StringBuilder line = new StringBuilder("colour: ");
        int i = first;
        for (; i != NONE && !drawn[i]; i = state.colourNeighbour(i)) {
            if (line.length() > WIDEST_CHAIN) {
                lines.add(line.toString());
                line = new StringBuilder("       ");
            }
            drawn[i] = true;
            line.append(i == first ? "" : " --- ").append(label(i));
        }
        lines.add(line + (i == first ? " --- back to " + number(first) : ""));
    }

    private String label(int i) {
        return number(i) + ":" + ParticleNames.of(state.id(i)) + (PartonState.isIncoming(i) ? "(in)" : "");
    }

    private int number(int i) {
        return state.isDecay() && i > 0 ? i : i + 1;
    }

    /** A decay has nothing in slot 1. */
    private List<Integer> slots() {
        List<Integer> slots = new ArrayList<>();
        for (int i = 0; i < state.size(); i++) {
            if (i != 1 || !state.isDecay()) {
                slots.add(i);
            }
        }
        return slots;
    }
}
