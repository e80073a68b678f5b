package org.sextant.merging.internal.weight;

import org.sextant.core.internal.event.Event;

/** The fixed scales of an NLO sample's hard process, in GeV, and its coupling at muR. */
public record HardScales(double muR, double muF, double alphaS) {
    /** For an event whose scales are not known, so that its Born's scale follows from its momenta. */
    public static final HardScales UNKNOWN = new HardScales(0, 0, 0);

    /** An event as if it had been made at these scales. */
    public Event on(Event event) {
        return new Event(event.particles(), event.weight(), muF, event.alphaQed(), alphaS, event.processId(), muF, muR);
    }
}
