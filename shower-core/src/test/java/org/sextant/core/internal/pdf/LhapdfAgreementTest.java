package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.TestFiles;

/** Compares with the output of LHAPDF 6.5.2, on, between and beyond the knots. */
class LhapdfAgreementTest {
    @ParameterizedTest
    @ValueSource(strings = {"NNPDF23_lo_as_0130_qed", "MSTW2008nlo90cl", "NNPDF40_nnlo_as_01180", "CT14llo_NF3"})
    void everyRowAgrees(String set) throws IOException {
        PdfSets sets = new PdfSets(List.of(TestFiles.shared("pdfsets")));
        List<ReferenceRow> rows = ReferenceRow.read(TestFiles.shared("reference/pdf/" + set + ".tsv"));
        assertTrue(rows.size() >= 292);
        List<PartonDensities> members = new ArrayList<>();
        for (ReferenceRow row : rows) {
            int member = (int) row.number("member");
            while (members.size() <= member) {
                members.add(sets.load(set + "/" + members.size()));
            }
            check(members.get(member), row);
        }
    }

    @ParameterizedTest
    @CsvSource({"247000, NNPDF23_lo_as_0130_qed, 1.41421, 4.75", "331102, NNPDF40_nnlo_as_01180/2, 1.51, 4.92"})
    void idsAndThresholdsAreThePublishedOnes(String id, String name, double charm, double bottom) {
        PartonDensities pdf = new PdfSets(List.of(TestFiles.shared("pdfsets"))).load(id);
        assertEquals(name, pdf.name());
        assertEquals(charm, pdf.threshold(4));
        assertEquals(bottom, pdf.threshold(5));
    }

    static void check(PartonDensities pdf, ReferenceRow row) {
        double[] all = new double[PartonDensities.PARTONS];
        pdf.xfAll(row.x(), row.q2(), all);
        for (int id : ReferenceRow.PARTONS) {
            assertClose(row.xf(id), pdf.xf(id, row.x(), row.q2()), row.describe(id));
            assertClose(row.xf(id), all[PartonDensities.index(id)], row.describe(id));
        }
        for (int id : List.of(-6, 6, 22)) {
            assertClose(row.xf(id), pdf.xf(id, row.x(), row.q2()), row.describe(id));
        }
        assertClose(row.number("alphas"), pdf.alphaS(row.q2()), "alpha_s at " + row.q2());
    }

    /** The algorithm is the same, so only rounding may differ. */
    private static void assertClose(double expected, double actual, String where) {
        assertEquals(expected, actual, 1e-10 * Math.abs(expected) + 1e-14, where);
    }
}
