package org.sextant.validation.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.observables.AntiKt;
import org.sextant.merging.internal.observables.AntiKt.Jet;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * The mass of an antitop's decay products at parton level: the negative lepton, its antineutrino, and the anti-kt jet
 * with R = 0.4 that holds the hardest b antiquark. Radiation out of the jet lowers it, and radiation into it raises it.
 */
record TopDecayMass() implements Analysis {
    static final String NAME = "mass";
    private static final double LEAST_JET_PT = 30;

    /** Bins of 4 GeV, one of them centred on the top mass. */
    static double[] edges() {
        return IntStream.rangeClosed(0, 17).mapToDouble(n -> 131 + 4 * n).toArray();
    }

    @Override
    public List<Distribution> observables() {
        return List.of(new Distribution(
                NAME,
                "antitop decay, parton level",
                "m(b jet, lepton, neutrino) [GeV]",
                "1/N dN/dm [1/GeV]",
                false,
                Normalisation.UNIT_AREA));
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        Optional<Momentum> antiquark = Selection.hardest(particles, -Pdg.BOTTOM).map(Momentum::of);
        List<Momentum> leptons = Stream.of(Selection.ELECTRON, Selection.MUON)
                .flatMap(id -> Stream.of(id, -(id + 1)))
                .flatMap(id -> Selection.hardest(particles, id).stream())
                .map(Momentum::of)
                .toList();
        if (antiquark.isEmpty() || leptons.size() != 2) {
            return;
        }
        for (Jet jet : AntiKt.jets(Selection.jetInputs(particles, p -> !Pdg.isParton(p.id())), 0.4, LEAST_JET_PT)) {
            if (jet.constituents().contains(antiquark.get())) {
                entries.add(
                        NAME,
                        leptons.stream().reduce(jet.momentum(), Momentum::plus).mass());
            }
        }
    }
}
