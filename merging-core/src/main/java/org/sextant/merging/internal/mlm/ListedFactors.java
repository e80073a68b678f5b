package org.sextant.merging.internal.mlm;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.batch.MlmBlocks.Density;
import org.sextant.io.internal.batch.MlmBlocks.Leg;
import org.sextant.io.internal.batch.MlmBlocks.Reweighting;
import org.sextant.merging.internal.mlm.HeldFactors.Incoming;
import org.sextant.merging.internal.mlm.HeldFactors.Ratio;

/** Finds what an event's weight holds from its {@code <mgrwt>} block. */
final class ListedFactors {
    /** The block has eight digits. */
    private static final double SAME_SCALE = 1e-6;

    /** Momenta may have been rounded, or shifted to give the partons masses. */
    private static final double SAME_FRACTION = 1e-3;

    private ListedFactors() {}

    static HeldFactors of(Reweighting block, Event event, MlmSetup setup) {
        Leg first = block.legs().get(0);
        Leg second = block.legs().get(1);
        int side = sideOf(first, second, event, setup);
        double firstScale = listedScale(first, event);
        double secondScale = listedScale(second, event);
        // A second leg with no node of its own was at the central scale, whatever the second clustering made of it.
        if (setup.release().clustersTwice()
                && second.densities().size() == 1
                && Math.abs(secondScale / firstScale - 1) < SAME_SCALE) {
            secondScale = event.scale();
        }
        return new HeldFactors(
                block.centralScale(),
                block.nodeScales(),
                incoming(first, side, firstScale, setup),
                incoming(second, 1 - side, secondScale, setup));
    }

    /** Returns the scale at which {@code <totfact>} has a leg's own density. */
    static double listedScale(Leg leg, Event event) {
        return leg.densities().isEmpty()
                ? event.scale()
                : leg.densities().get(0).scale();
    }

    /** Before release 2.7.3 the first line was labelled as beam 1 in mirrored events too, so the partons decide. */
    private static int sideOf(Leg first, Leg second, Event event, MlmSetup setup) {
        boolean straight = fits(first, 0, event, setup) && fits(second, 1, event, setup);
        boolean mirrored = fits(first, 1, event, setup) && fits(second, 0, event, setup);
        return straight == mirrored ? first.beam() - 1 : mirrored ? 1 : 0;
    }

    private static boolean fits(Leg leg, int side, Event event, MlmSetup setup) {
        if (leg.densities().isEmpty()) {
            return true;
        }
        Density listed = leg.densities().get(0);
        for (Particle p : event.particles()) {
            if (p.status() == Particle.INCOMING && (p.pz() > 0) == (side == 0)) {
                return p.id() == listed.id() && Math.abs(setup.fraction(p, side) / listed.x() - 1) < SAME_FRACTION;
            }
        }
        return false;
    }

    /** A later entry lists the fraction before its own node, but its ratio is at the fraction after it. */
    private static Incoming incoming(Leg leg, int side, double scale, MlmSetup setup) {
        List<Density> listed = leg.densities();
        if (listed.isEmpty() || !setup.hasDensity(side, listed.get(0).id())) {
            return new Incoming(side, 0, 1, scale, List.of());
        }
        List<Ratio> ratios = new ArrayList<>(listed.size() - 1);
        for (int k = 1; k < listed.size(); k++) {
            double x = listed.get(Math.min(k + 1, listed.size() - 1)).x();
            ratios.add(new Ratio(
                    listed.get(k).id(),
                    x,
                    listed.get(k - 1).scale(),
                    listed.get(k).scale()));
        }
        return new Incoming(side, listed.get(0).id(), listed.get(0).x(), scale, ratios);
    }
}
