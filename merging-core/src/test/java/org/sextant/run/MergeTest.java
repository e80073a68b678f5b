package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.testing.SampleText;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;

class MergeTest {
    private static final RunSettings SETTINGS = RunSettings.defaults().withPdf("MSTW2008lo");
    private static final int SCALE = 3;

    @TempDir
    Path folder;

    @Test
    void everyEventIsAccountedForAndTheSamplesOwnCutRemovesNone() {
        RunResult result = Run.merge(examples("pp-w", 1), SETTINGS).execute();

        for (MultiplicityResult row : result.multiplicities()) {
            assertEquals(0, row.eventsBelowCut());
            assertEquals(1000, row.eventsVetoed() + row.eventsKept());
            assertTrue(row.eventsVetoed() > 0 && row.eventsKept() > 0);
        }
        assertEquals(List.of(), result.warnings());
    }

    @Test
    void theHighestMultiplicityIsNeverVetoedByItsShower() {
        RunResult result =
                Run.merge(examples("pp-w", 2), SETTINGS.withMaxJets(0)).execute();

        assertEquals(1, result.multiplicities().size());
        assertEquals(1000, result.multiplicities().get(0).eventsKept());
        assertEquals(
                2,
                result.warnings().stream()
                        .filter(w -> w.contains("1000 events have more jets"))
                        .count());
    }

    /** Vincia with the changes of docs/validation.md, on the whole samples: 17528 +- 68 and 15626 +- 77 pb. */
    @Test
    void leptonBeamsGiveVinciasCrossSections() {
        RunSettings settings = SETTINGS.withScaleDefinition(ScaleDefinition.PT)
                .withMergingScale(5)
                .withPasses(20);

        List<MultiplicityResult> rows =
                Run.merge(examples("ee-jets", 2), settings).execute().multiplicities();

        assertEquals(
                17528,
                rows.get(0).crossSectionPb(),
                4 * Math.hypot(68, rows.get(0).crossSectionErrorPb()));
        assertEquals(
                15626,
                rows.get(1).crossSectionPb(),
                4 * Math.hypot(77, rows.get(1).crossSectionErrorPb()));
    }

    @Test
    void severalTrialShowersKeepMoreEventsAndTheSameCrossSection() {
        RunSettings settings = SETTINGS.withPasses(4);
        MultiplicityResult one = Run.merge(examples("ee-jets", 1), settings)
                .execute()
                .multiplicities()
                .get(1);
        MultiplicityResult many = Run.merge(examples("ee-jets", 1), settings.withTrials(10))
                .execute()
                .multiplicities()
                .get(1);

        assertTrue(many.eventsKept() > 1.2 * one.eventsKept());
        assertEquals(one.crossSectionPb(), many.crossSectionPb(), 4 * one.crossSectionErrorPb());
    }

    @Test
    void aBookkeepingResonanceChangesNothing() {
        List<Path> without = new ArrayList<>();
        for (int jets = 0; jets <= 1; jets++) {
            without.add(
                    SampleText.of("pp-w", jets).inEvents(MergeTest::withoutW).writeTo(folder.resolve(jets + ".lhe")));
        }

        assertEquals(
                Run.merge(examples("pp-w", 1), SETTINGS).execute().crossSectionPb(),
                Run.merge(without, SETTINGS.withProcess("p p > w+, w+ > l+ vl"))
                        .execute()
                        .crossSectionPb());
    }

    @Test
    void theSeedChangesTheResultAndTheOrderOfTheFilesDoesNot() {
        List<Path> files = examples("ee-jets", 1);
        double result = Run.merge(files, SETTINGS).execute().crossSectionPb();

        assertEquals(
                result,
                Run.merge(List.of(files.get(1), files.get(0)), SETTINGS)
                        .execute()
                        .crossSectionPb());
        assertNotEquals(result, Run.merge(files, SETTINGS.withSeed(2)).execute().crossSectionPb());
    }

    @Test
    void aGenerationCutThatBitesIsFlaggedAndOneThatDoesNotIsNot() {
        RunSettings pt = SETTINGS.withScaleDefinition(ScaleDefinition.PT);

        List<String> low =
                Run.merge(examples("pp-w", 1), pt.withMergingScale(5)).execute().warnings();
        List<String> high = Run.merge(examples("pp-w", 1), pt.withMergingScale(20))
                .execute()
                .warnings();

        assertTrue(low.get(0).contains("(ktdurham 10.0) bite"), low.toString());
        assertEquals(List.of(), high);
    }

    @Test
    void onlyBranchingsToAFlavourThatTheSamplesLackEscapeTheVeto() {
        assertEquals(Set.of(), firstBranchingsAboveTheMergingScale(5));
        assertEquals(Set.of(BranchingKind.II_QUARK_FROM_GLUON), firstBranchingsAboveTheMergingScale(0));
    }

    @Test
    void aCutoffAbovePhaseSpaceVetoesNothing() {
        ShowerSettings quiet = ShowerSettings.defaults().with(ShowerParameter.CUTOFF_FF, 50);

        RunResult result =
                Run.merge(examples("ee-jets", 1), SETTINGS.withShower(quiet)).execute();

        assertEquals(0, result.multiplicities().get(0).eventsVetoed());
        assertEquals(0, result.multiplicities().get(1).eventsVetoed());
    }

    /** The Born's densities move from the event's scale to the mass of the lepton pair. */
    @Test
    void dynamicScalesGiveTheBornItsOwnScale() {
        SampleText born = SampleText.of("pp-w", 0);
        Path file = born.slice(0, 1)
                .withEventField(SCALE, 20)
                .plus(born.slice(1, 2))
                .writeTo(folder.resolve("0j.lhe"));
        List<String> lines = new ArrayList<>();
        Histories.of(List.of(file), SETTINGS).forEachLine(lines::add);

        List<String[]> rows = born.events()
                .get(0)
                .lines()
                .map(line -> line.strip().split("\\s+"))
                .toList();
        double mass2 = 4 * Double.parseDouble(rows.get(2)[9]) * Double.parseDouble(rows.get(3)[9]);
        PartonDensities pdf = PdfSets.embedded();
        double expected = 1;
        for (String[] incoming : rows.subList(2, 4)) {
            int id = Integer.parseInt(incoming[0]);
            double x = Double.parseDouble(incoming[9]) / 6500;
            expected *= pdf.xf(id, x, mass2) / pdf.xf(id, x, 400);
        }
        JsonObject line = JsonParser.parseString(lines.get(0)).getAsJsonObject();
        assertEquals(expected, line.get("pdfFactor").getAsDouble(), 1e-7); // the file has 11 digits
        assertEquals(1, line.get("bornCouplingFactor").getAsDouble());
    }

    /** Their kinds, in the 0-jet events that are kept. */
    private static Set<BranchingKind> firstBranchingsAboveTheMergingScale(int jetFlavours) {
        RunSettings settings = SETTINGS.withScaleDefinition(ScaleDefinition.PT)
                .withMergingScale(20)
                .withJetFlavours(jetFlavours);
        Set<BranchingKind> kinds = new HashSet<>();
        Execution.run(
                Planner.plan(Mode.MERGE, examples("pp-w", 1), settings),
                (done, all) -> {},
                new EventSink<Set<BranchingKind>>() {
                    @Override
                    public Set<BranchingKind> newBatch() {
                        return new HashSet<>();
                    }

                    @Override
                    public void add(Set<BranchingKind> batch, ShoweredEvent event) {
                        if (event.jets == 0
                                && !event.contribution().kinds.isEmpty()
                                && event.contribution().scales2.getDouble(0) > 20 * 20) {
                            batch.add(event.contribution().kinds.get(0));
                        }
                    }

                    @Override
                    public void commit(Set<BranchingKind> batch, CrossSection soFar) {
                        kinds.addAll(batch);
                    }
                });
        return kinds;
    }

    private static String withoutW(String event) {
        String cut = event.replaceAll("(?m)^ +24  2 .*\n", "");
        if (cut.equals(event)) {
            return event;
        }
        long particles = cut.lines().count() - 3;
        return cut.replaceFirst("<event>\n +\\d+", "<event>\n " + particles).replace("  1    3    3", "  1    1    2");
    }

    private static List<Path> examples(String set, int maxJets) {
        return IntStream.rangeClosed(0, maxJets)
                .mapToObj(jets -> SampleText.path(set, jets))
                .toList();
    }
}
