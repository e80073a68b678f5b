package org.sextant.merging.internal.observables;

import org.sextant.merging.internal.observables.Clustering.Scale;

/** The jet algorithm of lepton collisions, in FastJet's conventions. */
public final class DurhamJets {
    private DurhamJets() {}

    /**
     * The Durham resolutions, with y_ij = 2 min(E_i^2, E_j^2) (1 - cos theta_ij) / Q^2 and Q the energy of the partons:
     * {@code exclusive_ymerge} of FastJet's {@code ee_kt_algorithm}.
     *
     * @return at each index n from 1 to {@code maxJets}, y of the step from n + 1 to n jets; 0 if there is no such step
     */
    public static double[] resolutions(Momenta partons, int maxJets) {
        Clustering clustering = new Clustering(partons, new Sphere(partons.size()), Scale.ENERGY_SQUARED);
        double[] y = clustering.distances(1, maxJets);
        double q = partons.totalEnergy();
        for (int n = 1; n <= maxJets && n < partons.size(); n++) {
            y[n] /= q * q;
        }
        return y;
    }
}
