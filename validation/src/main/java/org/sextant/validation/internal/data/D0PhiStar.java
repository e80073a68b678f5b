package org.sextant.validation.internal.data;

import java.util.List;
import java.util.Optional;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * D0, Phys. Rev. Lett. 106 (2011) 122001: phi* of Drell-Yan pairs, in bins of their rapidity. With no photon
 * radiation the two channels differ only in their cuts, so one sample of muons serves both.
 */
record D0PhiStar() implements Analysis {
    @Override
    public List<Distribution> observables() {
        return List.of(
                of("ee_y0-1", "electrons, |y| < 1"),
                of("ee_y1-2", "electrons, 1 < |y| < 2"),
                of("ee_y2-", "electrons, |y| > 2"),
                of("mumu_y0-1", "muons, |y| < 1"),
                of("mumu_y1-2", "muons, 1 < |y| < 2"));
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        Optional<Particle> minus = Selection.hardest(particles, Selection.MUON);
        Optional<Particle> plus = Selection.hardest(particles, -Selection.MUON);
        if (minus.isEmpty() || plus.isEmpty()) {
            return;
        }
        Momentum a = Momentum.of(minus.get());
        Momentum b = Momentum.of(plus.get());
        Momentum pair = a.plus(b);
        if (pair.mass() <= 70 || pair.mass() >= 110) {
            return;
        }
        // sin(theta*) = sqrt(1 - tanh^2(deta / 2)) = 1 / cosh(deta / 2)
        double phiStar = Math.tan((Math.PI - a.deltaPhi(b)) / 2) / Math.cosh((a.eta() - b.eta()) / 2);
        double y = Math.abs(pair.rapidity());
        if (passesAsElectron(a) && passesAsElectron(b)) {
            entries.add(y < 1 ? "ee_y0-1" : y < 2 ? "ee_y1-2" : "ee_y2-", phiStar);
        }
        if (passesAsMuon(a) && passesAsMuon(b) && y < 2) {
            entries.add(y < 1 ? "mumu_y0-1" : "mumu_y1-2", phiStar);
        }
    }

    private static boolean passesAsElectron(Momentum lepton) {
        double eta = Math.abs(lepton.eta());
        return lepton.pt() > 20 && (eta < 1.1 || (eta > 1.5 && eta < 3));
    }

    private static boolean passesAsMuon(Momentum lepton) {
        return lepton.pt() > 15 && Math.abs(lepton.eta()) < 2;
    }

    private static Distribution of(String name, String title) {
        return new Distribution(
                name, title, "phi* (the first bin starts at 0)", "1/N dN/dphi*", true, Normalisation.UNIT_AREA);
    }
}
