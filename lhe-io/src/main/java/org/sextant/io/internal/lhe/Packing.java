package org.sextant.io.internal.lhe;

/**
 * Where the parts of a packed event lie, in bytes from its start. The head is followed by the particles,
 * the further weights, the text of the opening tag, and the text that is not numbers.
 * The form never leaves the process that made it, and so has no version.
 */
final class Packing {
    // Integers of 32 bits.
    static final int LENGTH = 0;

    /** What the event adds to the {@code bytes()} of a batch of text. Both kinds of batch must end at one event. */
    static final int BYTES_AS_TEXT = 4;

    static final int PARTICLES = 8;
    static final int PROCESS = 12;
    static final int WEIGHTS_START = 16;
    static final int TAG_START = 20;
    static final int TEXT_START = 24;

    // Integers of 64 bits.
    static final int PLACE = 28;
    static final int LINE = 36;

    // Doubles.
    static final int WEIGHT = 44;
    static final int SCALE = 52;
    static final int ALPHA_QED = 60;
    static final int ALPHA_S = 68;
    static final int MU_F = 76;
    static final int MU_R = 84;

    static final int HEAD_BYTES = 92;

    // A particle: six integers, of which the last is a spin that is a whole number, and five doubles.
    static final int ID = 0;
    static final int STATUS = 4;
    static final int MOTHER = 8;
    static final int COLOUR = 12;
    static final int ANTICOLOUR = 16;
    static final int WHOLE_SPIN = 20;
    static final int PX = 24;
    static final int PY = 32;
    static final int PZ = 40;
    static final int ENERGY = 48;
    static final int MASS = 56;
    static final int PARTICLE_BYTES = 64;

    /** In place of a whole spin: the particle is followed by its lifetime and its spin, as doubles. */
    static final int FOLLOWS = Integer.MIN_VALUE;

    static final int LONGEST_PARTICLE = PARTICLE_BYTES + 2 * Double.BYTES;

    private Packing() {}
}
