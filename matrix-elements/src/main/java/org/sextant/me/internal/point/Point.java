package org.sextant.me.internal.point;

import java.util.Arrays;
import org.sextant.core.internal.state.FourVector;
import org.sextant.me.PhaseSpacePoint;

/** A point that holds its own numbers. Its particles start at rest, massless, unpolarised and with no colour flow. */
public final class Point implements PhaseSpacePoint {
    private final int incoming;
    private final int[] ids;
    private final int[] helicities;
    private final int[] neighbours;
    private final double[] masses;
    private final double[] momenta;

    public Point(int incoming, int... ids) {
        this.incoming = incoming;
        this.ids = ids.clone();
        helicities = new int[ids.length];
        neighbours = new int[ids.length];
        masses = new double[ids.length];
        momenta = new double[3 * ids.length];
        Arrays.fill(helicities, UNPOLARISED);
        Arrays.fill(neighbours, NONE);
    }

    /** Sets a particle's mass and three-momentum, from which its energy follows. */
    public Point set(int i, double mass, double px, double py, double pz) {
        masses[i] = mass;
        momenta[3 * i] = px;
        momenta[3 * i + 1] = py;
        momenta[3 * i + 2] = pz;
        return this;
    }

    /** Sets a particle's three-momentum, and keeps its mass. */
    public Point setMomentum(int i, FourVector p) {
        return set(i, masses[i], p.x, p.y, p.z());
    }

    public FourVector momentum(int i) {
        return new FourVector().setOnShell(px(i), py(i), pz(i), masses[i] * masses[i]);
    }

    public Point setHelicity(int i, int helicity) {
        helicities[i] = helicity;
        return this;
    }

    /** Makes each of these particles the colour neighbour of the one before it. */
    public Point chain(int... particles) {
        for (int n = 1; n < particles.length; n++) {
            neighbours[particles[n - 1]] = particles[n];
        }
        return this;
    }

    @Override
    public int size() {
        return ids.length;
    }

    @Override
    public int incoming() {
        return incoming;
    }

    @Override
    public int id(int i) {
        return ids[i];
    }

    @Override
    public double e(int i) {
        return Math.sqrt(px(i) * px(i) + py(i) * py(i) + pz(i) * pz(i) + masses[i] * masses[i]);
    }

    @Override
    public double px(int i) {
        return momenta[3 * i];
    }

    @Override
    public double py(int i) {
        return momenta[3 * i + 1];
    }

    @Override
    public double pz(int i) {
        return momenta[3 * i + 2];
    }

    @Override
    public double mass(int i) {
        return masses[i];
    }

    @Override
    public int helicity(int i) {
        return helicities[i];
    }

    @Override
    public int colourNeighbour(int i) {
        return neighbours[i];
    }
}
