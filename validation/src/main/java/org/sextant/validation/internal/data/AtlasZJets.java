package org.sextant.validation.internal.data;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.AntiKt;
import org.sextant.merging.internal.observables.AntiKt.Jet;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/** ATLAS, Eur. Phys. J. C77 (2017) 361: cross sections of an electron pair with jets, at 13 TeV. */
record AtlasZJets() implements Analysis {
    private static final double RADIUS = 0.4;

    @Override
    public List<Distribution> observables() {
        return List.of(
                of("jets_exclusive", "exactly N jets", "N", "pb"),
                of("jets_inclusive", "at least N jets", "N", "pb"),
                of("leading_jet_pt", "leading jet", "pT [GeV]", "pb / GeV"),
                of("ht", "scalar sum of leptons and jets", "HT [GeV]", "pb / GeV"),
                of("dphi_jj", "azimuth between the leading jets", "dphi", "pb / radian"));
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        List<Particle> pair = Stream.of(Selection.ELECTRON, -Selection.ELECTRON)
                .flatMap(id -> Selection.hardest(particles, id).stream())
                .toList();
        List<Momentum> leptons = pair.stream()
                .map(Momentum::of)
                .filter(lepton -> lepton.pt() > 25 && Math.abs(lepton.eta()) < 2.5)
                .toList();
        double mass = leptons.size() == 2 ? leptons.get(0).plus(leptons.get(1)).mass() : 0;
        if (mass <= 71 || mass >= 111) {
            return;
        }
        List<Momentum> jets = AntiKt.jets(Selection.jetInputs(particles, pair::contains), RADIUS, 30).stream()
                .map(Jet::momentum)
                .filter(jet -> Math.abs(jet.rapidity()) < 2.5)
                .toList();
        if (jets.stream().anyMatch(jet -> leptons.stream().anyMatch(lepton -> lepton.deltaR(jet) < RADIUS))) {
            return;
        }
        entries.add("jets_exclusive", jets.size());
        IntStream.rangeClosed(0, jets.size()).forEach(n -> entries.add("jets_inclusive", n));
        if (!jets.isEmpty()) {
            entries.add("leading_jet_pt", jets.get(0).pt());
            entries.add(
                    "ht",
                    Stream.concat(leptons.stream(), jets.stream())
                            .mapToDouble(Momentum::pt)
                            .sum());
        }
        if (jets.size() >= 2) {
            entries.add("dphi_jj", jets.get(0).deltaPhi(jets.get(1)));
        }
    }

    private static Distribution of(String name, String title, String xTitle, String yTitle) {
        return new Distribution(name, title, xTitle, yTitle, false, Normalisation.CROSS_SECTION);
    }
}
