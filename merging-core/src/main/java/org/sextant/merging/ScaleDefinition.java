package org.sextant.merging;

/** The measure in which the merging scale is given. */
public enum ScaleDefinition {
    /** MadGraph's {@code ktdurham}: Durham kT with lepton beams and in decays, and longitudinally invariant kT else. */
    KT,
    /** The evolution pT of the state's own sector. */
    PT
}
