package org.sextant.core.internal.correction;

import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/** One source of squared tree-level matrix elements, at g_s = 1. NaN means that it has none. Owned by one thread. */
public interface StateMatrixElements {
    /** The term of the state's colour flow with the leading power of N_c, for its helicities if it is polarised. */
    double leadingColour(PartonState state, Born born);

    /** The full colour sum over the sum of {@link #leadingColour} for all flows. */
    double fullColourFactor(PartonState state, Born born);

    /**
     * {@link #leadingColour} with the momenta of a chiral lepton pair exchanged, or 0 if the state has no such pair. It
     * is large where the state's own is near a zero of the leptons' angular distribution.
     */
    double withLeptonsExchanged(PartonState state, Born born);
}
