package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.cli.internal.cmnd.PythiaSettings;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.testing.SampleText;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.Hadronisation.PythiaLine;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Tune;

/** What --hadronise and --tune do before Pythia is needed. */
class HadronOptionsTest {
    private static final Path SAMPLE = SampleText.path("pp-w", 0);

    @TempDir
    Path folder;

    @Test
    void aMissingPythiaIsReportedBeforeAnyEventIsRead() throws IOException {
        Path damaged = Files.writeString(folder.resolve("damaged.lhe"), "no events here");

        Call call = Call.of("merge", damaged, "--hadronise", "--pythia", folder);

        assertRefused(call, "micromamba create -n pythia -c conda-forge pythia8 cxx-compiler");
        assertFalse(call.err().contains("damaged.lhe"), call.err());
    }

    @Test
    void optionsThatCannotActAreRefusedByName() {
        assertRefused(Call.of("shower", SAMPLE, "--record", "short"), "--record has no effect without --hadronise");
        assertRefused(Call.of("shower", SAMPLE, "--hadronise", "-o", folder.resolve("w.lhe")), "written as HepMC");
        assertRefused(Call.of("merge", SAMPLE, "--hadronise", "--no-shower"), "--no-shower");
        assertRefused(Call.of("shower", SAMPLE, "--hadronise", "--pythia-timeout", 0), "pythia-timeout cannot be 0");
        for (String notASetting : List.of("MPI", "!PartonLevel:MPI=off", "PartonLevel:MPI=", "a=1\nb=2")) {
            assertRefused(Call.of("shower", SAMPLE, "--hadronise", "--pythia-set", notASetting), "KEY=VALUE");
        }
    }

    @Test
    void pythiasOwnKeysGoToItInOrderAndSextantsDoNot() throws IOException {
        Path file = Files.writeString(folder.resolve("run.cmnd"), """
                Merging:TMS = 20
                PartonShowers:model = 2
                HEPMCoutput:file = hepmc.gz
                25:onMode = off
                25:onIfAny = 22
                25:onIfAny = 15
                """);

        PythiaSettings read = PythiaSettings.read(List.of(file), true, true);

        assertEquals(
                List.of(
                        new PythiaLine("25:onMode = off", file + ":4"),
                        new PythiaLine("25:onIfAny = 22", file + ":5"),
                        new PythiaLine("25:onIfAny = 15", file + ":6")),
                read.forPythia().settings());
        assertFalse(read.warnings().toString().contains("25:"), read.warnings().toString());
    }

    @Test
    void theTuneFollowsTheLevelUnlessOneIsChosen() {
        RunSettings hadrons = RunSettings.defaults().withHadronisation(Hadronisation.defaults());
        double paper = ShowerParameter.CUTOFF_II.defaultValue();

        assertEquals(paper, RunSettings.defaults().shower().get(ShowerParameter.CUTOFF_II));
        assertEquals(paper, hadrons.withTune(Tune.PAPER).shower().get(ShowerParameter.CUTOFF_II));
        assertEquals(Tune.HADRON, hadrons.tune());
        assertTrue(hadrons.shower().get(ShowerParameter.CUTOFF_II) > paper);
    }

    @Test
    void aParameterThatIsGivenOverrulesTheTuneEvenAtItsDefault() throws IOException {
        Path summary = folder.resolve("w.json");

        Call call = Call.of(
                "shower", SAMPLE, "--max-events", 2, "--tune", "hadron", "--cutoff-ii", 1.25, "--summary", summary);

        assertTrue(call.out().contains("Tune:             hadron"), call.out());
        JsonObject shower = Written.json(summary).getAsJsonObject("settings").getAsJsonObject("shower");
        assertEquals(1.25, shower.get("cutoff-ii").getAsDouble());
        assertEquals(
                Tune.HADRON.applyTo(ShowerSettings.defaults()).get(ShowerParameter.K_CONVERSION),
                shower.get("k-conversion").getAsDouble());
    }

    private static void assertRefused(Call call, String words) {
        assertEquals(1, call.exitCode(), call.err());
        assertTrue(call.err().contains(words), call.err());
    }
}
