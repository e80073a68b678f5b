package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.cli.Summarised.refusal;
import static org.sextant.cli.Summarised.userFile;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** What a file says of its couplings, scales, masses and weights is checked against physics. */
class CouplingsAndScalesTest {
    private static final int ALPHA = 4;
    private static final int ALPHA_S = 5;
    private static final Path W0 = SampleText.path("pp-w", 0);
    private static final Path W1 = SampleText.path("pp-w", 1);

    @TempDir
    Path folder;

    @Test
    void swappedCouplingsAreReadInEachOthersPlace() {
        Path born = userFile("swapped-couplings/0j.lhe.gz");
        Path swapped = userFile("swapped-couplings/1j.lhe.gz");
        Path sound =
                write(SampleText.read(swapped).withEventField(ALPHA, 0.0075).withEventField(ALPHA_S, 0.1235069));
        Summarised merged = run("merge", born, swapped, "--merging-scale", 20);

        assertEquals(run("merge", born, sound, "--merging-scale", 20).pb(), merged.pb(), 1e-6);
        assertEquals(19.2, merged.pb(), merged.errorPb());
        merged.assertPrinted("read in each other's place");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nan", "zero", "minus-one"})
    void aBornNeedsNoCoupling(String value) {
        Summarised merged = run("merge", userFile("no-coupling/" + value + "-0j.lhe.gz"), W1, "--max-events", 50);

        assertEquals(run("merge", W0, W1, "--max-events", 50).pb(), merged.pb());
        assertEquals("", merged.warnings());
    }

    @Test
    void norDoesItInAFileWithAllMultiplicities() {
        SampleText born = SampleText.of("pp-w", 0).slice(0, 30).withEventField(2, 9272.9);
        SampleText oneJet = SampleText.of("pp-w", 1).slice(0, 20).withEventField(2, 9272.9);

        assertEquals(
                run("merge", write(born.plus(oneJet))).pb(),
                run("merge", write(born.withEventField(ALPHA_S, 0).plus(oneJet)))
                        .pb());
    }

    @Test
    void aMissingCouplingIsTakenFromAFileWithTheSameFixedScale() {
        SampleText oneJet = SampleText.of("pp-w", 1).slice(0, 50);

        assertEquals(
                run("merge", W0, W1, "--max-events", 50).pb(),
                run("merge", W0, write(oneJet.withEventField(ALPHA_S, -1)), "--max-events", 50)
                        .pb());
        assertTrue(refusal("merge", W0, write(oneJet.withEventField(ALPHA_S, 1.29)))
                .contains("the file has 1.29"));
    }

    @Test
    void lheh5DensitiesAreTakenAtTheirOwnScale() {
        Object[] options = {"--scale-definition", "kt", "--merging-scale", 20, "--d-parameter", 0.4, "--max-events", 200
        };
        Summarised hdf5 = runWith(options, "merge", userFile("lheh5-fscale/0j.hdf5"), userFile("lheh5-fscale/1j.hdf5"));

        // They hold the events of the text files, with half their SCALUP as "scale".
        assertEquals(runWith(options, "merge", W0, W1).of(1, "crossSectionPb"), hdf5.of(1, "crossSectionPb"), 1e-3);
    }

    @Test
    void aStandInSetDoesNotMoveTheBornsCoupling() {
        Summarised merged = run(
                "merge",
                userFile("dynamic-scale-no-pdf/0j.lhe.gz"),
                userFile("dynamic-scale-no-pdf/1j.lhe.gz"),
                "--merging-scale",
                30,
                "--passes",
                10);

        // With the samples' own set these events give 502 pb; the stand-in's bare coupling would give 572.
        assertEquals(502, merged.pb(), 1.5 * merged.errorPb());
    }

    @Test
    void eachBeamHasItsOwnSet() {
        Path sets = TestFiles.shared("pdfsets");
        String both = sets.resolve("NNPDF23_lo_as_0130_qed") + " + MSTW2008lo";
        Summarised merged =
                run("merge", userFile("pdf-per-beam/0j.lhe"), userFile("pdf-per-beam/1j.lhe"), "--pdf", both);

        merged.assertPrinted("NNPDF23_lo_as_0130_qed + MSTW2008lo");
        assertEquals("", merged.warnings());
    }

    @Test
    void filesThatDifferInTheMassOfBShareOneThatAllEventsCanHave() {
        Summarised both =
                run("shower", userFile("mixed-b-masses/massive.lhe.gz"), userFile("mixed-b-masses/massless.lhe.gz"));

        assertEquals(0.0047, both.pb(), 1e-12);
        both.assertWarned("b quarks masses from 0 to 4.7 GeV");
    }

    @Test
    void anInterferenceHasANegativeTotal() {
        Path file = userFile("negative-total/interference.lhe.gz");
        Summarised showered = run("shower", file);
        Summarised unitWeights = run(
                "shower", write(SampleText.read(file).inHeader(" -4 1", " -3 1").inEvents("2\\.50*e\\+01", "1.0")));

        assertEquals(-15, showered.pb(), 1e-9);
        assertEquals(2, showered.errorPb(), 0.01); // 25 sqrt((1 - 0.6^2) / 100)
        assertEquals("", showered.warnings());
        assertEquals(-15, unitWeights.pb(), 1e-9);
    }

    @Test
    void aNegativeSampleMergesToTheOppositeOfThePositiveOne() {
        Path born = write(
                SampleText.of("pp-w", 0).slice(0, 50).withEventField(2, -9272.9).inHeader("\n(9.2729)", "\n-$1"));
        Path oneJet = write(SampleText.of("pp-w", 1)
                .slice(0, 50)
                .withEventField(2, -4920.49)
                .inHeader("\n(4.9204)", "\n-$1"));
        Summarised negative = run("merge", born, oneJet);
        Summarised positive = run("merge", W0, W1, "--max-events", 50);

        assertEquals(-positive.pb(), negative.pb(), 1e-6);
        assertEquals(positive.errorPb(), negative.errorPb(), 1e-6);
        assertEquals("", negative.warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqme_prc", "NTrials", "EXTRA__MEWeight", "IRREG__Reweight_Type"})
    void anEntryThatIsNoWeightGivesNoCrossSection(String name) {
        SampleText sample = SampleText.of("pp-w", 0)
                .slice(0, 5)
                .inEvents(
                        "</event>", "<weight name=\"" + name + "\">3</weight>\n<weight name=\"up\">10000</weight>\n$0");
        Summarised showered = run("shower", write(sample));

        assertEquals(1, showered.summary().getAsJsonArray("variations").size());
        showered.assertPrinted("'" + name + "' (the generator's bookkeeping");
        assertEquals("", showered.warnings());
    }

    @Test
    void linesMayEndInACarriageReturnAlone() {
        assertEquals(4920.49, run("shower", userFile("lone-cr/1j.lhe.gz")).pb(), 1e-9);
    }

    private Summarised runWith(Object[] options, Object... args) {
        return run(Stream.concat(Stream.of(args), Stream.of(options)).toArray());
    }

    private Summarised run(Object... args) {
        return Summarised.run(folder, args);
    }

    private Path write(SampleText sample) {
        return sample.writeTo(folder.resolve(Integer.toHexString(sample.hashCode()) + ".lhe"));
    }
}
