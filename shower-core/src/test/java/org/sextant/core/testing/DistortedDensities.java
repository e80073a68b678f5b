package org.sextant.core.testing;

import java.util.function.DoubleBinaryOperator;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;

/** The embedded densities, with one parton's multiplied by a function of x and Q in GeV. */
public record DistortedDensities(int parton, DoubleBinaryOperator factor) implements PartonDensities {
    @Override
    public String name() {
        return "distorted";
    }

    @Override
    public double xf(int id, double x, double q2) {
        return PdfSets.embedded().xf(id, x, q2) * (id == parton ? factor.applyAsDouble(x, Math.sqrt(q2)) : 1);
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        PdfSets.embedded().xfAll(x, q2, xf);
        xf[PartonDensities.index(parton)] = xf(parton, x, q2);
    }

    @Override
    public double alphaS(double q2) {
        return PdfSets.embedded().alphaS(q2);
    }

    @Override
    public double threshold(int quark) {
        return PdfSets.embedded().threshold(quark);
    }
}
