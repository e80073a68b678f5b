package org.sextant.merging.internal.scheme;

import org.sextant.merging.internal.history.History;

/** A further factor on the weights of a tree-level event, such as NLO merging needs. */
interface TreeFactor {
    TreeFactor ONE = (weights, event, hard) -> {};

    /** Multiplies a contribution's weights, given the history of the event's hard system. */
    void multiply(double[] weights, LoadedEvent event, History hard);
}
