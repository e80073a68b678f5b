package org.sextant.me.internal;

/**
 * All that decides which currents a matrix element needs, and so the key of a {@link Plan}. Momenta, masses, couplings,
 * the names of the flavours and the crossing are not part of it. Mutable, so that a look-up allocates nothing.
 *
 * <p>All particles are crossed to the final state and numbered as legs: the quarks, the antiquarks, the gluons, and
 * then the boson or the lepton and antilepton. For one colour flow, string i runs from quark i through its share of
 * the gluons, in order, to antiquark i.
 */
final class Structure {
    static final int MAX_LINES = 3;

    /** The spin states of a leg. A Weyl spinor's two blocks are named alike, and so are the chiralities of a vertex. */
    static final int MINUS = 0;

    static final int PLUS = 1;
    static final int LONGITUDINAL = 2;

    /** The set of both helicities. */
    static final int BOTH = 0b11;

    int lines;
    int gluons;
    Boson boson = Boson.NONE;

    /** Whether the boson is a W. */
    boolean charged;

    /** Whether all colour flows are wanted, and not only the one of the legs' order. */
    boolean fullColour;

    /** Whether a quark's propagators have a width, which spoils the relation between opposite helicities. */
    boolean absorptive;

    /** Four bits for each string: its number of gluons. */
    private int stringLengths;

    /** A bit for each pair of a quark and an antiquark. */
    private int sameFlavour;

    private int joinedByW;

    /** A bit for each leg. */
    private int massive;

    /** Four bits for each leg: the set of its states that are summed. */
    private long states;

    void clear() {
        lines = 0;
        gluons = 0;
        boson = Boson.NONE;
        charged = false;
        absorptive = false;
        stringLengths = 0;
        sameFlavour = 0;
        joinedByW = 0;
        massive = 0;
        states = 0;
    }

    int partons() {
        return 2 * lines + gluons;
    }

    /** The leg of the boson; a lepton pair has this one and the next. */
    int bosonLeg() {
        return partons();
    }

    boolean isQuark(int leg) {
        return leg < lines;
    }

    boolean isAntiquark(int leg) {
        return leg >= lines && leg < 2 * lines;
    }

    boolean isGluon(int leg) {
        return leg >= 2 * lines && leg < partons();
    }

    int gluonsOnString(int string) {
        return (stringLengths >> (4 * string)) & 15;
    }

    void setGluonsOnString(int string, int count) {
        stringLengths |= count << (4 * string);
    }

    boolean haveSameFlavour(int quark, int antiquark) {
        return (sameFlavour & pair(quark, antiquark)) != 0;
    }

    void setSameFlavour(int quark, int antiquark) {
        sameFlavour |= pair(quark, antiquark);
    }

    boolean areJoinedByW(int quark, int antiquark) {
        return (joinedByW & pair(quark, antiquark)) != 0;
    }

    void setJoinedByW(int quark, int antiquark) {
        joinedByW |= pair(quark, antiquark);
    }

    private int pair(int quark, int antiquark) {
        return 1 << (MAX_LINES * quark + antiquark - lines);
    }

    boolean isMassive(int leg) {
        return (massive & (1 << leg)) != 0;
    }

    void setMassive(int leg) {
        massive |= 1 << leg;
    }

    /** Whether there are only gluons and massless quarks. */
    boolean isMasslessQcd() {
        return massive == 0 && boson == Boson.NONE;
    }

    /**
     * The set of a leg's states, as bits. A gluon of fixed helicity has the one state {@link #MINUS}, into which either
     * polarisation is loaded, so that one plan serves both.
     */
    int states(int leg) {
        return (int) (states >> (4 * leg)) & 15;
    }

    void setStates(int leg, int set) {
        states |= (long) set << (4 * leg);
    }

    Structure copy() {
        Structure copy = new Structure();
        copy.lines = lines;
        copy.gluons = gluons;
        copy.boson = boson;
        copy.charged = charged;
        copy.fullColour = fullColour;
        copy.absorptive = absorptive;
        copy.stringLengths = stringLengths;
        copy.sameFlavour = sameFlavour;
        copy.joinedByW = joinedByW;
        copy.massive = massive;
        copy.states = states;
        return copy;
    }

    /** Everything but the states, in one number. */
    @SuppressWarnings("EnumOrdinal")
    private long shape() {
        long flags = (charged ? 1 : 0) | (fullColour ? 2 : 0) | (absorptive ? 4 : 0);
        long counts = lines | (gluons << 2) | (boson.ordinal() << 6) | (stringLengths << 9);
        long flavours = sameFlavour | (joinedByW << 9) | (massive << 18);
        return flags | (counts << 3) | (flavours << 24);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Structure that && states == that.states && shape() == that.shape();
    }

    @Override
    public int hashCode() {
        return Long.hashCode((31 * shape() + states) * 0x9E3779B97F4A7C15L);
    }
}
