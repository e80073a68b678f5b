/**
 * The merging scale, and the parts of a merging weight: ratios of couplings and parton densities, and no-emission
 * probabilities from trial showers.
 */
package org.sextant.merging.internal.weight;
