package org.sextant.merging;

import java.util.List;

/**
 * How the positive and the negative weights of a unitarised or an NLO run make up its cross section. Sextant implements
 * this interface and may add to it; other code should only call it.
 */
public interface SubtractionResult {
    /** The samples of one order and multiplicity. */
    interface Term {
        /** Whether these are the NLO samples, and not the tree-level ones. */
        boolean isNlo();

        /** The extra jets of their Born. */
        int jets();

        /** Their name in tables, such as "NLO, 1 jet". */
        default String label() {
            return (isNlo() ? "NLO, " : "tree, ") + jets() + (jets() == 1 ? " jet" : " jets");
        }

        /** The sum of their positive weights. */
        double positivePb();

        /** The sum of their negative weights, which is zero or less. */
        double negativePb();

        /** The statistical error of the two sums together, with the samples' own integration errors. */
        double errorPb();
    }

    /** The NLO samples first, each kind by increasing number of jets. */
    List<Term> terms();

    /** The number of events that came out. One input event can give several. */
    long eventsOut();

    /** The negative weights' share in the sum of the sizes of all weights. */
    double negativeShare();

    /**
     * The number of events of equal weight that would be as precise as those that came out, in a bin into which no two
     * from one input event fall. It is the square of the sum of the weights, over the sum of their squares.
     */
    double effectiveEvents();
}
