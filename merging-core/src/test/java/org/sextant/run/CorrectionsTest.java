package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.ShowerSettings;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.CorrectionResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;

class CorrectionsTest {
    private static final RunSettings PLAIN =
            RunSettings.defaults().withPdf("MSTW2008lo").withMaxEvents(300);

    @ParameterizedTest
    @CsvSource({"ee-jets, false, LEADING", "ee-jets, true, FULL", "pp-w, false, FULL", "pp-w, true, LEADING"})
    void aCorrectedShowerKeepsTheCrossSection(String set, boolean helicities, ColourAccuracy colour) {
        List<Path> born = List.of(SampleText.path(set, 0));
        RunSettings settings = PLAIN.withShower(ShowerSettings.defaults().withHelicities(helicities));

        RunResult plain = Run.shower(born, settings).execute();
        RunResult corrected = Run.shower(born, settings.withCorrections(2).withCorrectionColour(colour))
                .execute();

        CorrectionResult counts = corrected.corrections().orElseThrow();
        assertEquals(plain.crossSectionPb(), corrected.crossSectionPb(), 4 * corrected.crossSectionErrorPb());
        assertTrue(counts.branchingsCorrected() > 500 && counts.branchingsCorrected() <= 600);
        assertEquals(0, counts.branchingsWithoutMatrixElement());
        assertTrue(plain.corrections().isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"pp-h, 1", "pp-jets, 1", "pp-ttbar, 1", "pp-ttbar-decayed, 3"})
    void everySystemOfOtherProcessesIsCorrected(String set, int systems) {
        Path born = TestFiles.quick("samples/" + set + "/0j.lhe.gz");

        CorrectionResult counts = Run.shower(
                        List.of(born), PLAIN.withMaxEvents(100).withCorrections(1))
                .execute()
                .corrections()
                .orElseThrow();

        assertTrue(counts.branchingsCorrected() > 85 * systems, "corrected: " + counts.branchingsCorrected());
    }

    @Test
    void aMergedRunIsCorrectedAboveItsHighestSampleAtAnyNumberOfThreads() {
        List<Path> files = List.of(SampleText.path("pp-w", 0), SampleText.path("pp-w", 1));
        RunSettings settings = PLAIN.withMergingScale(20).withCorrections(1);

        RunResult one = Run.merge(files, settings.withThreads(1)).execute();
        RunResult three = Run.merge(files, settings.withThreads(3)).execute();

        assertEquals(one.crossSectionPb(), three.crossSectionPb());
        assertNotEquals(
                one.crossSectionPb(),
                Run.merge(files, settings.withCorrections(0)).execute().crossSectionPb());
        assertTrue(one.corrections().orElseThrow().branchingsCorrected()
                > one.multiplicities().get(0).eventsKept());
    }

    @Test
    void aRunSaysBeforeItStartsWhichSystemsHaveNoMatrixElement() {
        RunSettings settings = PLAIN.withMaxEvents(50).withAutomaticCorrections();
        List<Path> gluinos = List.of(TestFiles.quick("samples-users/gluinos-decayed/01j.lhe.gz"));
        List<Path> tops = List.of(TestFiles.quick("samples/pp-ttbar-decayed/0j.lhe.gz"));

        String uncovered =
                Run.merge(gluinos, settings.withMergingScale(100)).warnings().toString();
        String covered = Run.shower(tops, settings).warnings().toString();

        assertTrue(uncovered.contains("do not reach the hard process."), uncovered);
        assertTrue(uncovered.contains("do not reach the decay of go."), uncovered);
        assertFalse(covered.contains("do not reach"), covered);
    }

    @Test
    void theGlobalShowerIsRefused() {
        RunSettings settings =
                PLAIN.withCorrections(1).withShower(ShowerSettings.defaults().withGlobal(true));

        InputException refusal =
                assertThrows(InputException.class, () -> Run.shower(List.of(SampleText.path("ee-jets", 0)), settings));

        assertTrue(refusal.getMessage().contains("global shower cannot be corrected"));
    }
}
