package org.sextant.merging.internal.mlm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;

class MlmFactorTest {
    private static final Path W = TestFiles.quick("samples-users/mlm-w/012j.lhe.gz");
    private static final SampleText TEXT = SampleText.read(W);
    private static final PartonDensities SET = PdfSets.embedded();

    /** The second event of the sample: u g > W d, mirrored, with its one node on the gluon's leg. */
    private static final SampleText ONE_JET = TEXT.slice(1, 2);

    private static final double NODE = 51.780614;
    private static final double CENTRAL = 95.73593;
    private static final double ALPHA_S = 0.1289527;
    private static final double X_QUARK = 0.12630766;
    private static final double X_GLUON = 0.26188052e-2;
    private static final double X_INNER = 0.30376357e-3;

    /** MadGraph's two-loop alpha_s at the node, from 0.130 at 91.188 GeV, by a separate integration in fine steps. */
    private static final double AT_NODE = run(0.130, 91.188, NODE);

    @TempDir
    Path folder;

    private record Read(LheHeader header, EventBatch batch) {
        static Read of(Path file) {
            try (LheReader reader = LheReader.open(file)) {
                return new Read(reader.header(), Objects.requireNonNull(reader.nextBatch(2000)));
            }
        }

        double factor(int i, PartonDensities set, boolean isOwn, boolean crossed) {
            return new MlmFactor(MlmSetup.of(header), new BeamDensities(set, header.beams()), isOwn, crossed)
                    .of(batch, i, batch.parse(i));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2.3.3, false, false, false", "2.5.5, false, true, false", "2.6.0, true, true, false",
        "2.6.3.2, true, true, false", "2.9.18, true, true, false", "3.1.1, true, true, false",
        "3.2.0, true, true, true", "3.4.1, true, true, true", "3.5.7, true, true, true",
        "3.5.8, true, true, false", "3.5.13, true, true, false", "3.6.0, true, true, true",
        "3.6.2, true, true, true", "3.6.3, true, true, false", "3.7.1, false, true, false"
    })
    void eachReleaseHasItsFaults(String name, boolean checked, boolean clustersTwice, boolean crosses) {
        MadGraphRelease release = MadGraphRelease.of(
                read(ONE_JET.inHeader("3\\.5\\.7", name + " ")).header());

        assertEquals(name, release.name());
        assertEquals(
                List.of(checked, clustersTwice, crosses),
                List.of(release.isChecked(), release.clustersTwice(), release.crossesScales()));
    }

    /** The block lists the quark at the node's scale, where the weight has it at the central one. */
    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void theFactorIsThePlainProductOverTheOneThatTheWeightHolds(boolean crossed, boolean isOwnSet) {
        double inner = f(-1, X_INNER, CENTRAL) / f(-1, X_INNER, NODE);
        double listed = AT_NODE * inner * f(21, X_GLUON, NODE) * f(2, X_QUARK, NODE);
        double held =
                AT_NODE * inner * f(21, X_GLUON, crossed ? CENTRAL : NODE) * f(2, X_QUARK, crossed ? NODE : CENTRAL);
        double plain = ALPHA_S * f(21, X_GLUON, CENTRAL) * f(2, X_QUARK, CENTRAL);
        SampleText event = ONE_JET.inEvents("<totfact>.*<", "<totfact>" + listed + "<");
        SampleText oldLabels = event.inEvents("(?s)beam=\"2\"(.*)beam=\"1\"", "beam=\"1\"$1beam=\"2\"");
        SampleText clustering = event.inEvents("(?s)<mgrwt>.*</mgrwt>\n", "");

        // <clustering> gives its scales to five digits.
        for (SampleText text : List.of(event, oldLabels, clustering)) {
            assertEquals(plain / held, read(text).factor(0, SET, isOwnSet, crossed), 5e-5);
        }
    }

    @Test
    void anAntiprotonHasTheConjugateDensities() {
        SampleText event = ONE_JET.inHeader("(?m)^2212 2212", "2212 -2212");

        double expected = ALPHA_S
                / AT_NODE
                * f(21, X_GLUON, CENTRAL)
                / f(21, X_GLUON, NODE)
                * f(1, X_INNER, NODE)
                / f(1, X_INNER, CENTRAL);
        assertEquals(expected, read(event).factor(0, SET, false, false), 5e-5);
    }

    @Test
    void withoutPdfwgtOnlyTheCouplingIsUndoneAndAlpsfactMovesIt() {
        SampleText event = ONE_JET.inEvents("(?s)<mgrwt>.*</mgrwt>\n", "")
                .inHeader("1.0\\s+= alpsfact", "False = pdfwgt\n 2.0 = alpsfact");

        assertEquals(ALPHA_S / run(0.130, 91.188, 2 * NODE), read(event).factor(0, SET, false, true), 5e-5);
    }

    @Test
    void theClusteringGivesTheFactorsOfTheReweightingBlock() {
        Read listed = Read.of(W);
        Read clustered = read(TEXT.inEvents("(?s)<scales.*</mgrwt>\n", ""));

        long different = IntStream.range(0, listed.batch.size())
                .filter(i ->
                        Math.abs(clustered.factor(i, SET, false, true) / listed.factor(i, SET, false, true) - 1) > 0.01)
                .count();

        // Where the two beams have different central scales, SCALUP tells only the larger.
        assertTrue(listed.batch.size() > 500 && different <= listed.batch.size() / 200, different + " events differ");
    }

    /** With the sample's own set, the rebuilt product is MadGraph's number, which checks every rule at once. */
    @Test
    void theRebuiltProductIsMadGraphs() {
        PartonDensities own = new PdfSets(List.of(TestFiles.shared("pdfsets"))).load("247000");
        for (Path file : List.of(W, resource("ttbar"))) {
            LheHeader header = Read.of(file).header();

            MlmAudit audit = MlmAudit.of(Excerpt.of(file), header, new BeamDensities(own, header.beams()), 2000);
            MlmAudit standIn = MlmAudit.of(Excerpt.of(file), header, new BeamDensities(SET, header.beams()), 2000);

            assertEquals(0, audit.misfit(), 1e-3);
            assertTrue(audit.hasOwnSet());
            assertFalse(standIn.hasOwnSet());
        }
    }

    /** A leg with no node is at the last particle's transverse mass, for which SCALUP stands. */
    @ParameterizedTest
    @CsvSource({"ttbar", "ttbar-scalefact"})
    void theScalesOfTopPairsAreThoseThatMadGraphUsed(String name) {
        Read read = Read.of(resource(name));
        List<String> texts = SampleText.read(resource(name)).events();
        MlmFactor factor =
                new MlmFactor(MlmSetup.of(read.header), new BeamDensities(SET, read.header.beams()), true, true);
        double sum = 0;
        for (int i = 0; i < read.batch.size(); i++) {
            String[] truth = texts.get(i)
                    .replaceAll("(?s).*<truth>(.*)</truth>.*", "$1")
                    .strip()
                    .split("\\s+");
            HeldFactors held = factor.held(read.batch.mlmBlocks(i), read.batch, i, read.batch.parse(i));
            sum += Math.abs(Math.log(held.first().scale() / Double.parseDouble(truth[0])))
                    + Math.abs(Math.log(held.second().scale() / Double.parseDouble(truth[1])));
        }
        assertEquals(0, sum / read.batch.size(), 0.01);
    }

    @Test
    void aClusteringThatDoesNotFitTheLinesIsNotUsed() {
        Read sound = read(ONE_JET);
        Read stale = read(ONE_JET.inEvents("  2  6  1 -1", "  2  3  1 -1"));
        MlmSetup setup = MlmSetup.of(sound.header);
        Event event = sound.batch.parse(0);
        MlmBlocks blocks = stale.batch.mlmBlocks(0);

        assertNotNull(ClusteredFactors.of(sound.batch.mlmBlocks(0), event, setup));
        assertNull(ClusteredFactors.of(blocks, event, setup));
    }

    @ParameterizedTest
    @CsvSource({"true", "false"})
    void theBeamsAreAlikeOnlyWithTheRightTreatment(boolean crossed) {
        SplittableRandom random = new SplittableRandom(1);
        BeamBalance balance = new BeamBalance();
        for (int n = 0; n < 20_000; n++) {
            double r = Math.exp(random.nextGaussian(0, 0.2));
            balance.add(random.nextDouble(), r, random.nextDouble() < (crossed ? r / (1 + r) : 0.5));
        }

        // The other treatment is expected at 0.2 sqrt(20000 * 3 / 4) / 2 = 12 standard errors.
        assertEquals(0, balance.difference(crossed), 3);
        assertEquals(12.2, balance.difference(!crossed), 3);
    }

    private Read read(SampleText text) {
        return Read.of(text.writeTo(folder.resolve("events.lhe")));
    }

    private static Path resource(String name) {
        return TestFiles.inRepository("merging-core/src/test/resources/mlm/" + name + ".lhe.gz");
    }

    private static double f(int id, double x, double scale) {
        return SET.xf(id, x, scale * scale) / x;
    }

    private static double run(double alphaS, double from, double to) {
        int steps = 100_000;
        double a = alphaS / (4 * Math.PI);
        for (int n = 0; n < steps; n++) {
            a -= 2 * Math.log(to / from) / steps * a * a * (23.0 / 3 + 116.0 / 3 * a);
        }
        return 4 * Math.PI * a;
    }
}
