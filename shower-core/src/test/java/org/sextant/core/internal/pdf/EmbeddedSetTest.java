package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.TestFiles;

class EmbeddedSetTest {
    private static final PartonDensities PDF = PdfSets.embedded();
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    /** The slice holds rows of the full table, which is a separately written solution of the same equations. */
    @Test
    void agreesWithASliceOfTheExactSolution() throws IOException {
        checkExact(TestFiles.inRepository("shower-core/src/test/resources/pdf/MSTW2008lo-exact-slice.tsv"), 42);
    }

    @Test
    void agreesWithTheExactSolution() throws IOException {
        checkExact(TestFiles.shared("reference/pdf/MSTW2008lo-exact.tsv"), 630);
    }

    /** The table resolves nothing below 1e-12. */
    private static void checkExact(Path table, int size) throws IOException {
        List<ReferenceRow> rows = ReferenceRow.read(table);
        assertEquals(size, rows.size());
        for (ReferenceRow row : rows) {
            assertEquals(row.number("alphas"), PDF.alphaS(row.q2()), 1e-8);
            for (int id : ReferenceRow.PARTONS) {
                double exact = Math.max(0, row.xf(id));
                double tolerance = interpolationError(id, row.x()) * exact + 1e-12;
                assertEquals(exact, PDF.xf(id, row.x(), row.q2()), tolerance, row.describe(id));
            }
        }
    }

    /** The accuracy that the manual states. It worsens with x because the densities fall ever more steeply. */
    private static double interpolationError(int id, double x) {
        if (isHeavy(id)) {
            return x <= 0.3 ? 1e-4 : x <= 0.7 ? 4e-4 : 2e-3;
        }
        return x <= 0.3 ? 1e-5 : x <= 0.7 ? 1e-4 : 1e-3;
    }

    @Test
    void agreesWithTheAuthorsGridWithinItsNoise() throws IOException {
        List<ReferenceRow> rows = ReferenceRow.read(TestFiles.shared("reference/pdf/MSTW2008lo.tsv"));
        assertEquals(630, rows.size());
        for (ReferenceRow row : rows) {
            for (int id : ReferenceRow.PARTONS) {
                double published = row.xf(id);
                if (row.x() <= 0.7 && published > 0) {
                    BigDecimal noise = new BigDecimal(noisePercent(id, row.x(), row.q2()));
                    double percent = 100 * Math.abs(PDF.xf(id, row.x(), row.q2()) / published - 1);
                    BigDecimal rounded = BigDecimal.valueOf(percent).setScale(noise.scale(), RoundingMode.HALF_UP);
                    assertTrue(rounded.compareTo(noise) <= 0, percent + "% for " + row.describe(id));
                }
            }
        }
    }

    /**
     * The largest distance of an exact evolution from the authors' grid, rounded to the digits shown, so a distance
     * must be rounded likewise before comparing. Above x = 0.7 the grid is too noisy to compare with.
     */
    private static String noisePercent(int id, double x, double q2) {
        String byRegion;
        if (id == 21) {
            byRegion = "12 0.9 0.14 1.5";
        } else if (isHeavy(id)) {
            byRegion = q2 < 1e3 ? "15 2.8 3.1 3.5" : "8 0.5 0.6 3.4";
        } else {
            byRegion = id > 0 ? "12 0.3 0.07 0.8" : "12 0.3 0.16 10";
        }
        return byRegion.split(" ")[x < 1e-4 ? 0 : x < 1e-3 ? 1 : x <= 0.3 ? 2 : 3];
    }

    private static boolean isHeavy(int id) {
        return Math.abs(id) == 4 || Math.abs(id) == 5;
    }

    /** The integrals leave out x below 1e-9, which holds some 1e-4 of the momentum and of the valence quarks. */
    @ParameterizedTest
    @ValueSource(doubles = {1.7, 10, 8315, 1e8})
    void sumRulesHold(double q2) {
        assertEquals(2, integral(x -> (PDF.xf(2, x, q2) - PDF.xf(-2, x, q2)) / x), 1e-3);
        assertEquals(1, integral(x -> (PDF.xf(1, x, q2) - PDF.xf(-1, x, q2)) / x), 1e-3);
        double momentum = 0;
        for (int id : ReferenceRow.PARTONS) {
            momentum += integral(x -> PDF.xf(id, x, q2));
        }
        assertEquals(1, momentum, 1e-3);
    }

    /** The integral over x from 1e-9 to 1. */
    private static double integral(DoubleUnaryOperator f) {
        return GAUSS.legendre(200, Math.log(1e-9), 0).integrate(u -> Math.exp(u) * f.applyAsDouble(Math.exp(u)));
    }

    @Property(seed = "3")
    void nothingIsNegativeAndBothLookUpsAgree(
            @ForAll @DoubleRange(min = -11, max = 0) @Scale(6) double log10X,
            @ForAll @DoubleRange(min = -1, max = 11) @Scale(6) double log10Q2) {
        double x = Math.pow(10, log10X);
        double q2 = Math.pow(10, log10Q2);
        double[] all = new double[PartonDensities.PARTONS];
        PDF.xfAll(x, q2, all);
        for (int id : ReferenceRow.PARTONS) {
            assertTrue(all[PartonDensities.index(id)] >= 0);
            assertEquals(PDF.xf(id, x, q2), all[PartonDensities.index(id)]);
        }
    }

    @Property(seed = "4")
    void everyDensityIsPositiveAndFallsAtLargeX(
            @ForAll @DoubleRange(min = 0.4, max = 0.995) @Scale(6) double x,
            @ForAll @DoubleRange(min = 1.36, max = 10) @Scale(6) double log10Q2) {
        double q2 = Math.pow(10, log10Q2);
        for (int id : ReferenceRow.PARTONS) {
            double further = PDF.xf(id, x + 0.01 * (1 - x), q2);
            assertTrue(further > 0 && further < PDF.xf(id, x, q2), "id " + id);
        }
    }

    /** Just above its threshold, d(xq)/d ln Q^2 is alpha_s / (2 pi) times P_qg folded with the gluon. */
    @Property(seed = "5", tries = 100)
    void heavyQuarksGrowFromTheGluonAtTheirThresholds(
            @ForAll @DoubleRange(min = -6, max = -0.05) @Scale(6) double log10X, @ForAll boolean bottom) {
        int quark = bottom ? 5 : 4;
        double x = Math.pow(10, log10X);
        double m2 = PDF.threshold(quark) * PDF.threshold(quark);
        double folded = GAUSS.legendre(64, Math.log(x), 0).integrate(u -> {
            double z = Math.exp(u);
            return z * (z * z + (1 - z) * (1 - z)) / 2 * PDF.xf(21, x / z, m2);
        });
        double step = 1e-6;
        double expected = step * PDF.alphaS(m2) / (2 * Math.PI) * folded;

        assertEquals(0, PDF.xf(quark, x, Math.nextDown(m2)));
        assertEquals(0, PDF.xf(quark, x, m2));
        assertEquals(1, PDF.xf(quark, x, m2 * Math.exp(step)) / expected, 1e-2);
        assertEquals(1, PDF.xf(21, x, Math.nextDown(m2)) / PDF.xf(21, x, m2), 1e-10);
    }

    @Test
    void hasThePublishedParameters() {
        assertEquals("MSTW2008lo", PDF.name());
        assertEquals(1.4, PDF.threshold(4));
        assertEquals(4.75, PDF.threshold(5));
        assertEquals(0.13939, PDF.alphaS(91.1876 * 91.1876), 5e-6);
        assertEquals(0.68183, PDF.alphaS(0.01), 1e-15);
    }
}
