package org.sextant.validation.internal.observables;

import org.sextant.validation.internal.observables.Clustering.Scale;

/** The jet algorithms of the reference tables, in FastJet's conventions. */
final class Jets {
    private Jets() {}

    /**
     * The Durham resolutions, with y_ij = 2 min(E_i^2, E_j^2) (1 - cos theta_ij) / Q^2 and Q the energy of the partons:
     * {@code exclusive_ymerge} of FastJet's {@code ee_kt_algorithm}.
     *
     * @return at each index n from 1 to {@code maxJets}, y of the step from n + 1 to n jets; 0 if there is no such step
     */
    static double[] durhamResolutions(Momenta partons, int maxJets) {
        Clustering clustering = new Clustering(partons, new Sphere(partons.size()), Scale.ENERGY_SQUARED);
        double[] y = distances(clustering, 1, maxJets);
        double q = partons.totalEnergy();
        for (int n = 1; n <= maxJets && n < partons.size(); n++) {
            y[n] /= q * q;
        }
        return y;
    }

    /**
     * The distances of the longitudinally invariant kt algorithm, with d_ij = min(pT_i^2, pT_j^2) Delta R^2 / R^2 and
     * d_iB = pT_i^2: {@code exclusive_dmerge} of FastJet's {@code kt_algorithm}. They need not fall as n rises.
     *
     * @return at each index n to {@code maxJets}, d_min in GeV^2 of the step from n + 1 to n objects, be it a
     *     recombination with the beam; 0 if there is no such step
     */
    static double[] ktDistances(Momenta partons, double radius, int maxJets) {
        return distances(new Clustering(partons, new Cylinder(partons.size(), radius), Scale.PT_SQUARED), 0, maxJets);
    }

    /** The number of inclusive anti-kt jets, at any rapidity, with a pT of {@code ptMin} (positive, GeV) or more. */
    static int antiKtMultiplicity(Momenta partons, double radius, double ptMin) {
        Clustering clustering = new Clustering(partons, new Cylinder(partons.size(), radius), Scale.INVERSE_PT_SQUARED);
        int jets = 0;
        while (clustering.size() > 0) {
            clustering.step();
            if (clustering.jetPtSq() >= ptMin * ptMin) {
                jets++;
            }
        }
        return jets;
    }

    private static double[] distances(Clustering clustering, int minJets, int maxJets) {
        double[] d = new double[maxJets + 1];
        while (clustering.size() > minJets) {
            double dMin = clustering.step();
            if (clustering.size() <= maxJets) {
                d[clustering.size()] = dMin;
            }
        }
        return d;
    }
}
