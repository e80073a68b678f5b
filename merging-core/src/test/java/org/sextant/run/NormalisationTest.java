package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;

/** A plain shower keeps every event, so its cross section tests the normalisation exactly. */
class NormalisationTest {
    private static final RunSettings SETTINGS = RunSettings.defaults().withPdf("MSTW2008lo");
    private static final String PROCESS_LINE = "(?m)^9\\.27\\d+e\\+03 .*$";
    private static final int WEIGHT = 2;
    private static final double ROUNDING = 1e-9;

    private final SampleText born = SampleText.of("pp-w", 0);

    @TempDir
    Path folder;

    @Test
    void filesOfOneProcessAverageByTheirEvents() {
        RunResult result = shower(withTotal(born.slice(0, 30), 100), withTotal(born.slice(30, 40), 104));

        assertEquals(0.75 * 100 + 0.25 * 104, result.crossSectionPb(), ROUNDING);
        assertEquals(Math.hypot(0.75, 0.25), result.crossSectionErrorPb(), 1e-6);
    }

    @Test
    void differentProcessesAdd() {
        SampleText muons = born.slice(30, 40).inEvents(" -11  1", " -13  1").inEvents(" 12  1", " 14  1");

        assertEquals(
                300,
                shower(withTotal(born.slice(0, 30), 100), withTotal(muons, 200)).crossSectionPb(),
                ROUNDING);
    }

    @Test
    void aRareChannelThatOneRunLacksIsNotCountedTwice() {
        SampleText muons = born.slice(40, 42).inEvents(" -11  1", " -13  1").inEvents(" 12  1", " 14  1");

        RunResult result = shower(
                withTotal(born.slice(0, 20), 100), withTotal(born.slice(20, 38).plus(muons), 100));

        assertEquals(100, result.crossSectionPb(), ROUNDING);
    }

    @Test
    void unitWeightsTakeTheTotalFromTheInitBlock() {
        SampleText unit = withTotal(born.slice(0, 10), 100).withEventField(WEIGHT, 1);

        assertEquals(100, shower(unit.inHeader("247000 -4", "247000 3")).crossSectionPb(), ROUNDING);
        assertEquals(
                100,
                shower(unit.inHeader("average\t= event_norm", "sum = event_norm"))
                        .crossSectionPb(),
                ROUNDING);
    }

    @Test
    void weightsInPicobarnGiveTheTotalByTheirMeanAndAMismatchIsFlagged() {
        SampleText signed = withTotal(born.slice(0, 300), 1000)
                .withEventField(WEIGHT, 80)
                .plus(born.slice(300, 400).withEventField(WEIGHT, -40));

        RunResult result = shower(signed);

        assertEquals(50, result.crossSectionPb(), ROUNDING);
        assertTrue(result.warnings().get(0).contains("mean weight is 50 pb"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1, 2, -2, 3, -3, 4, -4})
    void everyStrategyFollowsItsOwnSourceAndFlagsTheOther(int idwtup) {
        SampleText sample = withTotal(born.slice(0, 10), 100).inHeader("247000 -4", "247000  " + idwtup);
        boolean inPicobarn = Math.abs(idwtup) == 1 || Math.abs(idwtup) == 4;

        RunResult agreeing = shower(sample);
        RunResult differing = shower(sample.withEventField(WEIGHT, 300));

        assertEquals(100, agreeing.crossSectionPb(), ROUNDING);
        assertEquals(List.of(), agreeing.warnings());
        assertEquals(inPicobarn ? 300 : 100, differing.crossSectionPb(), ROUNDING);
        assertTrue(differing.warnings().get(0).contains("states a cross section of 100 pb, but"));
    }

    @Test
    void weightsThatAddUpToTheTotalGiveItFromAnyPartOfTheFile() {
        SampleText summed = withTotal(born, 100).withEventField(WEIGHT, 0.1);
        SampleText declared = summed.inHeader("average\t= event_norm", "sum = event_norm")
                .inHeader("\\d+\\s*= nevents", "1000 = nevents");

        RunResult part = Run.shower(List.of(declared.writeTo(folder.resolve("sum.lhe"))), SETTINGS.withMaxEvents(9))
                .execute();
        RunResult cut = shower(declared.slice(0, 9));
        RunResult undeclared = shower(summed.slice(0, 10).withEventField(WEIGHT, 10));

        for (RunResult result : List.of(part, cut, undeclared)) {
            assertEquals(100, result.crossSectionPb(), ROUNDING);
        }
        assertEquals(List.of(), part.warnings());
        assertTrue(cut.warnings().get(0).contains("only 9 of the 1000 events"));
        assertTrue(undeclared.warnings().get(0).contains("add up to it"));
    }

    @Test
    void trialsDivideTheWeights() {
        SampleText sample = withTotal(born.slice(0, 40), 100).withEventField(WEIGHT, 250);
        SampleText counted =
                sample.slice(0, 20).inEvents("<event>", "<event ntries='4'>").plus(sample.slice(20, 40));
        SampleText inHeader = sample.inHeader("</init>", "<xsecinfo neve='80' ntries='200' totxsec='100'/>\n</init>");

        RunResult result = shower(counted);

        assertEquals(100, result.crossSectionPb(), ROUNDING);
        // Half the events have 4 trials and half 1, so each is 150 pb from what its trials would have it weigh.
        assertEquals(150 * Math.sqrt(40) / 100, result.crossSectionErrorPb(), 1e-6);
        assertEquals(List.of(), result.warnings());
        assertEquals(100, shower(inHeader).crossSectionPb(), ROUNDING);
    }

    @Test
    void sherpasPlaceholderGivesWayToWeightsAndTrials() {
        RunResult result = shower(born.slice(0, 10)
                .inHeader(PROCESS_LINE, "1 1 1 1")
                .inHeader("247000 -4", "247000 3")
                .withEventField(WEIGHT, 600)
                .inEvents("<event>", "<event trials='3'>"));

        assertEquals(200, result.crossSectionPb(), ROUNDING);
        assertTrue(result.warnings().get(0).contains("placeholder"));
    }

    /** Ten Born events stand for 90 pb and thirty 1-jet events for 10 pb, each process with weights of its own. */
    @ParameterizedTest
    @CsvSource({"1, 90, 10", "-2, 7, 7", "4, 360, 13.333333333333334", "1, 360, 13.333333333333334"})
    void processesShareAFileAsItsStrategySays(int idwtup, double bornWeight, double jetWeight) {
        SampleText jets = SampleText.of("pp-w", 1).slice(0, 30).inEvents("(<event>\\s+\\d+\\s+)1", "$12");
        SampleText both = born.slice(0, 10)
                .inHeader(PROCESS_LINE, "90 0 90 1\n10 0 10 2")
                .inHeader("247000 -4 1", "247000 " + idwtup + " 2")
                .withEventField(WEIGHT, bornWeight)
                .plus(jets.withEventField(WEIGHT, jetWeight));

        List<MultiplicityResult> rows = shower(both).multiplicities();

        assertEquals(90, rows.get(0).crossSectionPb(), ROUNDING);
        assertEquals(10, rows.get(1).crossSectionPb(), ROUNDING);
    }

    @Test
    void negativeUnitWeightsShareTheStatedTotal() {
        SampleText sample = withTotal(born.slice(0, 30), 100)
                .inHeader("247000 -4", "247000 -3")
                .withEventField(WEIGHT, 1)
                .plus(SampleText.of("pp-w", 1).slice(0, 10).withEventField(WEIGHT, -1));

        List<MultiplicityResult> rows = shower(sample).multiplicities();

        assertEquals(150, rows.get(0).crossSectionPb(), ROUNDING);
        assertEquals(-50, rows.get(1).crossSectionPb(), ROUNDING);
    }

    @Test
    void aFileOfOneMultiplicityAveragesWithItsPartOfAMixedFile() {
        SampleText jets = SampleText.of("pp-w", 1);
        SampleText mixed = withTotal(born.slice(0, 30).plus(jets.slice(0, 10)), 100);
        SampleText single =
                withTotal(new SampleText(born.header(), jets.events().subList(10, 130)), 25);

        List<MultiplicityResult> rows = shower(mixed, single).multiplicities();

        assertEquals(75, rows.get(0).crossSectionPb(), ROUNDING);
        assertEquals(25, rows.get(1).crossSectionPb(), ROUNDING);
    }

    @Test
    void maxEventsAndPassesLeaveTheTotalAndItsError() {
        Path file = withTotal(born, 100).writeTo(folder.resolve("all.lhe"));

        RunResult result = Run.shower(List.of(file), SETTINGS.withMaxEvents(20).withPasses(3))
                .execute();

        assertEquals(60, result.multiplicities().get(0).eventsRead());
        assertEquals(100, result.crossSectionPb(), ROUNDING);
        assertEquals(1, result.crossSectionErrorPb(), 1e-6);
    }

    @Test
    void oneFileMayHoldSeveralMultiplicities() {
        SampleText mixed =
                withTotal(born.slice(0, 30).plus(SampleText.of("pp-w", 1).slice(0, 10)), 100);

        List<MultiplicityResult> rows = shower(mixed).multiplicities();

        assertEquals(75, rows.get(0).crossSectionPb(), ROUNDING);
        assertEquals(25, rows.get(1).crossSectionPb(), ROUNDING);
        // The share of a multiplicity is binomial; the file's own 1% comes on top.
        assertEquals(
                Math.hypot(100 * Math.sqrt(0.75 * 0.25 / 40), 0.25), rows.get(1).crossSectionErrorPb(), 1e-6);
    }

    /** Forty disjoint slices measure the true scatter to 11%. */
    @Test
    void theErrorOfSeveralPassesIsTheScatterBetweenIndependentSamples() {
        Path zero = SampleText.of("ee-jets", 0).slice(0, 1).writeTo(folder.resolve("0j.lhe"));
        SampleText one = SampleText.of("ee-jets", 1);
        SummaryStatistics values = new SummaryStatistics();
        SummaryStatistics errors = new SummaryStatistics();
        for (int n = 0; n < 40; n++) {
            Path slice = one.slice(12 * n, 12 * n + 12).writeTo(folder.resolve("1j.lhe"));
            MultiplicityResult row = Run.merge(
                            List.of(zero, slice),
                            SETTINGS.withMergingScale(6).withPasses(16).withSeed(n))
                    .execute()
                    .multiplicities()
                    .get(1);
            values.addValue(row.crossSectionPb());
            errors.addValue(row.crossSectionErrorPb());
        }

        assertEquals(1, errors.getQuadraticMean() / values.getStandardDeviation(), 4 * 0.11);
    }

    /** With an error of 1 pb. */
    private static SampleText withTotal(SampleText sample, double pb) {
        return sample.inHeader(PROCESS_LINE, pb + " 1 " + pb + " 1").withEventField(WEIGHT, pb);
    }

    private RunResult shower(SampleText... samples) {
        Path[] files = new Path[samples.length];
        for (int n = 0; n < samples.length; n++) {
            files[n] = samples[n].writeTo(folder.resolve(n + ".lhe"));
        }
        return Run.shower(List.of(files), SETTINGS).execute();
    }
}
