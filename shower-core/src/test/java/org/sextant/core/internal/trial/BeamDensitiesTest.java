package org.sextant.core.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.pdf.SetForEachBeam;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.testing.DistortedDensities;

class BeamDensitiesTest {
    private static final double X = 0.01;
    private static final double Q2 = 400;

    @Test
    void eachBeamHasItsOwnSetAndTheCeilingsBoundBoth() {
        PartonDensities plain = PdfSets.embedded();
        PartonDensities both = new SetForEachBeam(plain, new DistortedDensities(Pdg.GLUON, (x, q) -> 3));
        ShowerModel model = ShowerModel.of(
                ShowerSettings.defaults(), new Beams(2212, 2212, 6500, 6500), QuarkMasses.MASSLESS, both);
        BeamDensities densities = Objects.requireNonNull(model.densities());

        assertEquals(plain.xf(Pdg.GLUON, X, Q2), densities.xf(0, Pdg.GLUON, X, Q2));
        assertEquals(3 * plain.xf(Pdg.GLUON, X, Q2), densities.xf(1, Pdg.GLUON, X, Q2));

        Window[] windows = model.trials().windows;
        Window window = Stream.of(windows)
                .filter(one -> one.lnLow2() <= Math.log(Q2) && Math.log(Q2) < one.lnHigh2())
                .findFirst()
                .orElseThrow();
        double ceiling = new DensityCeilings(densities, windows, 5).at(window, DensitySamples.bin(X), Pdg.GLUON);
        assertTrue(ceiling >= densities.xf(1, Pdg.GLUON, X, Q2));
    }
}
