package org.sextant.core.internal.event;

/**
 * The partons that entered an event's hard process and their densities, with which a reader can weight in another set.
 * Each array has an entry for each beam. Mutable, and reused from event to event.
 */
public final class PdfInfo {
    /** False if neither beam is a hadron; the other fields then mean nothing. */
    public boolean isKnown;

    /** The factorisation scale, in GeV. */
    public double scale;

    /** The PDG codes. */
    public final int[] ids = new int[2];

    /** The shares of the beams' momenta. */
    public final double[] x = new double[2];

    /** x times the density. */
    public final double[] xf = new double[2];

    /** The LHAPDF ids of the sets that gave {@link #xf}; 0 for a set that has none. */
    public final int[] sets = new int[2];
}
