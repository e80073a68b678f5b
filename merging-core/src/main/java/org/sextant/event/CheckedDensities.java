package org.sextant.event;

import org.sextant.core.InputException;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.PartonDensities;

/** A caller's densities as the shower takes them. A value that is not finite would silently end all radiation. */
record CheckedDensities(ProtonDensities own) implements PartonDensities {
    @Override
    public String name() {
        return own.getClass().getName();
    }

    @Override
    public double xf(int id, double x, double q2) {
        double xf = own.xf(id, x, q2);
        if (!Double.isFinite(xf)) {
            throw fault(xf + " for parton " + id + " at x = " + x + " and Q^2 = " + q2 + " GeV^2");
        }
        return xf;
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        for (int quark = -Pdg.BOTTOM; quark <= Pdg.BOTTOM; quark++) {
            int id = quark == 0 ? Pdg.GLUON : quark;
            xf[PartonDensities.index(id)] = xf(id, x, q2);
        }
    }

    @Override
    public double alphaS(double q2) {
        double alphaS = own.alphaS(q2);
        if (!(alphaS >= 0 && Double.isFinite(alphaS))) {
            throw fault("alpha_s = " + alphaS + " at Q^2 = " + q2 + " GeV^2");
        }
        return alphaS;
    }

    @Override
    public double threshold(int quark) {
        double threshold = own.threshold(quark);
        if (!(threshold >= 0)) {
            throw fault("the threshold " + threshold + " for quark " + quark);
        }
        return threshold;
    }

    private static InputException fault(String value) {
        return new InputException(
                "the densities that were supplied give " + value,
                "Return finite numbers everywhere; outside their range, freeze the densities or return 0.");
    }
}
