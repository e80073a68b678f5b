package org.sextant.plots;

import java.util.List;

/** A named histogram to draw. Its bins rise, and may leave gaps. */
public record Series(String name, int colour, List<Bin> bins) {
    /** One bin, with a symmetric error. */
    public record Bin(double low, double high, double value, double error) {}
}
