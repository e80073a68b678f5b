package org.sextant.merging.internal.histogram;

/**
 * What a histogram shows.
 *
 * @param name its last part in a YODA path
 * @param label of the x axis, with its unit
 */
public record Observable(String name, String title, String label, Axis axis) {}
