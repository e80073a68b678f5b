package org.sextant.merging.internal.observables;

/** The directions of the objects in a clustering, numbered as their momenta are, and how far apart they lie. */
interface Geometry {
    /** Takes the direction of object {@code i} from its momentum. */
    void place(int i, Momenta momenta);

    /** Gives object {@code to} the direction of object {@code from}. */
    void move(int from, int to);

    /** The angular factor of the distance between two objects. */
    double separation(int i, int j);

    /** The angular factor of the distance to the beam. Only objects closer together than this can combine. */
    double beamSeparation();

    Geometry copy();
}
