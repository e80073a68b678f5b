package org.sextant.core.internal.event;

/** The representation of SU(3) in which a particle is: whether it carries a colour, an anticolour, both or neither. */
public enum ColourRep {
    SINGLET(0),
    TRIPLET(1),
    ANTITRIPLET(2),
    OCTET(3);

    private static final ColourRep[] BY_BITS = {SINGLET, TRIPLET, ANTITRIPLET, OCTET};

    /** The form in which arrays hold it: 1 for a colour, plus 2 for an anticolour. */
    public final int bits;

    ColourRep(int bits) {
        this.bits = bits;
    }

    public static ColourRep ofBits(int bits) {
        return BY_BITS[bits];
    }

    /** The number of colour states: 1, 3 or 8. */
    public int dimension() {
        return this == SINGLET ? 1 : this == OCTET ? 8 : 3;
    }

    /** The representation of a Standard Model particle. Any other code counts as a singlet. */
    public static ColourRep ofCode(int id) {
        if (id == Pdg.GLUON) {
            return OCTET;
        }
        return id == 0 || Math.abs(id) > Pdg.TOP ? SINGLET : id > 0 ? TRIPLET : ANTITRIPLET;
    }

    /** The representation that a particle's colour tags show. */
    public static ColourRep ofTags(Particle particle) {
        return ofBits((particle.colour() == 0 ? 0 : 1) + (particle.anticolour() == 0 ? 0 : 2));
    }
}
