package org.sextant.merging.internal.scheme;

import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.HardFactors;

/** A further factor on the weights of a tree-level event, such as NLO merging needs. */
interface TreeFactor {
    TreeFactor ONE = (weights, event, hard) -> {};

    /** What an event is to the variations of its hard process. */
    default HardFactors.Order order(LoadedEvent event) {
        return HardFactors.Order.TREE_LEVEL;
    }

    /** Multiplies a contribution's weights, given the history of the event's hard system. */
    void multiply(double[] weights, LoadedEvent event, History hard);
}
