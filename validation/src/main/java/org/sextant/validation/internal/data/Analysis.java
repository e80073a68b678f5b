package org.sextant.validation.internal.data;

import java.util.List;
import org.sextant.core.internal.event.Particle;

/** The selection and the observables of a measurement. It keeps no state, and serves partons and hadrons alike. */
interface Analysis {
    /** Takes what one event adds to the distributions. */
    interface Entries {
        /** An entry at x. Its y counts only for a {@linkplain Distribution.Normalisation#MEAN mean}. */
        void add(String observable, double x, double y);

        default void add(String observable, double x) {
            add(observable, x, 1);
        }
    }

    List<Distribution> observables();

    /** The particles are the final ones and, at hadron level, the decayed b hadrons. Any others are ignored. */
    void analyse(List<Particle> particles, Entries entries);
}
