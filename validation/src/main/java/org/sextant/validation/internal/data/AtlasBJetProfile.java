package org.sextant.validation.internal.data;

import java.util.List;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.observables.AntiKt;
import org.sextant.merging.internal.observables.AntiKt.Jet;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * ATLAS, Eur. Phys. J. C73 (2013) 2676: the mean share of an isolated b jet's pT in a ring around its axis, over the
 * ring's width. The events are top pairs with two leptons. Muons and neutrinos are not part of a jet.
 */
record AtlasBJetProfile() implements Analysis {
    private static final PtRanges RANGES = new PtRanges(List.of(30, 40, 50, 70, 100, 150));
    private static final double RADIUS = 0.4;
    private static final int RINGS = 10;
    private static final double RING_WIDTH = RADIUS / RINGS;

    /** A b jet has no other jet above this pT within twice the radius. */
    private static final double NEIGHBOUR_PT = 7;

    private static final double TAG_PT = 5;
    private static final double TAG_DISTANCE = 0.3;

    @Override
    public List<Distribution> observables() {
        return RANGES.observables("b jet", "r", "rho(r)", Normalisation.MEAN);
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        List<Particle> leptons = Selection.finals(particles)
                .filter(AtlasBJetProfile::isSelectedLepton)
                .toList();
        if (leptons.size() != 2 || leptons.get(0).id() * leptons.get(1).id() > 0) {
            return;
        }
        List<Jet> all = AntiKt.jets(
                Selection.jetInputs(particles, p -> Math.abs(p.id()) == Selection.MUON), RADIUS, NEIGHBOUR_PT);
        List<Momentum> axes = all.stream().map(Jet::momentum).toList();
        List<Jet> selected = all.stream()
                .filter(jet -> isSelectedJet(jet.momentum(), leptons))
                .toList();
        if (selected.size() < 2) {
            return;
        }
        List<Momentum> tags = particles.stream()
                .filter(p ->
                        Selection.isBHadron(p.id()) || (Math.abs(p.id()) == Pdg.BOTTOM && p.status() == Particle.FINAL))
                .map(Momentum::of)
                .filter(tag -> tag.pt() > TAG_PT)
                .toList();
        for (Jet jet : selected) {
            Momentum axis = jet.momentum();
            boolean isolated = axes.stream()
                            .filter(other -> other.deltaR(axis) < 2 * RADIUS)
                            .count()
                    == 1;
            if (isolated && tags.stream().anyMatch(tag -> tag.deltaR(axis) < TAG_DISTANCE)) {
                RANGES.nameOf(axis.pt()).ifPresent(name -> addProfile(name, jet, entries));
            }
        }
    }

    private static boolean isSelectedLepton(Particle particle) {
        Momentum p = Momentum.of(particle);
        return switch (Math.abs(particle.id())) {
            case Selection.ELECTRON -> p.pt() > 25 && Math.abs(p.eta()) < 2.47;
            case Selection.MUON -> p.pt() > 20 && Math.abs(p.eta()) < 2.5;
            default -> false;
        };
    }

    private static boolean isSelectedJet(Momentum jet, List<Particle> leptons) {
        return jet.pt() > 25
                && Math.abs(jet.eta()) < 2.5
                && leptons.stream()
                        .noneMatch(lepton -> Math.abs(lepton.id()) == Selection.ELECTRON
                                && Momentum.of(lepton).deltaR(jet) < 0.2);
    }

    private static void addProfile(String name, Jet jet, Entries entries) {
        double[] rings = new double[RINGS];
        double inside = 0;
        for (Momentum particle : jet.constituents()) {
            int ring = (int) (particle.deltaR(jet.momentum()) / RING_WIDTH);
            if (ring < RINGS) {
                rings[ring] += particle.pt();
                inside += particle.pt();
            }
        }
        for (int ring = 0; ring < RINGS && inside > 0; ring++) {
            entries.add(name, (ring + 0.5) * RING_WIDTH, rings[ring] / (inside * RING_WIDTH));
        }
    }
}
