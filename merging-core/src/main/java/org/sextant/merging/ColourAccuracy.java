package org.sextant.merging;

/** The matrix element to which the shower is corrected. */
public enum ColourAccuracy {
    /** That of the state's own colour ordering, with the shower's colour factors. */
    LEADING,
    /** The full colour sum, shared among the orderings in proportion to their leading-colour terms. */
    FULL
}
