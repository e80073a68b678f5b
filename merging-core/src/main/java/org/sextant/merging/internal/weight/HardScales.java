package org.sextant.merging.internal.weight;

import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.pdf.PartonDensities;

/** The fixed scales of an NLO sample's hard process, in GeV, and its coupling at muR. */
public record HardScales(double muR, double muF, double alphaS) {
    /** For an event whose scales are not known, so that its Born's scale follows from its momenta. */
    public static final HardScales UNKNOWN = new HardScales(0, 0, 0);

    private static final double Z_MASS = 91.188;

    /** POWHEG's coupling at a scale: it runs at two loops, from its PDF set's value at the Z mass. */
    public static double powhegCoupling(PartonDensities set, double muR) {
        ShowerSettings running = ShowerSettings.defaults()
                .with(ShowerParameter.ALPHA_S, set.alphaS(Z_MASS * Z_MASS))
                .with(ShowerParameter.CMW, 0);
        return new StrongCoupling(running).at(muR * muR);
    }

    /** An event as if it had been made at these scales. */
    public Event on(Event event) {
        return new Event(event.particles(), event.weight(), muF, event.alphaQed(), alphaS, event.processId(), muF, muR);
    }
}
