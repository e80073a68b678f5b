package org.sextant.validation.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * Z events in ATLAS at 13 TeV: the Z's pT and phi* (Eur. Phys. J. C80 (2020) 616), and the charged particles around it
 * (Eur. Phys. J. C79 (2019) 666). The leptons are dressed with the prompt photons near them.
 *
 * @param underlyingEvent whether to measure the charged particles too, which needs whole events
 */
record AtlasZEvents(boolean underlyingEvent) implements Analysis {
    static final String TABLE = "whole-events/reference.tsv";
    static final String PT = "z_pt";
    static final String PHI_STAR = "z_phi_star";

    /** By azimuth from the Z: within 60 degrees, the quieter and the busier of the two sides, and beyond 120. */
    static final List<String> REGIONS = List.of("toward", "trans_min", "trans_max", "away");

    private static final double DRESSING = 0.1;
    private static final double Z_MASS = 91;
    private static final double MASS_WINDOW = 25;

    /** The charged particles that are stable, without the strange baryons, which the measurement leaves out. */
    private static final Set<Integer> TRACKS = Set.of(Selection.ELECTRON, Selection.MUON, 211, 321, Pdg.PROTON);

    /** Of one side, in pseudorapidity and azimuth. The other regions have twice this. */
    private static final double SIDE_AREA = 5 * Math.PI / 3;

    private record Lepton(Particle bare, Momentum p) {}

    private record Boson(Lepton minus, Lepton plus) {
        Momentum p() {
            return minus.p.plus(plus.p);
        }
    }

    private static final class Region {
        int count;
        double sumPt;
    }

    @Override
    public List<Distribution> observables() {
        List<Distribution> all = new ArrayList<>();
        all.add(new Distribution(PT, "pT of the Z", "pT [GeV]", "1/N dN/dpT", true, Normalisation.UNIT_AREA));
        all.add(new Distribution(PHI_STAR, "phi*", "phi*", "1/N dN/dphi*", true, Normalisation.UNIT_AREA));
        for (String region : underlyingEvent ? REGIONS : List.<String>of()) {
            all.add(profile(region, "_count", "particles per unit area"));
            all.add(profile(region, "_sum_pt", "pT per unit area [GeV]"));
            all.add(profile(region, "_mean_pt", "mean pT [GeV]"));
        }
        return all;
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        List<Lepton> leptons = dressedLeptons(particles);
        Boson z = findZ(leptons, 27, 2.5);
        if (z != null) {
            Momentum a = z.minus.p;
            Momentum b = z.plus.p;
            entries.add(PT, z.p().pt());
            entries.add(PHI_STAR, Math.tan((Math.PI - a.deltaPhi(b)) / 2) / Math.cosh((a.eta() - b.eta()) / 2));
        }
        Boson loose = underlyingEvent ? findZ(leptons, 25, 2.4) : null;
        if (loose != null) {
            List<Region> regions = regionsAround(loose, particles);
            for (int n = 0; n < regions.size(); n++) {
                Region region = regions.get(n);
                String name = REGIONS.get(n);
                double area = name.startsWith("trans") ? SIDE_AREA : 2 * SIDE_AREA;
                entries.add(name + "_count", loose.p().pt(), region.count / area);
                entries.add(name + "_sum_pt", loose.p().pt(), region.sumPt / area);
                if (region.count > 0) {
                    entries.add(name + "_mean_pt", loose.p().pt(), region.sumPt / region.count);
                }
            }
        }
    }

    private static List<Lepton> dressedLeptons(List<Particle> particles) {
        List<Lepton> leptons = new ArrayList<>();
        for (Particle particle : particles) {
            int code = Math.abs(particle.id());
            if ((code == Selection.ELECTRON || code == Selection.MUON) && Selection.isPrompt(particle)) {
                leptons.add(new Lepton(particle, Momentum.of(particle)));
            }
        }
        for (Particle particle : particles) {
            if (particle.id() != Pdg.PHOTON || !Selection.isPrompt(particle)) {
                continue;
            }
            Momentum photon = Momentum.of(particle);
            int nearest = -1;
            double least = DRESSING;
            for (int n = 0; n < leptons.size(); n++) {
                double distance = photon.deltaR(Momentum.of(leptons.get(n).bare));
                nearest = distance < least ? n : nearest;
                least = distance < least ? distance : least;
            }
            if (nearest >= 0) {
                Lepton lepton = leptons.get(nearest);
                leptons.set(nearest, new Lepton(lepton.bare, lepton.p.plus(photon)));
            }
        }
        return leptons;
    }

    /** Of the pairs of one flavour and opposite charges that pass the cuts, the nearest to the Z's mass. */
    private static @Nullable Boson findZ(List<Lepton> leptons, double minPt, double maxEta) {
        List<Lepton> passing = leptons.stream()
                .filter(lepton -> lepton.p.pt() > minPt && Math.abs(lepton.p.eta()) < maxEta)
                .toList();
        Boson best = null;
        double least = MASS_WINDOW;
        for (Lepton minus : passing) {
            for (Lepton plus : passing) {
                Boson pair = new Boson(minus, plus);
                double offPole = Math.abs(pair.p().mass() - Z_MASS);
                if (minus.bare.id() > 0 && plus.bare.id() == -minus.bare.id() && offPole < least) {
                    best = pair;
                    least = offPole;
                }
            }
        }
        return best;
    }

    /** In the order of {@link #REGIONS}. */
    private static List<Region> regionsAround(Boson z, List<Particle> particles) {
        Region toward = new Region();
        Region left = new Region();
        Region right = new Region();
        Region away = new Region();
        Momentum axis = z.p();
        for (Particle particle : particles) {
            Momentum p = Momentum.of(particle);
            if (particle.status() == Particle.FINAL
                    && TRACKS.contains(Math.abs(particle.id()))
                    && p.pt() > 0.5
                    && Math.abs(p.eta()) < 2.5
                    && !particle.equals(z.minus.bare)
                    && !particle.equals(z.plus.bare)) {
                double angle = p.deltaPhi(axis);
                Region side = axis.px() * p.py() > axis.py() * p.px() ? right : left;
                Region region = angle < Math.PI / 3 ? toward : angle < 2 * Math.PI / 3 ? side : away;
                region.count++;
                region.sumPt += p.pt();
            }
        }
        return left.sumPt > right.sumPt ? List.of(toward, right, left, away) : List.of(toward, left, right, away);
    }

    private static Distribution profile(String region, String quantity, String yTitle) {
        return new Distribution(
                region + quantity, region.replace('_', '-'), "pT of the Z [GeV]", yTitle, false, Normalisation.MEAN);
    }
}
