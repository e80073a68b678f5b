package org.sextant.merging.internal.observables;

/**
 * Sequential recombination in the E scheme, one step at a time, with d_ij = min(s_i, s_j) separation(i, j) for a
 * momentum scale s.
 *
 * <p>In the pair of least d_ij, the object of smaller s has the other as its geometrically nearest neighbour. It is
 * therefore enough to keep each object's nearest neighbour, and a whole clustering costs O(n^2).
 */
final class Clustering {
    /** The momentum factor of the distance. */
    enum Scale {
        ENERGY_SQUARED,
        PT_SQUARED,
        INVERSE_PT_SQUARED
    }

    private static final int BEAM = -1;

    private final Momenta objects;
    private final Geometry geometry;
    private final Scale scale;
    private final double[] scales;
    private final int[] neighbours;
    private final double[] separations;
    private double jetPtSq;

    /** Clusters a copy of the partons, and takes over the geometry. */
    Clustering(Momenta partons, Geometry geometry, Scale scale) {
        this.objects = new Momenta(partons);
        this.geometry = geometry;
        this.scale = scale;
        scales = new double[partons.size()];
        neighbours = new int[partons.size()];
        separations = new double[partons.size()];
        for (int i = 0; i < partons.size(); i++) {
            place(i);
            findNeighbour(i, i);
        }
    }

    /** A copy with another scale. The directions and neighbours do not depend on it, and are not found again. */
    Clustering(Clustering other, Scale scale) {
        this.objects = new Momenta(other.objects);
        this.geometry = other.geometry.copy();
        this.scale = scale;
        scales = new double[objects.size()];
        neighbours = other.neighbours.clone();
        separations = other.separations.clone();
        for (int i = 0; i < scales.length; i++) {
            scales[i] = scaleOf(i);
        }
    }

    /** The number of objects left. */
    int size() {
        return objects.size();
    }

    /** Combines the closest pair, or the closest object with the beam, and returns their distance d_min. */
    double step() {
        int i = closest();
        int j = neighbours[i];
        double dMin = scales[i] * separations[i];
        if (j == BEAM) {
            jetPtSq = objects.ptSq(i);
            remove(i);
        } else {
            jetPtSq = 0;
            combine(Math.min(i, j), Math.max(i, j));
        }
        return dMin;
    }

    /** The squared pT of the inclusive jet that the last step gave to the beam; 0 if it combined a pair. */
    double jetPtSq() {
        return jetPtSq;
    }

    /** Clusters down to {@code minJets}; returns at each index n the d_min of the step from n + 1 to n, or 0. */
    double[] distances(int minJets, int maxJets) {
        double[] d = new double[maxJets + 1];
        while (size() > minJets) {
            double dMin = step();
            if (size() <= maxJets) {
                d[size()] = dMin;
            }
        }
        return d;
    }

    private int closest() {
        int closest = 0;
        double dMin = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            double d = scales[i] * separations[i];
            if (d < dMin) {
                dMin = d;
                closest = i;
            }
        }
        return closest;
    }

    /** Needs {@code kept < absorbed}, so that the removal does not renumber the sum. */
    private void combine(int kept, int absorbed) {
        objects.addTo(kept, absorbed);
        place(kept);
        neighbours[kept] = BEAM;
        remove(absorbed);
        for (int k = 0; k < size(); k++) {
            if (neighbours[k] == kept) {
                findNeighbour(k, size());
            }
        }
        findNeighbour(kept, size());
    }

    /** Moves the last object into the gap, and finds new neighbours for those that lose theirs. */
    private void remove(int i) {
        int last = size() - 1;
        objects.remove(i);
        geometry.move(last, i);
        scales[i] = scales[last];
        neighbours[i] = neighbours[last];
        separations[i] = separations[last];
        for (int k = 0; k < last; k++) {
            if (neighbours[k] == i) {
                findNeighbour(k, size());
            } else if (neighbours[k] == last) {
                neighbours[k] = i;
            }
        }
    }

    private void place(int i) {
        geometry.place(i, objects);
        scales[i] = scaleOf(i);
    }

    private double scaleOf(int i) {
        return switch (scale) {
            case ENERGY_SQUARED -> objects.e(i) * objects.e(i);
            case PT_SQUARED -> objects.ptSq(i);
            case INVERSE_PT_SQUARED -> 1 / Math.max(objects.ptSq(i), Double.MIN_NORMAL); // finite along the beam
        };
    }

    /** Finds the neighbour of {@code i} among the first {@code count} objects, and makes it theirs if it is nearer. */
    private void findNeighbour(int i, int count) {
        int neighbour = BEAM;
        double least = geometry.beamSeparation();
        for (int k = 0; k < count; k++) {
            if (k == i) {
                continue;
            }
            double separation = geometry.separation(i, k);
            if (separation < least) {
                least = separation;
                neighbour = k;
            }
            if (separation < separations[k]) {
                separations[k] = separation;
                neighbours[k] = i;
            }
        }
        neighbours[i] = neighbour;
        separations[i] = least;
    }
}
