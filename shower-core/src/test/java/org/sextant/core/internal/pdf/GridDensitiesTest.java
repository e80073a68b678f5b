package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;

class GridDensitiesTest {
    private static final double ROUNDING = 1e-12;

    @TempDir
    Path directory;

    private PartonDensities load(String info, String member) throws IOException {
        TinySet.write(directory, "Tiny", info, new String[] {member});
        return new PdfSets(List.of(directory)).load("Tiny");
    }

    private PartonDensities loadWith(String moreInfo) throws IOException {
        return load(TinySet.INFO + moreInfo, TinySet.member(0));
    }

    @ParameterizedTest
    @CsvSource({"1e-4, 1", "3e-3, 2.5", "0.3, 16", "0.9, 5000", "1, 1e4"})
    void aBilinearFunctionIsReproduced(double x, double q2) throws IOException {
        PartonDensities pdf = loadWith("");
        double xf = TinySet.shape(0, x, q2);
        assertEquals(xf, pdf.xf(21, x, q2), ROUNDING);
        assertEquals(xf, pdf.xf(0, x, q2), ROUNDING);
        assertEquals(2 * xf, pdf.xf(2, x, q2), ROUNDING);
        assertEquals(-xf, pdf.xf(-1, x, q2), ROUNDING);
        assertEquals(0, pdf.xf(1, x, q2));
        assertEquals(0, pdf.xf(1000021, x, q2));
    }

    @Test
    void largeValuesContinueAsPowersAndOthersLinearly() throws IOException {
        PartonDensities pdf = loadWith("");
        double edge = TinySet.shape(0, 1e-4, 4);
        assertEquals(edge * edge / TinySet.shape(0, 1e-2, 4), pdf.xf(21, 1e-6, 4), ROUNDING);
        assertEquals(-TinySet.shape(0, 1e-6, 1e6), pdf.xf(-1, 1e-6, 1e6), ROUNDING);
        assertEquals(0, pdf.xf(21, 0.1, 0));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 1e-10"})
    void forcePositiveRaisesOnlyTheFlavoursPresent(int level, double floor) throws IOException {
        PartonDensities pdf = loadWith("ForcePositive: " + level);
        double[] all = new double[PartonDensities.PARTONS];
        for (double x : new double[] {1e-6, 0.2}) {
            pdf.xfAll(x, 9, all);
            assertEquals(floor, pdf.xf(-1, x, 9));
            assertEquals(0, pdf.xf(3, x, 9));
            for (int id : ReferenceRow.PARTONS) {
                assertEquals(pdf.xf(id, x, 9), all[PartonDensities.index(id)]);
            }
        }
    }

    @Test
    void aSubgridOfTwoScalesIsLinearInBothVariables() throws IOException {
        String rows = "8\n10\n1\n3\n5\n5\n0\n0\n";
        PartonDensities pdf = load(TinySet.INFO, "---\n1e-3 1e-2 0.1 1\n1 16\n21\n" + rows + "---\n");
        double low = 0.75 * 8 + 0.25 * 1;
        double high = 0.75 * 10 + 0.25 * 3;
        assertEquals(0.75 * low + 0.25 * high, pdf.xf(21, Math.pow(10, -2.75), 4), ROUNDING);
    }

    @Test
    void aGridThatStopsShortOfOneVanishesBeyond() throws IOException {
        PartonDensities pdf = load(TinySet.INFO, TinySet.member(0).replace("0.5 1\n", "0.5 0.9\n"));
        assertEquals(0, pdf.xf(21, 0.95, 4));
    }

    @Test
    void theCouplingJumpsAtARepeatedScaleAndContinuesBeyondItsTable() throws IOException {
        PartonDensities pdf = loadWith("");
        assertEquals(0.25, pdf.alphaS(Math.nextDown(16.0)), ROUNDING);
        assertEquals(0.24, pdf.alphaS(16), ROUNDING);
        assertEquals(0.1, pdf.alphaS(1e9));
        assertEquals(0.4 * 0.4 / 0.3, pdf.alphaS(0.25), ROUNDING);
    }

    @Test
    void thresholdsGoBeforeMassesAndTheHeaderBeforeTheInfo() throws IOException {
        PartonDensities pdf = load(TinySet.INFO + "ThresholdCharm: 3\n", "MBottom: 5\n" + TinySet.member(0));
        assertEquals(3, pdf.threshold(4));
        assertEquals(5, pdf.threshold(5));
        assertThrows(IllegalArgumentException.class, () -> pdf.threshold(3));
    }

    @Test
    void anUnsupportedCouplingFailsOnlyWhenUsed() throws IOException {
        PartonDensities pdf = load(TinySet.INFO.replace("ipol", "ode"), TinySet.member(0));
        assertEquals(1, pdf.xf(21, 1, 1), ROUNDING);
        String message =
                assertThrows(InputException.class, () -> pdf.alphaS(100)).getMessage();
        assertTrue(message.contains("Tiny.info:6: the set's alpha_s is of type 'ode'"), message);
    }

    @Test
    void windowsTextAndCommentsAreRead() throws IOException {
        String member = TinySet.member(0).replace("2 21 -1\n", "2 21 -1 \n# rows\n\n");
        PartonDensities pdf = load(asOnWindows(TinySet.INFO), asOnWindows(member));
        assertEquals(TinySet.shape(0, 0.2, 50), pdf.xf(21, 0.2, 50), ROUNDING);
    }

    private static String asOnWindows(String text) {
        return "\uFEFF" + text.replace("\n", "\r\n");
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "-0.1, 4", "1.1, 4", "NaN, 4", "0.1, -1", "0.1, NaN", "0.1, Infinity"})
    void unphysicalPointsAreRefused(double x, double q2) throws IOException {
        PartonDensities pdf = loadWith("");
        assertThrows(IllegalArgumentException.class, () -> pdf.xf(21, x, q2));
        assertThrows(IllegalArgumentException.class, () -> pdf.xfAll(x, q2, new double[PartonDensities.PARTONS]));
    }
}
