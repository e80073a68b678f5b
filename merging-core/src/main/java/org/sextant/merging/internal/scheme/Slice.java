package org.sextant.merging.internal.scheme;

import org.sextant.merging.internal.weight.Multiplicity;

/**
 * A sample's events of one process and multiplicity.
 *
 * @param share this sample's part in the average over all that have such events
 * @param emitted one if these are events of an NLO sample that have a parton more than its Born, else zero
 */
public record Slice(Multiplicity multiplicity, double share, int emitted) {
    /** Of a sample that is not merged at NLO. */
    public Slice(Multiplicity multiplicity, double share) {
        this(multiplicity, share, 0);
    }

    /** The extra jets that the sample stands for. */
    public int jets() {
        return multiplicity.jets() - emitted;
    }
}
