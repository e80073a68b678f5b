package org.sextant.merging.internal.observables;

import java.util.Random;

/** Parton configurations for the tests. */
final class TestMomenta {
    private TestMomenta() {}

    /** Massless partons, each given as {px, py, pz}. */
    static Momenta massless(double[]... vectors) {
        Momenta partons = new Momenta(vectors.length);
        for (double[] v : vectors) {
            append(partons, v[0], v[1], v[2], 0);
        }
        return partons;
    }

    static double[] vector(double px, double py, double pz) {
        return new double[] {px, py, pz};
    }

    static double[] atRapidity(double pt, double y, double phi) {
        return vector(pt * Math.cos(phi), pt * Math.sin(phi), pt * Math.sinh(y));
    }

    /** Three partons of 30 GeV, 120 degrees apart. */
    static Momenta symmetricThreeJets() {
        return massless(atRapidity(30, 0, 0), atRapidity(30, 0, 2 * Math.PI / 3), atRapidity(30, 0, -2 * Math.PI / 3));
    }

    /** Partons of pT from 1 to 100 GeV in sprays about as wide as a jet. One in five has the mass of a b quark. */
    static Momenta sprays(long seed, int count) {
        Random random = new Random(seed);
        Momenta partons = new Momenta(count);
        double y = 0;
        double phi = 0;
        for (int i = 0; i < count; i++) {
            boolean newSpray = i == 0 || random.nextInt(4) == 0;
            y = newSpray ? random.nextDouble(-3, 3) : y + 0.25 * random.nextGaussian();
            phi = newSpray ? random.nextDouble(2 * Math.PI) : phi + 0.25 * random.nextGaussian();
            double[] v = atRapidity(Math.pow(100, random.nextDouble()), y, phi);
            append(partons, v[0], v[1], v[2], random.nextInt(5) == 0 ? 4.8 : 0);
        }
        return partons;
    }

    private static void append(Momenta partons, double px, double py, double pz, double mass) {
        partons.append(px, py, pz, Math.sqrt(px * px + py * py + pz * pz + mass * mass));
    }
}
