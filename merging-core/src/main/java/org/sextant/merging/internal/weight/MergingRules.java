package org.sextant.merging.internal.weight;

/**
 * The settings of a merged run that act on each event.
 *
 * @param flavours the number of quark flavours in the samples' jets
 * @param trials the number of trial showers for each no-emission probability
 */
public record MergingRules(MergingScale scale, int flavours, int trials) {}
