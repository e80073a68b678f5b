package org.sextant.core.internal.event;

/** Particle codes of the Particle Data Group. */
public final class Pdg {
    public static final int CHARM = 4;
    public static final int BOTTOM = 5;
    public static final int TOP = 6;
    public static final int GLUON = 21;
    public static final int PHOTON = 22;
    public static final int Z = 23;
    public static final int W = 24;
    public static final int HIGGS = 25;
    public static final int PROTON = 2212;

    /** A superpartner's code is that of its particle, plus once or twice this. */
    public static final int SUPERPARTNER = 1_000_000;

    private Pdg() {}

    /** Whether the code is a quark or an antiquark, from d to b. */
    public static boolean isLightQuark(int id) {
        return id != 0 && Math.abs(id) <= BOTTOM;
    }

    /** Whether the code is a gluon or a light quark: what a jet is made of. */
    public static boolean isParton(int id) {
        return id == GLUON || isLightQuark(id);
    }

    public static boolean isLepton(int id) {
        return Math.abs(id) >= 11 && Math.abs(id) <= 16;
    }

    /** Whether the code is a quark, a lepton, a gauge boson or the Higgs boson. */
    public static boolean isStandardModel(int id) {
        int code = Math.abs(id);
        return code <= TOP || isLepton(id) || (code >= GLUON && code <= HIGGS);
    }

    /** The flavour of a quark or a squark, from 1 for d to 6 for t; 0 for any other particle. */
    public static int quarkFlavour(int id) {
        int code = Math.abs(id);
        int flavour = code < 3 * SUPERPARTNER ? code % SUPERPARTNER : 0;
        return flavour <= TOP ? flavour : 0;
    }

    /** The antiparticle of a parton. */
    public static int anti(int id) {
        return id == GLUON ? id : -id;
    }
}
