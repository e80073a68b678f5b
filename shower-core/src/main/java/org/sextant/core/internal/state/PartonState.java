package org.sextant.core.internal.state;

import java.util.Arrays;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.Spin;

/**
 * The particles of one showering system, with their momenta and leading-colour flow. Mutable, and owned by one thread.
 *
 * <p>Slots 0 and 1 are the incoming particles along +z and -z, in the beams' centre-of-mass frame. A decay has its
 * resonance at rest in slot 0 and nothing in slot 1. All later slots are final.
 *
 * <p>Colour is kept as links between neighbours, with the incoming partons crossed to the final state: a chain runs
 * from a quark through gluons and other octets to an antiquark, or closes on itself.
 */
public final class PartonState {
    /** No such neighbour. */
    public static final int NONE = -1;

    /** The first final slot. */
    public static final int FIRST_FINAL = 2;

    /** An invariant below this share of its terms has lost four digits, and is computed in another way. */
    private static final double COLLINEAR = 1e-4;

    private static final int STRIDE = 5;
    private static final int PLUS = 0;
    private static final int MINUS = 1;
    private static final int X = 2;
    private static final int Y = 3;
    private static final int MASS2 = 4;
    private static final int LABELS = 8;
    private static final int ID = 0;
    private static final int COLOUR = 1;
    private static final int ANTICOLOUR = 2;
    private static final int HELICITY = 3;
    private static final int DECAY = 4;
    private static final int REP = 5;

    private static final int SPIN = 7;

    /** The origin, shifted past two flags. */
    private static final int LINEAGE = 6;

    private static final int BRANCHED = 1;
    private static final int EMITTED = 2;
    private static final int FLAG_BITS = 2;

    private double[] momenta = new double[32 * STRIDE];
    private int[] labels = new int[32 * LABELS];
    private int size;
    private boolean isDecay;
    private boolean isPolarised;

    /** Empties the state; the caller then adds slots 0 and 1 first. */
    public void clear(boolean decay) {
        size = 0;
        isDecay = decay;
        isPolarised = false;
    }

    public void copyFrom(PartonState other) {
        copyLabelsFrom(other);
        System.arraycopy(other.momenta, 0, momenta, 0, size * STRIDE);
    }

    /** Copies everything but the momenta and masses, which are left undefined. */
    public void copyLabelsFrom(PartonState other) {
        reserve(other.size);
        size = other.size;
        isDecay = other.isDecay;
        isPolarised = other.isPolarised;
        System.arraycopy(other.labels, 0, labels, 0, size * LABELS);
    }

    /** Appends an unpolarised particle with no momentum and no colour links, and returns its slot. */
    public int add(int id, double mass2) {
        reserve(size + 1);
        int at = size * STRIDE;
        momenta[at + PLUS] = 0;
        momenta[at + MINUS] = 0;
        momenta[at + X] = 0;
        momenta[at + Y] = 0;
        momenta[at + MASS2] = mass2;
        int label = size * LABELS;
        labels[label + ID] = id;
        labels[label + REP] = ColourRep.ofCode(id).bits;
        labels[label + COLOUR] = NONE;
        labels[label + ANTICOLOUR] = NONE;
        labels[label + HELICITY] = Particle.UNPOLARISED;
        labels[label + DECAY] = NONE;
        labels[label + SPIN] = Spin.FERMION.states;
        labels[label + LINEAGE] = NONE << FLAG_BITS;
        return size++;
    }

    /** Removes a final particle to which nothing is linked any more. The last particle takes its slot. */
    public void remove(int i) {
        int last = --size;
        if (i == last) {
            return;
        }
        System.arraycopy(momenta, last * STRIDE, momenta, i * STRIDE, STRIDE);
        System.arraycopy(labels, last * LABELS, labels, i * LABELS, LABELS);
        if (colourNeighbour(i) != NONE) {
            link(i, colourNeighbour(i));
        }
        if (anticolourNeighbour(i) != NONE) {
            link(anticolourNeighbour(i), i);
        }
    }

    private void reserve(int slots) {
        if (slots * LABELS > labels.length) {
            momenta = Arrays.copyOf(momenta, 2 * slots * STRIDE);
            labels = Arrays.copyOf(labels, 2 * slots * LABELS);
        }
    }

    public int size() {
        return size;
    }

    public boolean isDecay() {
        return isDecay;
    }

    /** Whether the helicities count. If not, the state showers unpolarised, whatever they say. */
    public boolean isPolarised() {
        return isPolarised;
    }

    public void setPolarised(boolean polarised) {
        isPolarised = polarised;
    }

    public static boolean isIncoming(int i) {
        return i < FIRST_FINAL;
    }

    public int id(int i) {
        return labels[i * LABELS + ID];
    }

    /** The flavour of a parton with the incoming ones crossed to the final state. */
    public int crossedId(int i) {
        return isIncoming(i) ? Pdg.anti(id(i)) : id(i);
    }

    public boolean isGluon(int i) {
        return id(i) == Pdg.GLUON;
    }

    public boolean isColoured(int i) {
        return colourNeighbour(i) != NONE || anticolourNeighbour(i) != NONE;
    }

    /** The particle's own colour representation, which is not crossed for an incoming one. */
    public ColourRep colourRep(int i) {
        return ColourRep.ofBits(labels[i * LABELS + REP]);
    }

    /** Whether the particle has two colour neighbours, and so two antennae. */
    public boolean isOctet(int i) {
        return labels[i * LABELS + REP] == ColourRep.OCTET.bits;
    }

    /** Overrides the representation that {@link #add} takes from a Standard Model code. */
    public void setColourRep(int i, ColourRep rep) {
        labels[i * LABELS + REP] = rep.bits;
    }

    /** The spin that shapes a heavy coloured particle's radiation. It is a fermion's unless set, for a gluon too. */
    public Spin heavySpin(int i) {
        return Spin.ofStates(labels[i * LABELS + SPIN]);
    }

    public void setHeavySpin(int i, Spin spin) {
        labels[i * LABELS + SPIN] = spin.states;
    }

    /** Turns the particle into a Standard Model one, as a branching does. */
    public void setFlavour(int i, int id, double mass2) {
        labels[i * LABELS + ID] = id;
        setColourRep(i, ColourRep.ofCode(id));
        momenta[i * STRIDE + MASS2] = mass2;
    }

    /** The parton that carries the anticolour to i's colour, or {@link #NONE}. */
    public int colourNeighbour(int i) {
        return labels[i * LABELS + COLOUR];
    }

    /** The parton that carries the colour to i's anticolour, or {@link #NONE}. */
    public int anticolourNeighbour(int i) {
        return labels[i * LABELS + ANTICOLOUR];
    }

    /** The one neighbour of a quark or an antiquark. */
    public int neighbourOfQuark(int i) {
        return Math.max(colourNeighbour(i), anticolourNeighbour(i));
    }

    /** Connects the colour of one parton to the anticolour of another. */
    public void link(int colour, int anticolour) {
        labels[colour * LABELS + COLOUR] = anticolour;
        labels[anticolour * LABELS + ANTICOLOUR] = colour;
    }

    public void dropColour(int i) {
        labels[i * LABELS + COLOUR] = NONE;
    }

    public void dropAnticolour(int i) {
        labels[i * LABELS + ANTICOLOUR] = NONE;
    }

    /** +1, -1 or {@link Particle#UNPOLARISED}; the physical helicity for incoming particles too. */
    public int helicity(int i) {
        return labels[i * LABELS + HELICITY];
    }

    public void setHelicity(int i, int helicity) {
        labels[i * LABELS + HELICITY] = helicity;
    }

    /** The number of the system into which a final resonance decays, or {@link #NONE}. */
    public int decaySystem(int i) {
        return labels[i * LABELS + DECAY];
    }

    public void setDecaySystem(int i, int system) {
        labels[i * LABELS + DECAY] = system;
    }

    /** The line of the input, from 0, that particle i is or, if it {@link #isEmitted}, comes from; or {@link #NONE}. */
    public int origin(int i) {
        return labels[i * LABELS + LINEAGE] >> FLAG_BITS;
    }

    public void setOrigin(int i, int line) {
        labels[i * LABELS + LINEAGE] = line << FLAG_BITS;
    }

    /** Whether a branching made particle i. */
    public boolean isEmitted(int i) {
        return (labels[i * LABELS + LINEAGE] & EMITTED) != 0;
    }

    /** Notes that a branching made particle j, which takes the origin of another. */
    public void setEmitted(int j, int emitter) {
        labels[j * LABELS + LINEAGE] = labels[emitter * LABELS + LINEAGE] | EMITTED | BRANCHED;
    }

    /** Whether particle i was one of the partons of a branching or a clustering. */
    public boolean hasBranched(int i) {
        return (labels[i * LABELS + LINEAGE] & BRANCHED) != 0;
    }

    public void setBranched(int i) {
        labels[i * LABELS + LINEAGE] |= BRANCHED;
    }

    public double mass2(int i) {
        return momenta[i * STRIDE + MASS2];
    }

    /** Twice the energy of an incoming parton: its momentum fraction times the beams' total energy. */
    public double beamComponent(int side) {
        return side == 0 ? momenta[PLUS] : momenta[STRIDE + MINUS];
    }

    /** s_ij = 2 p_i.p_j, eq. (2.2). Exactly symmetric in i and j. */
    public double invariant(int i, int j) {
        double[] p = momenta;
        int a = i * STRIDE;
        int b = j * STRIDE;
        double lightCone = p[a + PLUS] * p[b + MINUS] + p[a + MINUS] * p[b + PLUS];
        double s = lightCone - 2 * (p[a + X] * p[b + X] + p[a + Y] * p[b + Y]);
        return s < COLLINEAR * lightCone ? collinearInvariant(a, b) : s;
    }

    /** The same as a sum of squares. At a small angle its relative error grows as 1/theta, and not as 1/theta^2. */
    private double collinearInvariant(int a, int b) {
        double[] p = momenta;
        double plusA = p[a + PLUS];
        double plusB = p[b + PLUS];
        double dx = plusB * p[a + X] - plusA * p[b + X];
        double dy = plusB * p[a + Y] - plusA * p[b + Y];
        double masses = plusB * plusB * p[a + MASS2] + plusA * plusA * p[b + MASS2];
        return (dx * dx + dy * dy + masses) / (plusA * plusB);
    }

    /** Copies the momentum of particle i into the given vector, and returns that. */
    public FourVector momentum(int i, FourVector into) {
        int at = i * STRIDE;
        return into.set(momenta[at + PLUS], momenta[at + MINUS], momenta[at + X], momenta[at + Y]);
    }

    /** Stores a momentum. Its smaller light-cone component is recomputed, so rounding never moves it off its shell. */
    public void setMomentum(int i, FourVector p) {
        int at = i * STRIDE;
        double mT2 = momenta[at + MASS2] + p.x * p.x + p.y * p.y;
        boolean forward = p.plus >= p.minus;
        double smaller = mT2 / (forward ? p.plus : p.minus);
        momenta[at + PLUS] = forward ? p.plus : smaller;
        momenta[at + MINUS] = forward ? smaller : p.minus;
        momenta[at + X] = p.x;
        momenta[at + Y] = p.y;
    }

    /** The number of final gluons and quarks up to b. */
    public int finalPartons() {
        int count = 0;
        for (int i = FIRST_FINAL; i < size; i++) {
            count += Pdg.isParton(id(i)) ? 1 : 0;
        }
        return count;
    }

    /** The number of final particles with this PDG code. */
    public int countFinal(int id) {
        int count = 0;
        for (int i = FIRST_FINAL; i < size; i++) {
            count += id(i) == id ? 1 : 0;
        }
        return count;
    }
}
