package org.sextant.merging.internal.mlm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.batch.MlmBlocks.Reweighting;
import org.sextant.merging.internal.mlm.HeldFactors.Incoming;
import org.sextant.merging.internal.mlm.HeldFactors.Ratio;

/**
 * The factor that turns the weight of an MLM event into a plain one, with every alpha_s equal to its AQCDUP and both
 * densities at its SCALUP. MLM's weight has no Sudakov factor, so nothing else needs undoing. Immutable.
 */
public final class MlmFactor {
    /** The coefficients of d(1 / alpha_s) / d ln(Q^2) = b0 + b1 alpha_s, for five flavours. */
    private static final double B0 = 23 / (12 * Math.PI);

    private static final double B1 = 58 / (24 * Math.PI * Math.PI);

    /** MadGraph makes no event with a lower scale, in GeV. */
    private static final double LOWEST_SCALE = 1;

    private final MlmSetup setup;
    private final @Nullable BeamDensities densities;
    private final boolean isOwnSet;
    private final boolean crossesScales;

    /**
     * Makes the factor for one sample.
     *
     * @param densities null if no beam is a hadron
     * @param isOwnSet whether these are the densities that the sample was made with
     * @param crossesScales whether a mirrored event has each incoming density at the other's scale
     */
    MlmFactor(MlmSetup setup, @Nullable BeamDensities densities, boolean isOwnSet, boolean crossesScales) {
        this.setup = setup;
        this.densities = densities;
        this.isOwnSet = isOwnSet;
        this.crossesScales = crossesScales;
    }

    /**
     * Returns the factor for event i of a batch.
     *
     * @throws org.sextant.core.InputException if the event does not say enough of how its weight was made
     */
    public double of(EventBatch batch, int i, Event event) {
        MlmBlocks blocks = batch.mlmBlocks(i);
        HeldFactors held = held(blocks, batch, i, event);
        boolean crossed = crossesScales && held.isMirrored();
        double incoming = ratio(held.first(), event.scale(), (crossed ? held.second() : held.first()).scale())
                * ratio(held.second(), event.scale(), (crossed ? held.first() : held.second()).scale());
        // <totfact> is exact, but only the sample's own densities can be divided out of it.
        double stated = isOwnSet && !held.hasNoNode() ? statedNodes(blocks, held, event) : Double.NaN;
        return incoming / (stated > 0 ? stated : rebuiltNodes(blocks, held, event));
    }

    HeldFactors held(MlmBlocks blocks, EventBatch batch, int i, Event event) {
        Reweighting block = usable(blocks);
        HeldFactors held =
                block != null ? ListedFactors.of(block, event, setup) : ClusteredFactors.of(blocks, event, setup);
        if (held != null) {
            return held;
        }
        String remedy = "Generate the sample with True = use_syst and 1 = scalefact in the run card, or with 0 = ickkw"
                + " and a ktdurham cut.";
        if (!blocks.nodes().isEmpty()) {
            throw batch.fault(
                    i,
                    "has a <clustering> block that does not fit its particles, so MLM's factors are unknown",
                    remedy);
        } else if (blocks.reweighting() != null) {
            throw batch.fault(
                    i,
                    "has no <clustering> block, and with a scalefact other than 1 its <mgrwt> block does not list the"
                            + " scales that MLM's weight was made with",
                    "Generate the sample with True = clusinfo in the run card.");
        }
        throw batch.fault(
                i,
                "has neither an <mgrwt> nor a <clustering> block, so the factors of alpha_s and densities that MLM"
                        + " matching (ickkw = 1) has put into its weight cannot be taken out",
                remedy);
    }

    /** The second clustering applies {@code scalefact} once more, so the block's scales then are not the weight's. */
    @Nullable
    Reweighting usable(MlmBlocks blocks) {
        return setup.scaleFactor() == 1 || densities == null ? blocks.reweighting() : null;
    }

    /**
     * What the nodes have multiplied the weight by, as {@code <totfact>} has it: that product without the incoming
     * densities and without AQCDUP for each power of alpha_s. NaN if it has a density that the run's set lacks.
     */
    double statedNodes(MlmBlocks blocks, HeldFactors held, Event event) {
        Reweighting block = usable(blocks);
        if (block == null || densities == null) {
            return Double.NaN;
        }
        double plain = Math.pow(
                event.alphaS(), block.centralPowers() + block.nodeScales().size());
        for (int k = 0; k < 2; k++) {
            Incoming leg = k == 0 ? held.first() : held.second();
            double scale = ListedFactors.listedScale(block.legs().get(k), event);
            plain *= leg.hasDensity() ? densities.xf(leg.side(), leg.id(), leg.x(), scale * scale) / leg.x() : 0;
        }
        return plain > 0 ? block.product() / plain : Double.NaN;
    }

    /**
     * The same from the nodes' scales. It has only ratios of densities, which differ little between sets. Those are
     * taken from {@code <clustering>} where possible: if a leg ends by taking in a heavy particle, such as a top,
     * {@code <mgrwt>} does not list the momentum fraction of its last ratio.
     */
    double rebuiltNodes(MlmBlocks blocks, HeldFactors held, Event event) {
        HeldFactors clustered = usable(blocks) == null ? null : ClusteredFactors.of(blocks, event, setup);
        HeldFactors legs = clustered != null ? clustered : held;
        double product = 1;
        for (double scale : held.nodeScales()) {
            product *= alphaS(setup.couplingFactor() * scale, held, event) / event.alphaS();
        }
        for (Incoming leg : List.of(legs.first(), legs.second())) {
            for (Ratio ratio : leg.ratios()) {
                product *= ratio(leg.side(), ratio.id(), ratio.x(), ratio.to(), ratio.from());
            }
        }
        return product;
    }

    /** By how much crossing the scales multiplies the weight. */
    double crossing(HeldFactors held) {
        return ratio(held.first(), held.second().scale(), held.first().scale())
                * ratio(held.second(), held.first().scale(), held.second().scale());
    }

    /** Whether the run's set has no density for one of the incoming partons, at the event's scale. */
    boolean lacksDensity(HeldFactors held, Event event) {
        return densities != null
                && (lacksDensity(densities, held.first(), event) || lacksDensity(densities, held.second(), event));
    }

    private static boolean lacksDensity(BeamDensities set, Incoming leg, Event event) {
        return leg.hasDensity() && !(set.xf(leg.side(), leg.id(), leg.x(), event.scale() * event.scale()) > 0);
    }

    private double ratio(Incoming leg, double above, double below) {
        return leg.hasDensity() ? ratio(leg.side(), leg.id(), leg.x(), above, below) : 1;
    }

    /** Where a density is zero the ratio is left at 1: the merging weight meets the same zero, and counts the event. */
    private double ratio(int side, int id, double x, double above, double below) {
        if (densities == null || above == below) {
            return 1;
        }
        double ratio = densities.xf(side, id, x, above * above) / densities.xf(side, id, x, below * below);
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }

    /** The sample's alpha_s: that of its set, or else run from the event's own value in midpoint steps. */
    private double alphaS(double scale, HeldFactors held, Event event) {
        double q = Math.max(scale, LOWEST_SCALE);
        if (setup.usesLhapdf() && isOwnSet && densities != null) {
            return densities.proton().alphaS(q * q);
        }
        int steps = 4;
        double step = 2 * Math.log(q / held.centralScale()) / steps;
        double b1 = setup.loops() == 2 ? B1 : 0;
        double inverse = 1 / event.alphaS();
        for (int n = 0; n < steps; n++) {
            inverse += step * (B0 + b1 / (inverse + step / 2 * (B0 + b1 / inverse)));
        }
        return 1 / Math.max(1, inverse);
    }
}
