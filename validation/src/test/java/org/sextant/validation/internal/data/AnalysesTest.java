package org.sextant.validation.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Particle;

/** Events that are simple enough to work out on paper. */
class AnalysesTest {
    private static final int PION = 211;

    @Test
    void phiStarIsTheAcoplanarityTimesTheSineOfTheScatteringAngle() {
        // tan(0.1) sqrt(1 - tanh^2(0.5)) = 0.08898, and the mass is 90 GeV.
        Particle minus = at(13, 40, 0.9, 0);
        assertEquals(
                List.of("ee_y0-1 0.089", "mumu_y0-1 0.089"),
                entries(new D0PhiStar(), minus, at(-13, 40, -0.1, Math.PI - 0.2)));
        // An electron at eta = 1.3 is between D0's calorimeters.
        assertEquals(
                List.of("mumu_y0-1 0.089"),
                entries(new D0PhiStar(), at(13, 40, 1.3, 0), at(-13, 40, 0.3, Math.PI - 0.2)));
        assertEquals(List.of(), entries(new D0PhiStar(), minus, at(-13, 20, -0.1, Math.PI - 0.2)));
    }

    @Test
    void theTwoLeadingJetsMustBeCentral() {
        Particle leading = at(PION, 170, 0.7, 0);
        Particle second = at(PION, 120, -0.7, 0.8 * Math.PI);

        assertEquals(List.of("pt160-210 0.800"), entries(new AtlasDijets(), leading, second, at(PION, 150, 3, 4)));
        assertEquals(List.of(), entries(new AtlasDijets(), leading, second, at(PION, 150, 2, 4)));
        assertEquals(List.of(), entries(new AtlasDijets(), leading, at(14, 120, 0, 3)));
    }

    @Test
    void aProfileHoldsTheSharesOfAnIsolatedTaggedJet() {
        Particle[] event = {
            at(11, 40, 1.5, 1.5),
            at(-13, 40, -1.5, 1.5),
            at(PION, 60, 0, 3),
            at(PION, 36, 0, 0),
            at(PION, 4.5, 0.22, 0),
            at(PION, 4.5, -0.22, 0),
            at(13, 8, 0.1, 0),
            new Particle(-521, 2, 0, 0, 0, 30, 0, 0, 30.5, 5.3)
        };

        List<String> rings = entries(new AtlasBJetProfile(), event);

        assertEquals(10, rings.size());
        assertEquals(
                List.of("pt40-50 0.020 20.000", "pt40-50 0.220 5.000"),
                rings.stream().filter(ring -> !ring.endsWith(" 0.000")).toList());
        Particle[] crowded =
                Stream.concat(Stream.of(event), Stream.of(at(PION, 8, 0, 0.7))).toArray(Particle[]::new);
        assertEquals(List.of(), entries(new AtlasBJetProfile(), crowded));
    }

    @Test
    void zJetsCountsJetsAwayFromTheLeptons() {
        Particle minus = at(11, 45, 0, 0);
        Particle plus = at(-11, 45, 0, Math.PI);

        assertEquals(
                List.of(
                        "jets_exclusive 2.000",
                        "jets_inclusive 0.000",
                        "jets_inclusive 1.000",
                        "jets_inclusive 2.000",
                        "leading_jet_pt 70.000",
                        "ht 195.000",
                        "dphi_jj 2.500"),
                entries(
                        new AtlasZJets(),
                        minus,
                        plus,
                        at(PION, 35, 1, -1),
                        at(PION, 70, 2, 1.5),
                        at(PION, 90, 2.7, 4),
                        at(PION, 29, -2, 0)));
        assertEquals(List.of(), entries(new AtlasZJets(), minus, plus, at(PION, 35, 0.3, 0)));
    }

    @Test
    void theTopMassTakesInOnlyTheRadiationWithinTheJet() {
        // Along x the b and a gluon, 70 GeV together; against them the leptons, 100 GeV: m = 2 sqrt(7000).
        assertEquals(
                List.of("mass 167.332"),
                entries(
                        new TopDecayMass(),
                        at(-5, 50, 0, 0),
                        at(21, 20, 0, 0),
                        at(21, 40, 0, 1),
                        at(5, 80, 2, 2),
                        at(13, 60, 0, Math.PI),
                        at(-14, 40, 0, Math.PI),
                        at(-11, 70, 1, 1),
                        at(12, 70, -1, 1)));
    }

    @Test
    void bHadronsAreKnownByTheirCodes() {
        assertEquals(
                List.of(511, -521, 10531, 541, 5122, -5332),
                Stream.of(5, 511, -521, 10531, 541, 553, 5122, -5332, 5101, 421, 4122, 2212, 215)
                        .filter(Selection::isBHadron)
                        .toList());
    }

    private static Particle at(int id, double pt, double eta, double phi) {
        return new Particle(
                id,
                Particle.FINAL,
                0,
                0,
                0,
                pt * Math.cos(phi),
                pt * Math.sin(phi),
                pt * Math.sinh(eta),
                pt * Math.cosh(eta),
                0);
    }

    private static List<String> entries(Analysis analysis, Particle... particles) {
        List<String> entries = new ArrayList<>();
        analysis.analyse(
                List.of(particles),
                (name, x, y) -> entries.add(String.format(Locale.ROOT, "%s %.3f", name, x)
                        + (y == 1 ? "" : String.format(Locale.ROOT, " %.3f", y))));
        return entries;
    }
}
