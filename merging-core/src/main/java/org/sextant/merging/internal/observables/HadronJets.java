package org.sextant.merging.internal.observables;

import org.sextant.merging.internal.observables.Clustering.Scale;

/** The kt and anti-kt clusterings of one event, in FastJet's conventions. They share the first neighbour search. */
public final class HadronJets {
    /** Keeps rounding in the bound on the pT left from losing a jet at the threshold. */
    private static final double MARGIN = 1 + 1e-9;

    private final Clustering unclustered;
    private final double scalarPtSum;

    public HadronJets(Momenta partons, double radius) {
        unclustered = new Clustering(partons, new Cylinder(partons.size(), radius), Scale.PT_SQUARED);
        scalarPtSum = partons.scalarPtSum();
    }

    /**
     * The distances of the longitudinally invariant kt algorithm, with d_ij = min(pT_i^2, pT_j^2) Delta R^2 / R^2 and
     * d_iB = pT_i^2: {@code exclusive_dmerge} of FastJet's {@code kt_algorithm}. They need not fall as n rises.
     *
     * @return at each index n to {@code maxJets}, d_min in GeV^2 of the step from n + 1 to n objects, be it a
     *     recombination with the beam; 0 if there is no such step
     */
    public double[] ktDistances(int maxJets) {
        return new Clustering(unclustered, Scale.PT_SQUARED).distances(0, maxJets);
    }

    /**
     * The number of inclusive anti-kt jets, at any rapidity, with a pT of {@code ptMin} (positive, GeV) or more. Hard
     * jets come first, and the clustering stops when too little pT is left for another.
     */
    public int antiKtMultiplicity(double ptMin) {
        Clustering clustering = new Clustering(unclustered, Scale.INVERSE_PT_SQUARED);
        double mostPtLeft = MARGIN * scalarPtSum;
        int jets = 0;
        while (clustering.size() > 0 && mostPtLeft >= ptMin) {
            clustering.step();
            mostPtLeft -= Math.sqrt(clustering.jetPtSq());
            if (clustering.jetPtSq() >= ptMin * ptMin) {
                jets++;
            }
        }
        return jets;
    }
}
