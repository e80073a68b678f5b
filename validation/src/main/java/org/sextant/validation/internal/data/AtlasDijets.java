package org.sextant.validation.internal.data;

import java.util.List;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.AntiKt;
import org.sextant.merging.internal.observables.AntiKt.Jet;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/** ATLAS, Phys. Rev. Lett. 106 (2011) 172002: the azimuth between the two leading jets, in bins of the leading pT. */
record AtlasDijets() implements Analysis {
    private static final PtRanges LEADING = new PtRanges(List.of(110, 160, 210, 260));

    @Override
    public List<Distribution> observables() {
        return LEADING.observables("leading jet", "dphi / pi", "1/N dN/ddphi", Normalisation.UNIT_AREA_IN_RADIANS);
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        List<Momentum> jets = AntiKt.jets(Selection.jetInputs(particles, particle -> false), 0.6, 100).stream()
                .map(Jet::momentum)
                .filter(jet -> Math.abs(jet.rapidity()) < 2.8)
                .limit(2)
                .toList();
        if (jets.size() == 2 && jets.stream().allMatch(jet -> Math.abs(jet.rapidity()) < 0.8)) {
            LEADING.nameOf(jets.get(0).pt())
                    .ifPresent(name -> entries.add(name, jets.get(0).deltaPhi(jets.get(1)) / Math.PI));
        }
    }
}
