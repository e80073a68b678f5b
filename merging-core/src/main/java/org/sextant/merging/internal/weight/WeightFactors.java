package org.sextant.merging.internal.weight;

import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.internal.history.History;

/**
 * The coupling and density factors of the CKKW-L weight (Lonnblad and Prestel, JHEP 03 (2012) 019), along the effective
 * scales t_i of a history.
 */
public record WeightFactors(ShowerModel model, BornScales scales) {
    /** The product over the steps of the shower's alpha_s at t_i, over the event's. */
    public double coupling(History history, Event event) {
        double product = 1;
        for (int i = 1; i <= history.steps(); i++) {
            product *= model.coupling().at(history.invariants(i), history.effective2(i)) / event.alphaS();
        }
        return product;
    }

    /**
     * The product over the states of F(S_i, u_i) / F(S_i, u_(i+1)), with F the product of both densities. u_0 is the
     * Born's scale, u_i = t_i, and u_(n+1) is the event's scale. Zero if any density is.
     */
    public double densities(History history, Event event) {
        BeamDensities densities = model.densities();
        if (densities == null || history.state(0).isDecay()) {
            return 1;
        }
        double bornScale = scales.factorisation(history.state(0), event);
        double eventScale = event.densityScale() > 0 ? event.densityScale() : bornScale;
        double product = 1;
        double from2 = bornScale * bornScale;
        for (int i = 0; i <= history.steps(); i++) {
            double to2 = i < history.steps() ? history.effective2(i + 1) : eventScale * eventScale;
            if (to2 != from2) {
                double below = densities.luminosity(history.state(i), to2);
                product *= below > 0 ? densities.luminosity(history.state(i), from2) / below : 0;
            }
            from2 = to2;
        }
        return product;
    }

    /** The factor of state i in {@link #densities}, for those who want to see it. */
    public double densityRatio(History history, int i, Event event) {
        BeamDensities densities = model.densities();
        double from2 = densityScale2(history, i, event);
        double to2 = densityScale2(history, i + 1, event);
        if (densities == null || history.state(0).isDecay() || from2 == to2) {
            return 1;
        }
        double below = densities.luminosity(history.state(i), to2);
        return below > 0 ? densities.luminosity(history.state(i), from2) / below : 0;
    }

    /** F(S, mu): the product of x f over a state's incoming partons. It is one if the state has none. */
    public double luminosity(PartonState state, double q2) {
        BeamDensities densities = model.densities();
        return densities == null || state.isDecay() ? 1 : densities.luminosity(state, q2);
    }

    /** u_i^2, for i from 0 to n + 1. */
    public double densityScale2(History history, int i, Event event) {
        if (i > 0 && i <= history.steps()) {
            return history.effective2(i);
        }
        double scale = i > 0 && event.densityScale() > 0
                ? event.densityScale()
                : scales.factorisation(history.state(0), event);
        return scale * scale;
    }

    /** With dynamic scales, moves the Born's own powers of alpha_s to mu_B, with the coupling of the density set. */
    public double bornCoupling(History history, Born born, Event event) {
        BeamDensities densities = model.densities();
        PartonState state = history.state(0);
        if (!scales.isDynamic() || densities == null || state.isDecay()) {
            return 1;
        }
        int power = power(state, born);
        if (power <= 0) {
            return 1;
        }
        double scale = scales.factorisation(state, event);
        PartonDensities set = densities.proton();
        return Math.pow(set.alphaS(scale * scale) / atEventScale(set, event), power);
    }

    /** The power of alpha_s in the tree-level cross section of a state of the hard system. */
    public static int power(PartonState state, Born born) {
        int power = born.gluonFusion() ? 0 : -2 * born.pieces();
        for (int i = 0; i < state.size(); i++) {
            // In gluon fusion the two gluons hold the loop's couplings, even if they make an octet.
            power += state.isColoured(i) && (!born.gluonFusion() || Pdg.isParton(state.id(i))) ? 1 : 0;
        }
        return power;
    }

    /**
     * The set's coupling at the scale of the event's own. Where that scale is known, the set gives only the running,
     * and the Born stays anchored to AQCDUP even if the set is a stand-in. Otherwise the set is the sample's, and
     * AQCDUP is its value.
     */
    private static double atEventScale(PartonDensities set, Event event) {
        if (event.muR() == 0 && event.alphaS() > Event.LEAST_ALPHA_S) {
            return event.alphaS();
        }
        double scale = event.muR() > 0 ? event.muR() : event.densityScale();
        return set.alphaS(scale * scale);
    }
}
