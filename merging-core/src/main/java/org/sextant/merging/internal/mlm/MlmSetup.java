package org.sextant.merging.internal.mlm;

import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.RunCard;

/**
 * What a sample's header says of how its MLM weights were made.
 *
 * @param weighsDensities {@code pdfwgt}: whether the densities follow the nodes, or stay at the central scale
 * @param scaleFactor {@code scalefact}, which multiplies the central scales and those of the incoming densities
 * @param couplingFactor {@code alpsfact}, which multiplies a node's scale in alpha_s
 * @param fixedCouplingScale the central scale of alpha_s in GeV if it is fixed, else 0
 * @param hasFixedDensityScale whether the incoming densities stay at a fixed scale, wherever their first node is
 * @param loops of the running of alpha_s that is built into MadGraph
 * @param usesLhapdf whether alpha_s was the PDF set's own instead
 */
record MlmSetup(
        Beams beams,
        MadGraphRelease release,
        boolean weighsDensities,
        double scaleFactor,
        double couplingFactor,
        double fixedCouplingScale,
        boolean hasFixedDensityScale,
        int loops,
        boolean usesLhapdf) {
    static MlmSetup of(LheHeader header) {
        RunCard card = header.runCard();
        MadGraphRelease release = MadGraphRelease.of(header);
        String set = card.text("pdlabel").or(() -> card.text("pdlabel1")).orElse("");
        boolean isFixed = card.flag("fixed_fac_scale")
                .or(() -> card.flag("fixed_fac_scale1"))
                .orElse(false);
        return new MlmSetup(
                header.beams(),
                release,
                card.flag("pdfwgt").orElse(true),
                isFixed ? 1 : factor(card, "scalefact"),
                factor(card, "alpsfact"),
                card.flag("fixed_ren_scale").orElse(false)
                        ? card.number("scale").orElse(0)
                        : 0,
                isFixed && release.keepsFixedScales(),
                set.equals("cteq6l1") ? 1 : 2,
                set.equals("lhapdf"));
    }

    private static double factor(RunCard card, String key) {
        double value = card.number(key).orElse(1);
        return value > 0 ? value : 1;
    }

    /** Whether an incoming particle has a density in the run's PDF set. */
    boolean hasDensity(int side, int id) {
        return beams.side(side).isHadron() && Pdg.isParton(id);
    }

    /** The share of its beam's momentum that an incoming particle has. */
    double fraction(Particle incoming, int side) {
        return (incoming.e() + Math.abs(incoming.pz())) / (2 * beams.side(side).energy());
    }

    /** Where alpha_s is AQCDUP, in an event that does not say. A dynamic scale is close to that of the densities. */
    double centralScale(Event event) {
        return fixedCouplingScale > 0 ? fixedCouplingScale : event.scale();
    }
}
