package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.InstalledLhapdf;
import org.sextant.core.testing.TestFiles;

/** Calls a real libLHAPDF. A mistake that it does not forgive ends the tests' JVM. */
class LhapdfDensitiesTest {
    private static final List<String> SETS = List.of("NNPDF23_lo_as_0130_qed", "NNPDF40_nnlo_as_01180/2");

    @BeforeEach
    void needsTheLibraryAndItsSets() {
        InstalledLhapdf.assumePresent();
        Lhapdf.link();
        for (String set : SETS) {
            assumeTrue(
                    Lhapdf.searchPath().find(set.split("/")[0]).isPresent(), "needs " + set + " on LHAPDF_DATA_PATH");
        }
    }

    @Test
    void newThreadsGetTheReferenceValuesOfTwoSetsAtOnce() throws InterruptedException, ExecutionException {
        List<FutureTask<Integer>> tasks = new ArrayList<>();
        for (int n = 0; n < 4; n++) {
            String[] set = (SETS.get(n % 2) + "/0").split("/");
            PartonDensities pdf = PdfSets.fromEnvironment().load("lhapdf:" + SETS.get(n % 2));
            TestFiles.shared("reference/pdf");
            tasks.add(new FutureTask<>(() -> compare(pdf, set[0], Integer.parseInt(set[1]))));
        }

        tasks.forEach(task -> new Thread(task).start());

        for (FutureTask<Integer> task : tasks) {
            assertEquals(1, Integer.signum(task.get()));
        }
    }

    @Test
    void argumentsThatTheLibraryWouldAbortOrHideAreRefused() {
        PartonDensities pdf = PdfSets.fromEnvironment().load("lhapdf:247000");

        assertEquals("lhapdf:NNPDF23_lo_as_0130_qed", pdf.name());
        assertEquals(4.75, pdf.threshold(5));
        for (double bad : new double[] {-1, 0, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThrows(IllegalArgumentException.class, () -> pdf.alphaS(bad));
            assertThrows(IllegalArgumentException.class, () -> pdf.xf(21, 0.1, bad));
            assertThrows(IllegalArgumentException.class, () -> pdf.xf(21, bad, 100));
        }
    }

    /** Returns the number of rows compared. */
    private static int compare(PartonDensities pdf, String set, int member) throws IOException {
        List<ReferenceRow> rows = ReferenceRow.read(TestFiles.shared("reference/pdf/" + set + ".tsv")).stream()
                .filter(row -> row.number("member") == member)
                .toList();
        rows.forEach(row -> LhapdfAgreementTest.check(pdf, row));
        return rows.size();
    }
}
