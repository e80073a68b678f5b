package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.inspect.Inspection;

/** Lepton-hadron beams, lepton beams that radiate or are spread, and incoming photons. */
class OtherBeamsTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withPdf("MSTW2008lo").withThreads(1).withSeed(1);
    private static final RunSettings IN_KT = SETTINGS.withScaleDefinition(ScaleDefinition.KT)
            .withMergingScale(10)
            .withPasses(5);
    private static final Path DIS = TestFiles.quick("samples-users/dis/01j.lhe.gz");

    @TempDir
    Path folder;

    /** The three sets hold the same collisions. */
    @ParameterizedTest
    @ValueSource(strings = {"remnants", "final"})
    void listedPhotonsChangeNoResultAndAreWrittenOut(String listing) {
        RunResult without = Run.merge(radiating("none"), IN_KT).execute();
        Run run = Run.merge(radiating(listing), IN_KT);

        RunResult with = run.writeEvents(folder.resolve("photons.lhe"));

        assertTrue(run.description().toString().contains("e+ e- > j j (inferred"), run.description()::toString);
        assertEquals(0, Inspection.of(leptonFile(listing + "-1j"), SETTINGS).contents().worstImbalance, 1e-7);
        assertEquals(1, with.crossSectionPb() / without.crossSectionPb(), 1e-7);
        for (Event event : ShoweredEvents.in(folder.resolve("photons.lhe"))) {
            assertEquals(
                    2, finals(event).stream().filter(p -> p.id() == Pdg.PHOTON).count());
            assertEquals(91.188, finals(event).stream().mapToDouble(Particle::e).sum(), 1e-6);
            assertEquals(45.594, event.particles().get(0).e(), 1e-6);
        }
    }

    @Test
    void withABeamSpreadEachEventKeepsItsOwnEnergy() {
        List<Event> given = ShoweredEvents.in(leptonFile("spread"));

        List<Event> showered =
                ShoweredEvents.of(Run.shower(List.of(leptonFile("spread")), SETTINGS), folder.resolve("spread.lhe"));

        assertEquals(given.size(), showered.size());
        assertTrue(given.stream().anyMatch(event -> event.particles().get(0).e() > 1.001 * 45.594));
        for (int n = 0; n < given.size(); n++) {
            assertEquals(finalEnergy(given.get(n)), finalEnergy(showered.get(n)), 1e-7);
        }
    }

    @Test
    void inDisBothLeptonsKeepTheirMomentaAndThePartonGrows() {
        List<Event> given = ShoweredEvents.in(DIS);

        List<Event> showered = ShoweredEvents.of(Run.shower(List.of(DIS), SETTINGS), folder.resolve("dis.lhe"));

        int grown = 0;
        for (int n = 0; n < given.size(); n++) {
            List<Particle> before = given.get(n).particles();
            List<Particle> after = showered.get(n).particles();
            assertEquals(27.5, after.get(0).e(), 1e-9);
            assertEquals(before.get(2).px(), after.get(2).px(), 1e-7);
            assertEquals(before.get(2).pz(), after.get(2).pz(), 1e-6);
            assertEquals(27.5 + after.get(1).e(), finalEnergy(showered.get(n)), 1e-6);
            grown += after.get(1).e() > 1.001 * before.get(1).e() ? 1 : 0;
        }
        assertTrue(grown > given.size() / 2);
    }

    @Test
    void disMergesAlikeWithTheLeptonFromEitherSide() {
        Path mirrored = SampleText.read(DIS)
                .inHeader("11 2212 (\\S+) (\\S+)", "2212 11 $2 $1")
                .inEvents("(?m)^((?: +\\S+){8} )\\+", "$1P")
                .inEvents("(?m)^((?: +\\S+){8} )-", "$1+")
                .inEvents(" P", " -")
                .writeTo(folder.resolve("mirrored.lhe"));
        Run run = Run.merge(List.of(DIS), SETTINGS.withPasses(10));

        double forward = run.execute().crossSectionPb();
        double backward =
                Run.merge(List.of(mirrored), SETTINGS.withPasses(10)).execute().crossSectionPb();

        assertTrue(run.description().toString().contains("e- p > e- j (inferred"), run.description()::toString);
        assertEquals(5110, forward, 0.2 * 5110); // the Born's
        assertEquals(1, backward / forward, 0.04); // the vetoes of 3000 events give each an error of 0.8%
    }

    /** The photons stand in for the leptons of a sample, so the results must be that sample's, with no densities. */
    @ParameterizedTest
    @CsvSource({"2212, p p", "-11, e+ e+", "22, a a", "1000822080, 1000822080 1000822080"})
    void photonFusionIsShoweredAsLeptonAnnihilationIs(int beam, String beamNames) {
        List<Path> leptons = List.of(SampleText.path("ee-jets", 0), SampleText.path("ee-jets", 1));
        List<Path> photons = leptons.stream()
                .map(file -> SampleText.read(file)
                        .inHeader("(<init>\\s+)\\S+ \\S+", "$1" + beam + " " + beam)
                        .inEvents("-?11 -1 ", "22 -1 ")
                        .writeTo(folder.resolve(file.getFileName() + ".lhe")))
                .toList();
        RunSettings settings = RunSettings.defaults()
                .withSeed(1)
                .withThreads(1)
                .withScaleDefinition(ScaleDefinition.PT)
                .withMergingScale(10)
                .withMaxEvents(100);
        Run run = Run.merge(photons, settings);

        assertTrue(run.description().toString().contains(beamNames + " at"), run.description()::toString);
        assertTrue(run.description().toString().contains("a a > j j (inferred"), run.description()::toString);
        assertFalse(run.warnings().toString().contains("PDF"), run.warnings()::toString);
        assertEquals(
                Run.merge(leptons, settings).execute().crossSectionPb(),
                run.execute().crossSectionPb(),
                1e-6);
    }

    /** Photons take the place of both leptons in DIS, which the parton's side must not notice. */
    @Test
    void aPhotonFromOneProtonLeavesTheOtherToRadiate() {
        Path photons = SampleText.read(DIS)
                .inHeader("11 2212", "2212 2212")
                .inEvents("(?m)^( +)11( +-?1 )", "$1 22$2")
                .writeTo(folder.resolve("compton.lhe"));
        Run run = Run.merge(List.of(photons), SETTINGS);

        assertTrue(run.description().toString().contains("a p > a j (inferred"), run.description()::toString);
        assertEquals(
                Run.merge(List.of(DIS), SETTINGS).execute().crossSectionPb(),
                run.execute().crossSectionPb(),
                1e-6);
    }

    @Test
    void aProcessOfOtherBeamsIsRefused() {
        String message = assertThrows(
                        InputException.class, () -> Run.merge(List.of(DIS), SETTINGS.withProcess("p p > e- j")))
                .getMessage();

        assertTrue(message.contains("which is not the process"), message);
    }

    private static List<Path> radiating(String listing) {
        return List.of(leptonFile(listing + "-0j"), leptonFile(listing + "-1j"));
    }

    private static Path leptonFile(String name) {
        return TestFiles.inRepository("merging-core/src/test/resources/lepton-beams/" + name + ".lhe.gz");
    }

    private static List<Particle> finals(Event event) {
        return event.particles().stream()
                .filter(p -> p.status() == Particle.FINAL)
                .toList();
    }

    private static double finalEnergy(Event event) {
        return finals(event).stream().mapToDouble(Particle::e).sum();
    }
}
