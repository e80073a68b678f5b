package org.sextant.merging.internal.scheme;

import org.sextant.merging.internal.weight.Multiplicity;

/**
 * A sample's events of one process and multiplicity.
 *
 * @param share this sample's part in the average over all that have such events
 */
public record Slice(Multiplicity multiplicity, double share) {}
