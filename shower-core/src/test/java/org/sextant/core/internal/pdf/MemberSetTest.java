package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;
import org.sextant.core.testing.TiltedSet;
import org.sextant.core.testing.TiltedSet.Member;

class MemberSetTest {
    private static final PdfSets SETS = new PdfSets(List.of());

    @TempDir
    Path folder;

    /** The scales cover a subgrid of two knots, both sides of a seam and the last cell. */
    @Test
    void oneLookUpGivesTheRatiosOfTheMembersOwnGrids() {
        Path set = TiltedSet.write(
                folder,
                "T",
                500,
                "replicas",
                new Member(0, 0.118),
                new Member(0.1, 0.118),
                new Member(-0.05, 0.118, 55));
        MemberSet.Ratios ratios = load(set.toString()).new Ratios();
        List<PartonDensities> own =
                IntStream.range(0, 3).mapToObj(n -> SETS.load(set + "/" + n)).toList();

        for (double q : new double[] {1.2, 1.4, 2.5, 4.7, 4.75, 5, 91, 9000}) {
            for (double x : new double[] {1.1e-6, 3e-4, 0.02, 0.3}) {
                for (int id : new int[] {21, 2, -1}) {
                    ratios.reset();
                    ratios.multiply(id, x, q * q);
                    double central = own.get(0).xf(id, x, q * q);

                    assertEquals(own.get(1).xf(id, x, q * q) / central, ratios.of(1), 2e-6);
                }
            }
        }
        // The last member has knots of its own, so it is taken at the central member's. This is one of those.
        double knot = Math.pow(1e-6, Math.pow(1 - 25 / 39.0, 1.7));
        ratios.reset();
        ratios.multiply(21, knot, 2500);
        assertEquals(own.get(2).xf(21, knot, 2500) / own.get(0).xf(21, knot, 2500), ratios.of(2), 2e-6);
    }

    @Test
    void aSetGivesAllItsMembersAndAMemberItselfAlone() {
        Path set = TiltedSet.write(folder, "T", 500, "SymmHessian", new Member(0, 0.118), new Member(0, 0.12));
        MemberSet whole = load(set.toString());
        MemberSet one = load(set + "/1");

        assertEquals(List.of(2, "symmhessian", "501"), List.of(whole.size(), whole.errorType(), whole.label(1)));
        assertEquals(List.of(1, "501"), List.of(one.size(), one.label(0)));
        assertEquals(0.12, one.couplingAtZ(0), 1e-4);
    }

    @Test
    void aConfidenceLevelGivesTheNumberOfDeviations() {
        Path set = TiltedSet.write(folder, "T", 500, "hessian\nErrorConfLevel: 90", new Member(0, 0.118));

        assertEquals(1.64485, load(set.toString()).deviations(), 1e-5);
    }

    @Test
    void aMissingMemberIsNamed() throws IOException {
        Path set = TiltedSet.write(folder, "T", 500, "replicas", new Member(0, 0.118), new Member(0, 0.118));
        Files.delete(set.resolve("T_0001.dat"));

        String message =
                assertThrows(InputException.class, () -> load(set.toString())).getMessage();

        assertTrue(message.contains("member 1 is missing"), message);
    }

    private static MemberSet load(String spec) {
        return SETS.loadMembers(spec, atZ -> mu2 -> atZ);
    }
}
