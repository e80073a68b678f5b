package org.sextant.core.internal.trial;

import java.util.List;
import org.sextant.core.internal.pdf.PartonDensities;

/**
 * For each window, flavour and x, a bound on xf at that x or any larger one: the numerator of every density ratio that
 * backward evolution can meet. Immutable.
 */
final class DensityCeilings {
    /** Covers the maxima that fall between the sampled points. */
    private static final double MARGIN = 1.03;

    private final double[][] byWindow;

    /** The tighter bounds that hold where a density is smooth. */
    final RatioBounds ratios;

    /** A gluon can come from so many flavours of quark. */
    DensityCeilings(BeamDensities densities, Window[] windows, int flavours) {
        byWindow = new double[windows.length][];
        ratios = new RatioBounds(windows.length);
        for (Window window : windows) {
            if (window.hasIF() || window.hasII()) {
                List<DensitySamples> samples = DensitySamples.of(densities, window);
                byWindow[window.index()] = tabulate(samples);
                ratios.tabulate(window, samples, flavours);
            }
        }
    }

    /** The bound for a parton of the proton, in either beam. */
    double at(Window window, int bin, int id) {
        return byWindow[window.index()][bin * PartonDensities.PARTONS + PartonDensities.index(id)];
    }

    private static double[] tabulate(List<DensitySamples> samples) {
        double[] ceilings = new double[DensitySamples.BINS * PartonDensities.PARTONS];
        for (DensitySamples sample : samples) {
            for (int at = 0; at < ceilings.length; at++) {
                double highest = sample.highestFrom(at / PartonDensities.PARTONS, at % PartonDensities.PARTONS);
                ceilings[at] = Math.max(ceilings[at], MARGIN * highest);
            }
        }
        return ceilings;
    }
}
