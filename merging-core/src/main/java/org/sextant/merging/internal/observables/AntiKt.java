package org.sextant.merging.internal.observables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sextant.merging.internal.observables.Clustering.Scale;

/** Inclusive anti-kt jets (arXiv:0802.1189) with their constituents, in the E scheme and in O(n^2). */
public final class AntiKt {
    /** A jet, and the particles that it is the sum of. */
    public record Jet(Momentum momentum, List<Momentum> constituents) {}

    private AntiKt() {}

    /** The jets with a pT above {@code ptMin}, in GeV, hardest first. */
    public static List<Jet> jets(List<Momentum> particles, double radius, double ptMin) {
        Momenta momenta = Momentum.packed(particles);
        Clustering clustering = new Clustering(momenta, new Cylinder(momenta.size(), radius), Scale.INVERSE_PT_SQUARED);
        // The particles of each object, in the clustering's own order: the last object fills the place of one that
        // goes.
        List<List<Momentum>> members = new ArrayList<>();
        particles.forEach(particle -> members.add(new ArrayList<>(List.of(particle))));
        List<Jet> jets = new ArrayList<>();
        double ptLeft = momenta.scalarPtSum();
        while (!members.isEmpty() && ptLeft > ptMin) {
            int i = clustering.closest();
            int j = clustering.neighbourOf(i);
            clustering.step();
            Collections.swap(members, Math.max(i, j), members.size() - 1);
            List<Momentum> gone = members.remove(members.size() - 1);
            if (j != Clustering.BEAM) {
                members.get(Math.min(i, j)).addAll(gone);
            } else {
                ptLeft -= gone.stream().mapToDouble(Momentum::pt).sum();
                if (clustering.jetPtSq() > ptMin * ptMin) {
                    jets.add(new Jet(gone.stream().reduce(Momentum::plus).orElseThrow(), gone));
                }
            }
        }
        jets.sort(Comparator.comparingDouble(jet -> -jet.momentum().pt()));
        return jets;
    }
}
