package org.sextant.core.internal.record;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.state.PartonState;

/** Turns the colour tags of one system into links between neighbours. Reused by one thread. */
final class ColourTags {
    private static final String REMEDY =
            "Every colour tag must join exactly two partons. The event is damaged, so generate the file again.";

    /** By slot, with the incoming particles crossed. */
    private final IntArrayList colours = new IntArrayList();

    private final IntArrayList anticolours = new IntArrayList();

    void clear() {
        colours.clear();
        anticolours.clear();
    }

    /** Notes the tags of the next slot. */
    void add(Particle p, boolean incoming) {
        colours.add(incoming ? p.anticolour() : p.colour());
        anticolours.add(incoming ? p.colour() : p.anticolour());
    }

    void addColourless() {
        colours.add(0);
        anticolours.add(0);
    }

    void link(PartonState state) {
        refuseJunctions();
        for (int i = 0; i < state.size(); i++) {
            int tag = colours.getInt(i);
            if (tag != 0) {
                int partner = anticolours.indexOf(tag);
                if (partner < 0) {
                    throw broken(tag, "has no partner");
                }
                if (partner == i) {
                    throw broken(tag, "joins a gluon to itself");
                }
                if (state.anticolourNeighbour(partner) != PartonState.NONE || anticolours.lastIndexOf(tag) != partner) {
                    throw broken(tag, "is used more than twice");
                }
                state.link(i, partner);
            }
        }
        for (int i = 0; i < state.size(); i++) {
            if (anticolours.getInt(i) != 0 && state.anticolourNeighbour(i) == PartonState.NONE) {
                throw broken(anticolours.getInt(i), "has no partner");
            }
        }
    }

    /** At a junction three colours meet, so a system that has one holds three more colours than anticolours. */
    private void refuseJunctions() {
        int excess = 0;
        for (int i = 0; i < colours.size(); i++) {
            excess += Integer.signum(colours.getInt(i)) - Integer.signum(anticolours.getInt(i));
        }
        if (excess != 0 && excess % 3 == 0) {
            throw new EventException(
                    "has a colour junction, which violates baryon number",
                    "Junctions join three colours, and an antenna joins a colour to an anticolour, so no antenna"
                            + " describes their radiation. Shower these events with Pythia.");
        }
    }

    private static EventException broken(int tag, String fault) {
        return new EventException("has a broken colour flow: colour tag " + tag + " " + fault, REMEDY);
    }
}
