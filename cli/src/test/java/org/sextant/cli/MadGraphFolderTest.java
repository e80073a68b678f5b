package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.cli.Summarised.refusal;
import static org.sextant.cli.Summarised.userFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;
import org.sextant.run.Run;

/** A MadGraph user gives the process folder, and the cards as MadGraph left them. */
class MadGraphFolderTest {
    private static final SampleText BORN = SampleText.of("pp-w", 0).slice(0, 50);
    private static final SampleText ONE_JET = SampleText.of("pp-w", 1).slice(0, 50);
    private static final String RUN_CARD = "(?s)<MGRunCard>.*</MGRunCard>";

    @TempDir
    Path folder;

    @Test
    void aProcessFolderStandsForItsRuns() throws IOException {
        Path born = addRun("run_01", BORN);
        Path oneJet = addRun("run_02", ONE_JET);
        Files.createDirectories(process().resolve("Events/run_03"));
        double expected = run("merge", born, oneJet).pb();

        assertEquals(expected, run("merge", process()).pb());
        assertEquals(expected, run("merge", process().resolve("Events")).pb());
        assertEquals(
                expected, run("merge", born.getParent(), oneJet.getParent()).pb());
        assertEquals(
                expected,
                Run.merge(List.of(process()), RunSettings.defaults().withSeed(1).withPdf("MSTW2008lo"))
                        .execute()
                        .crossSectionPb());
        assertEquals(0, Call.of("inspect", process()).exitCode());
        assertTrue(refusal("merge", process().resolve("Events/run_03")).contains("unweighted_events.lhe.gz"));
        assertTrue(refusal("merge", process(), "-o", born).contains(born.toString()));
    }

    @Test
    void aDecayedRunTakesThePlaceOfItsSource() throws IOException {
        addRun("run_01", BORN);
        addRun("run_01_decayed_1", BORN.slice(0, 20));

        assertEquals(20, run("shower", process()).of(0, "eventsRead"));
    }

    @Test
    void theCardsAreFoundBesideTheEvents() throws IOException {
        Path born = addRun("run_01", BORN);
        Path oneJet = addRun("run_02", ONE_JET.inHeader(RUN_CARD, ""));
        Files.writeString(oneJet.resolveSibling("run_02_tag_1_banner.txt"), ONE_JET.header());
        assertEquals(10, scaleOf(run("merge", process())));

        Files.writeString(
                Files.createDirectory(process().resolve("Cards")).resolve("pythia8_card.dat"), "Merging:TMS = 25\n");
        assertEquals(25, scaleOf(run("merge", born.getParent(), oneJet.getParent())));
        assertEquals(30, scaleOf(run("merge", process(), "--merging-scale", 30)));
    }

    @Test
    void theUntouchedPythiaCardSetsNothing() throws IOException {
        addRun("run_01", BORN);
        addRun("run_02", ONE_JET);
        Summarised withCard = run("merge", process(), "--settings", userFile("pythia-card/default.dat"));

        assertEquals(run("merge", process()).pb(), withCard.pb());
        assertFalse(
                withCard.call().err().contains("JetMatching"), withCard.call().err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"pp-z", "pp-h"})
    void aContainerHoldsAnyNumberOfItsParticles(String set) throws IOException {
        Path born = TestFiles.quick("samples/" + set + "/0j.lhe.gz");
        Path oneJet = TestFiles.quick("samples/" + set + "/1j.lhe.gz");
        Path card = set.equals("pp-z")
                ? userFile("pythia-card/containers.dat")
                : Files.writeString(folder.resolve("h.dat"), "Merging:Process = pp>h,LEPTONS,BQUARKS\n");

        assertEquals(
                run("merge", born, oneJet, "--max-events", 50).pb(),
                run("merge", born, oneJet, "--max-events", 50, "--settings", card)
                        .pb());
    }

    @Test
    void vinciaCountsTheJetsOfProductionAndOfDecaysApart() {
        Path events = userFile("jets-in-decays/z-jets.lhe.gz");
        Summarised merged = run("merge", events, "--settings", userFile("jets-in-decays/vincia.cmnd"));

        assertEquals(108, merged.of(1, "eventsRead"));
        assertEquals(
                run("merge", events, "--scale-definition", "kt", "--merging-scale", 5)
                        .pb(),
                merged.pb());
        run("merge", events, "--merging-scale", 5, "--max-jets-in-decays", 0).assertWarned("108 events have more jets");
    }

    @Test
    void aCardQuotedAtTheColonIsRefused() throws IOException {
        Path card = Files.writeString(folder.resolve("quoted.dat"), "Merging:\"TMS = 20\"\n");

        assertTrue(refusal("merge", addRun("run_01", BORN), "--settings", card)
                .contains("quoted.dat:1: the key holds a quotation mark"));
    }

    private static double scaleOf(Summarised merged) {
        return merged.summary().getAsJsonObject("settings").get("mergingScale").getAsDouble();
    }

    private Path process() {
        return folder.resolve("my process");
    }

    private Path addRun(String name, SampleText events) throws IOException {
        return events.writeTo(
                Files.createDirectories(process().resolve("Events").resolve(name))
                        .resolve("unweighted_events.lhe"));
    }

    private Summarised run(Object... args) {
        return Summarised.run(folder, args);
    }
}
