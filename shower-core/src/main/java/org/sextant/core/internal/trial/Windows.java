package org.sextant.core.internal.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;

/**
 * Divides the evolution into windows: narrow where the coupling runs fast, and with an edge at every cut-off and
 * threshold of the densities. The division sets the speed of the shower, never its result.
 */
final class Windows {
    /** The most by which the coupling may fall across a window. */
    private static final double COUPLING_FALL = 0.75;

    private static final double STEP = 0.1;

    private Windows() {}

    static Window[] upTo(
            double top2, ShowerSettings settings, BranchingCoupling coupling, @Nullable BeamDensities densities) {
        double ff = Math.pow(settings.get(ShowerParameter.CUTOFF_FF), 2);
        double fi = Math.pow(settings.get(ShowerParameter.CUTOFF_IF), 2);
        double ii = Math.pow(settings.get(ShowerParameter.CUTOFF_II), 2);
        double[] edges = densities == null
                ? new double[] {ff}
                : DoubleStream.of(ff, fi, ii, densities.threshold2(Pdg.CHARM), densities.threshold2(Pdg.BOTTOM))
                        .sorted()
                        .toArray();
        List<Window> windows = new ArrayList<>();
        double low2 = densities == null ? ff : Math.min(ff, Math.min(fi, ii));
        do {
            double high2 = nextEdge(low2, edges, coupling);
            windows.add(new Window(
                    windows.size(),
                    low2,
                    Math.log(low2),
                    Math.log(high2),
                    coupling.bound(BranchingKind.FF_EMISSION, low2, high2) / (4 * Math.PI),
                    coupling.bound(BranchingKind.II_EMISSION, low2, high2) / (4 * Math.PI),
                    coupling.bound(BranchingKind.FF_SPLITTING, low2, high2) / (4 * Math.PI),
                    coupling.bound(BranchingKind.II_QUARK_FROM_GLUON, low2, high2) / (4 * Math.PI),
                    leastShare(coupling, low2, high2),
                    low2 >= ff,
                    densities != null && low2 >= fi,
                    densities != null && low2 >= ii));
            low2 = high2;
        } while (low2 < top2);
        return windows.toArray(Window[]::new);
    }

    private static double leastShare(BranchingCoupling coupling, double low2, double high2) {
        double share = 1;
        for (BranchingKind kind : BranchingKind.values()) {
            double least = coupling.least(kind, high2);
            share = least > 0 ? Math.min(share, least / coupling.bound(kind, low2, high2)) : 0;
        }
        return share;
    }

    private static double nextEdge(double low2, double[] edges, BranchingCoupling coupling) {
        double widest = Math.max(1, 0.3 * Math.log(low2));
        double least = COUPLING_FALL * coupling.at(BranchingKind.FF_EMISSION, low2);
        double width = 3 * STEP;
        while (width < widest && coupling.at(BranchingKind.FF_EMISSION, low2 * Math.exp(width + STEP)) > least) {
            width += STEP;
        }
        for (double edge : edges) {
            if (edge > low2 && edge < low2 * Math.exp(1.4 * width)) {
                return edge;
            }
        }
        return low2 * Math.exp(width);
    }
}
