package org.sextant.validation.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/** The physics against the outside numbers of {@code validation/quick}, which every clone has. */
class QuickSetTest {
    private static final int BORNS = 100;
    private static final RunSettings EMBEDDED = RunSettings.defaults().withPdf("MSTW2008lo");

    @Test
    void historiesAndTheirFactorsAreVincias() {
        assertAll(Status.AGREES, 12, run(new HistoriesCheck(), 1, "steps"));
    }

    @Test
    void noEmissionProbabilitiesAreVincias() {
        assertAll(Status.AGREES, 1, run(new HistoriesCheck(), 0.2, "ee-jets/2j no-emission"));
    }

    @Test
    void anotherCouplingDisagrees() {
        RunSettings other = EMBEDDED.withShower(ShowerSettings.defaults().with(ShowerParameter.ALPHA_S, 0.119));

        Verdict verdict = HistoriesCheck.compareSteps("", sample("pp-w/1j"), table("pp-w/1j"), other);

        assertEquals(Status.DISAGREES, verdict.status());
    }

    /**
     * The check allows each event 2%, for the noise in the authors' grid at the smallest and largest x. Between those
     * ends the grid is good to 0.14% in the gluon, and most events lie there.
     */
    @ParameterizedTest
    @ValueSource(strings = {"pp-w/2j", "pp-z/1j", "pp-h/2j", "pp-jets/1j", "pp-ttbar/1j"})
    void theTypicalDensityFactorIsRightToTheAccuracyOfTheGrid(String name) {
        List<JsonObject> ours = HistoriesCheck.histories(sample(name), EMBEDDED, 0);
        List<String> theirs = TextFiles.lines(table(name));
        DescriptiveStatistics deviations = new DescriptiveStatistics();
        for (int event = 0; event < theirs.size(); event++) {
            JsonObject line = JsonParser.parseString(theirs.get(event)).getAsJsonObject();
            if (line.has("pdfFactor")) {
                double factor = ours.get(event).get("pdfFactor").getAsDouble();
                deviations.addValue(Math.abs(factor / line.get("pdfFactor").getAsDouble() - 1));
            }
        }

        assertTrue(deviations.getN() > 90);
        assertEquals(0, deviations.getPercentile(50), 0.0014);
    }

    /** With one trial shower, a kept event's weight is its share of the cross section times the history's factors. */
    @Test
    void theEventsOfAMergedRunCarryThoseFactors() {
        List<Path> files = List.of(TestFiles.quick("samples/pp-z/0j.lhe.gz"), sample("pp-z/1j"));
        RunPlan plan = Planner.plan(Mode.MERGE, files, EMBEDDED.withSeed(1).withMergingScale(10));
        List<String> theirs = TextFiles.lines(table("pp-z/1j"));
        double inputPb = plan.files().get(1).total().crossSectionPb() / theirs.size();
        OneJetWeights kept = new OneJetWeights(new HashMap<>());

        Execution.run(plan, (done, all) -> {}, kept);

        DescriptiveStatistics ratios = new DescriptiveStatistics();
        kept.byNumber.forEach((number, pb) -> {
            JsonObject line = JsonParser.parseString(theirs.get((int) (number - 1 - BORNS)))
                    .getAsJsonObject();
            ratios.addValue(pb
                    / inputPb
                    / line.get("couplingFactor").getAsDouble()
                    / line.get("pdfFactor").getAsDouble());
        });
        assertTrue(ratios.getN() > 40);
        assertEquals(1, ratios.getPercentile(50), 0.0014);
        assertEquals(1, ratios.getMin(), 0.02);
        assertEquals(1, ratios.getMax(), 0.02);
    }

    private record OneJetWeights(Map<Long, Double> byNumber) implements EventSink<Map<Long, Double>> {
        @Override
        public Map<Long, Double> newBatch() {
            return new HashMap<>();
        }

        @Override
        public void add(Map<Long, Double> batch, ShoweredEvent event) {
            if (event.number > BORNS) {
                batch.put(event.number, event.toEvent().weight());
            }
        }

        @Override
        public void commit(Map<Long, Double> batch, CrossSection soFar) {
            byNumber.putAll(batch);
        }
    }

    @Test
    void trueHistoriesUpToNineJets() {
        assertAll(Status.AGREES, 9, run(new DeepHistoriesCheck(), 1, ""));
    }

    @Test
    void initialStateEmissionsComeAtTheIntegratedRate() {
        assertAll(Status.AGREES, 2, run(new RatesCheck(), 1, "ud-w"));
    }

    @Test
    void aShortRunOfTheFinalStateRatesFindsNoFaultAndDoesNotClaimAgreement() {
        assertAll(Status.INCONCLUSIVE, 7, run(new RatesCheck(), 0.05, "ee-"));
        assertAll(Status.INCONCLUSIVE, 2, run(new RatesCheck(), 0.05, "t-b"));
    }

    private static Path sample(String name) {
        return TestFiles.quick("samples/" + name + ".lhe.gz");
    }

    private static Path table(String name) {
        return TestFiles.quick("reference/histories/" + name.replace('/', '-') + ".jsonl");
    }

    private static List<Verdict> run(Check check, double effort, String only) {
        List<Verdict> verdicts = new ArrayList<>();
        check.run(new Context(TestFiles.quick(""), 1, 2, effort, only), verdicts::add);
        return verdicts;
    }

    private static void assertAll(Status status, int count, List<Verdict> verdicts) {
        assertEquals(count, verdicts.size());
        verdicts.forEach(verdict -> assertEquals(status, verdict.status(), verdict::toString));
    }
}
