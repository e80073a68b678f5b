package org.sextant.core.internal.trial;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.DistortedDensities;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;
import org.sextant.core.testing.TestFiles;

/** Scans the bounds on density ratios over flavours, scales and x, up to x = 1. */
class IncomingLegTest {
    private final UniformRandomProvider random = States.random(0);

    @ParameterizedTest
    @ValueSource(
            strings = {"default", "NNPDF23_lo_as_0130_qed", "MSTW2008nlo90cl", "NNPDF40_nnlo_as_01180", "CT14llo_NF3"})
    void everyRatioIsBounded(String set) {
        PdfSets sets = new PdfSets(set.equals("default") ? List.of() : List.of(TestFiles.shared("pdfsets")));
        Probe probe = new Probe(sets.load(set));
        for (int n = 0; n < 100_000; n++) {
            int quark = random.nextInt(-5, 6);
            double x = random.nextBoolean() ? States.logUniform(random, 1e-7, 1) : random.nextDouble();
            probe.check(quark == 0 ? Pdg.GLUON : quark, x, States.logUniform(random, 1.25, Process.SQRT_S));
        }
        assertTrue(probe.checked > 20_000);
    }

    /** Around x = 1e-4 this set's b density rises from its threshold, falls to zero at 5.2 GeV, and rises again. */
    @Test
    void dipOfAFittedBottomDensityIsFollowed() {
        scanBottom(new PdfSets(List.of(TestFiles.shared("pdfsets"))).load("NNPDF40_nnlo_as_01180"), 4.92, 5.6);
    }

    @Test
    void dipOfAFaintDensityIsFollowed() {
        scanBottom(new DistortedDensities(Pdg.BOTTOM, (x, q) -> 0.01 * Math.min(1, Math.abs(q - 25) / 8)), 15, 35);
    }

    @Test
    void bottomBelowItsThresholdIsStranded() {
        Probe probe = new Probe(PdfSets.embedded());
        probe.check(Pdg.BOTTOM, 0.01, 5);
        assertFalse(probe.leg.stranded);
        probe.check(Pdg.BOTTOM, 0.01, 4.5);
        assertTrue(probe.leg.stranded);
    }

    private void scanBottom(PartonDensities proton, double low, double high) {
        Probe probe = new Probe(proton);
        for (int n = 0; n < 20_000; n++) {
            probe.check(Pdg.BOTTOM, States.logUniform(random, 5e-5, 2e-4), random.nextDouble(low, high));
        }
        assertTrue(probe.checked > 10_000);
    }

    private final class Probe {
        private final TrialModel model;
        private final IncomingLeg leg;
        private final PartonState state = new PartonState();
        private int checked;

        Probe(PartonDensities proton) {
            model = ShowerModel.of(ShowerSettings.defaults(), Process.PROTONS, QuarkMasses.MASSLESS, proton)
                    .trials();
            leg = new IncomingLeg(
                    0, requireNonNull(model.densities), requireNonNull(model.ceilings), 5, model.windows[0]);
        }

        /** Checks the ratios with and without a change of flavour, at a new x that is mostly close to the old one. */
        void check(int id, double x, double scale) {
            state.clear(false);
            States.add(state, id, 0, 0, 0, 0.5 * x * Process.SQRT_S);
            double lnScale2 = 2 * Math.log(scale);
            leg.cover(state, windowOf(lnScale2), lnScale2);
            if (!leg.takesPart()) {
                return;
            }
            checked++;
            double growth = Math.pow(x, -Math.pow(random.nextDouble(), 3));
            int converted = id == Pdg.GLUON ? leg.drawQuark(random.nextDouble()) : Pdg.GLUON;
            for (int newId : leg.conversion > 0 ? List.of(id, converted) : List.of(id)) {
                double share = leg.shareOfBound(newId, growth, scale * scale);
                assertTrue(share <= 1, () -> "%d from %d at x = %g, Q = %g: %g".formatted(id, newId, x, scale, share));
            }
        }

        private Window windowOf(double lnScale2) {
            int index = 0;
            while (lnScale2 > model.windows[index].lnHigh2()) {
                index++;
            }
            return model.windows[index];
        }
    }
}
