package org.sextant.merging.internal.observables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

/** Sequential recombination as it is defined: every distance is computed again at every step, in O(n^3). */
final class PlainClustering {
    /** A parton or a sum of partons. */
    record Jet(double px, double py, double pz, double e) {
        Jet plus(Jet o) {
            return new Jet(px + o.px, py + o.py, pz + o.pz, e + o.e);
        }

        double pt() {
            return Math.hypot(px, py);
        }

        double rapidity() {
            return Math.log((e + pz) / (e - pz)) / 2;
        }

        double deltaRSq(Jet o) {
            double dphi = Math.atan2(px * o.py - py * o.px, px * o.px + py * o.py);
            return Math.pow(rapidity() - o.rapidity(), 2) + dphi * dphi;
        }

        double cosTheta(Jet o) {
            return (px * o.px + py * o.py + pz * o.pz) / (Math.hypot(pt(), pz) * Math.hypot(o.pt(), o.pz));
        }
    }

    private final List<Jet> objects = new ArrayList<>();
    private final List<Jet> inclusiveJets = new ArrayList<>();
    private final double[] distances;

    private PlainClustering(Momenta partons, ToDoubleBiFunction<Jet, Jet> dij, ToDoubleFunction<Jet> diB) {
        for (int i = 0; i < partons.size(); i++) {
            objects.add(new Jet(partons.px(i), partons.py(i), partons.pz(i), partons.e(i)));
        }
        distances = new double[partons.size()];
        for (int n = partons.size() - 1; n >= 0; n--) {
            distances[n] = step(dij, diB);
        }
    }

    static PlainClustering durham(Momenta partons) {
        double q = partons.totalEnergy();
        return new PlainClustering(
                partons,
                (a, b) -> 2 * Math.pow(Math.min(a.e(), b.e()) / q, 2) * (1 - a.cosTheta(b)),
                a -> Double.MAX_VALUE);
    }

    /** The kt algorithm for a power of 1, and anti-kt for -1. */
    static PlainClustering generalisedKt(Momenta partons, double radius, int power) {
        ToDoubleFunction<Jet> diB = a -> Math.pow(a.pt(), 2 * power);
        return new PlainClustering(
                partons,
                (a, b) -> Math.min(diB.applyAsDouble(a), diB.applyAsDouble(b)) * a.deltaRSq(b) / (radius * radius),
                diB);
    }

    /** The distance of the step from n + 1 to n objects, or 0. */
    double distance(int n) {
        return n < distances.length ? distances[n] : 0;
    }

    long jetsAbove(double ptMin) {
        return inclusiveJets.stream().filter(jet -> jet.pt() >= ptMin).count();
    }

    private double step(ToDoubleBiFunction<Jet, Jet> dij, ToDoubleFunction<Jet> diB) {
        double dMin = Double.POSITIVE_INFINITY;
        int first = 0;
        int second = 0;
        for (int i = 0; i < objects.size(); i++) {
            for (int j = i; j < objects.size(); j++) {
                Jet a = objects.get(i);
                double d = i == j ? diB.applyAsDouble(a) : dij.applyAsDouble(a, objects.get(j));
                if (d < dMin) {
                    dMin = d;
                    first = i;
                    second = j;
                }
            }
        }
        Jet removed = objects.remove(second);
        if (first == second) {
            inclusiveJets.add(removed);
        } else {
            objects.set(first, objects.get(first).plus(removed));
        }
        return dMin;
    }
}
