package org.sextant.merging.internal.scheme;

/** What the events of a sample stand for. */
public enum SampleRole {
    /** Tree-level matrix elements. */
    TREE_LEVEL,
    /** NLO events that hold their hardest branching already, so that the shower must stay below their scale. */
    MATCHED,
    /** The same from POWHEG, whose scale is its emission's hardness in a measure that we know. These can be merged. */
    POWHEG
}
