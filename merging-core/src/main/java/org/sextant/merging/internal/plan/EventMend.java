package org.sextant.merging.internal.plan;

import java.util.function.UnaryOperator;
import org.sextant.core.internal.event.Event;

/**
 * What a run corrects in the couplings and scales of each event of one file.
 *
 * @param swapsCouplings whether AQEDUP and AQCDUP are in each other's place
 * @param alphaS the strong coupling that the file lacks; else 0
 * @param anchors whether the run's PDF set is not the sample's, so that its alpha_s may serve only to run the event's
 *     own from the scale at which that was taken. With fixed scales: whether that scale is not the densities', so that
 *     a variation must know it
 * @param fixedScale that scale in GeV, if the run card fixes it; else 0
 */
record EventMend(boolean swapsCouplings, double alphaS, boolean anchors, double fixedScale)
        implements UnaryOperator<Event> {
    @Override
    public Event apply(Event event) {
        Event mended = swapsCouplings ? event.withCouplings(event.alphaS(), event.alphaQed()) : event;
        if (alphaS > 0) {
            mended = mended.withCouplings(mended.alphaQed(), alphaS);
        }
        if (anchors && event.muR() == 0) {
            mended = mended.withScales(event.muF(), fixedScale > 0 ? fixedScale : event.densityScale());
        }
        return mended;
    }
}
