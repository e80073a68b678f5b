package org.sextant.core.internal.pdf;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.jspecify.annotations.Nullable;

/**
 * All members of an LHAPDF6 set, or one of them alone. The first is the <em>central</em> one, and the others are known
 * by their ratios to it. Immutable, and shared by all threads.
 */
public final class MemberSet {
    private static final double Z_MASS = 91.1876;

    /** In per cent. */
    private static final double ONE_SIGMA = 68.268949;

    private final PartonDensities central;
    private final int idOfFirst;
    private final String errorType;
    private final double confidence;
    private final List<String> labels = new ArrayList<>();
    private final double[] atZ;
    private final List<DoubleUnaryOperator> couplings = new ArrayList<>();
    private final @Nullable MemberTable table;

    /**
     * Reads so many members from one on.
     *
     * @param firstId the LHAPDF id of member 0, or 0 if it has none
     * @param running makes a coupling from its value at the Z mass, for a member that has no table of it
     */
    MemberSet(SetFolder folder, int first, int count, int firstId, DoubleFunction<DoubleUnaryOperator> running) {
        idOfFirst = firstId > 0 ? firstId + first : 0;
        Metadata info = folder.info();
        errorType = info.text("ErrorType", "unknown").toLowerCase(Locale.ROOT);
        double stated = info.has("ErrorConfLevel") ? info.number("ErrorConfLevel") : 0;
        confidence = stated > 0 && stated < 100 ? stated : ONE_SIGMA;
        for (int member = first; member < first + count; member++) {
            if (!Files.exists(folder.memberFile(member))) {
                throw folder.missing(member, info);
            }
        }
        central = folder.load(first);
        atZ = new double[count];
        MemberTable filled = null;
        for (int n = 0; n < count; n++) {
            labels.add(
                    firstId > 0
                            ? Integer.toString(firstId + first + n)
                            : folder.name().replaceAll("[^\\w.+-]", "_") + "." + (first + n));
            MemberFile file = new MemberFile(folder.memberFile(first + n));
            addCoupling(n, info.overriddenBy(file.readHeader()), running);
            if (count > 1) {
                List<Subgrid> grids = file.readSubgrids();
                filled = filled == null ? new MemberTable(grids, count) : filled;
                filled.fill(n, filled.fits(grids) ? grids : filled.resampled(folder.load(first + n)));
            }
        }
        table = filled;
    }

    private void addCoupling(int n, Metadata metadata, DoubleFunction<DoubleUnaryOperator> running) {
        DoubleUnaryOperator coupling = metadata.text("AlphaS_Type", "").equalsIgnoreCase("ipol")
                ? TabulatedCoupling.of(metadata)::alphaS
                : running.apply(metadata.number("AlphaS_MZ"));
        couplings.add(coupling);
        atZ[n] = coupling.applyAsDouble(Z_MASS * Z_MASS);
    }

    public PartonDensities central() {
        return central;
    }

    public int size() {
        return atZ.length;
    }

    /** The n-th member's LHAPDF id, or 0 if the set has none. */
    public int id(int n) {
        return idOfFirst > 0 ? idOfFirst + n : 0;
    }

    /** The n-th member's LHAPDF id or, if the set has none, its name and number. */
    public String label(int n) {
        return labels.get(n);
    }

    /** The set's {@code ErrorType} in lower case, such as {@code replicas} or {@code symmhessian+as}. */
    public String errorType() {
        return errorType;
    }

    /** How many standard deviations a Hessian set's members lie from the central one: 1.645 at 90% confidence. */
    public double deviations() {
        return confidence == ONE_SIGMA || confidence == 68 ? 1 : Math.sqrt(2) * Erf.erfInv(confidence / 100);
    }

    /** The n-th member's alpha_s by mu^2. One that is not tabulated runs at two loops from the Z mass. */
    public DoubleUnaryOperator coupling(int n) {
        return couplings.get(n);
    }

    /** Its value at the Z mass. */
    public double couplingAtZ(int n) {
        return atZ[n];
    }

    /** The members' ratios to the central one, multiplied up over several partons. Owned by one thread. */
    public final class Ratios {
        private final double[] products = new double[size()];
        private final double[] weights = new double[2 * MemberTable.STENCIL];
        private final float[] values = new float[size()];

        /** Sets all to one. */
        public void reset() {
            Arrays.fill(products, 1);
        }

        public double of(int n) {
            return products[n];
        }

        /** Multiplies by the ratios for a parton of the proton. A negative density counts as zero. */
        public void multiply(int id, double x, double q2) {
            if (lookUp(id, x, q2)) {
                double inverse = 1.0 / values[0];
                for (int n = 1; n < products.length; n++) {
                    products[n] *= values[n] > 0 ? values[n] * inverse : 0;
                }
            }
        }

        /**
         * Divides by them, but by no less than a bound: a member's density may vanish where the central one does not.
         */
        public void divide(int id, double x, double q2, double least) {
            if (lookUp(id, x, q2)) {
                double inverse = 1.0 / values[0];
                for (int n = 1; n < products.length; n++) {
                    double ratio = values[n] * inverse;
                    products[n] /= ratio > least ? ratio : least;
                }
            }
        }

        private boolean lookUp(int id, double x, double q2) {
            if (table != null) {
                table.xf(id, x, q2, weights, values);
            }
            return values[0] > 0;
        }
    }
}
