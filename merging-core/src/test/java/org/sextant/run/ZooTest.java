package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.Inspection;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;

/** Files of many generators, against a table made with another reader. */
class ZooTest {
    private static final RunSettings SETTINGS = RunSettings.defaults().withPdf("MSTW2008lo");

    /** Each reason is among the quirks that the zoo's README lists, or can be read off the file's first event. */
    static final Map<String, String> NOT_SHOWERED = Map.of(
            "zProduction_Fxfx_01.lhe.gz", "an FxFx sample",
            "zProduction_UnlopsLoop_01.lhe.gz", "a UNLOPS sample",
            "main502.lhe", "event 1 has a colour junction",
            "pylhe-testfile-pr29.lhe", "has no incoming particles");

    /** The table knows more about these files' generators than they say themselves. */
    private static final Map<String, String> OWN_GENERATOR = Map.of(
            "main502.lhe", "",
            "pylhe-testfile-hpcgen.hdf5", "",
            "ttbar.hdf5", "",
            "pylhe-testfile-pythia-8.3.14-weakbosons.lhe", "Pythia8");

    @TestFactory
    Stream<DynamicTest> everyFileGivesItsRowOfTheTableAndIsShoweredOrRefused() throws IOException {
        List<String> lines = Files.readAllLines(zoo("expected.tsv"));
        String[] columns = lines.get(0).split("\t");
        assertTrue(lines.size() > 1);
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t");
            Map<String, String> row = new HashMap<>();
            for (int i = 1; i < columns.length; i++) {
                row.put(columns[i], cells[i]);
            }
            return DynamicTest.dynamicTest(cells[0], () -> {
                Inspection file = Inspection.of(zoo(cells[0]), SETTINGS);
                checkHeader(cells[0], file.header(), row);
                checkEvents(file, row);
                assertEquals(Set.of(), row.keySet(), "columns that were not checked");
                checkShower(cells[0], file);
            });
        });
    }

    private static void checkHeader(String name, LheHeader header, Map<String, String> row) {
        String generator = row.remove("generator").split(",| \\(")[0];
        assertEquals(
                OWN_GENERATOR.getOrDefault(name, generator).toLowerCase(Locale.ROOT),
                header.provenance().generator().orElse("").toLowerCase(Locale.ROOT));
        assertEquals(row.remove("lhef_version"), header.provenance().format().replace("LHEF ", ""));
        check(row, "beam1", header.beams().a().id());
        check(row, "beam2", header.beams().b().id());
        check(row, "energy1", header.beams().a().energy());
        check(row, "energy2", header.beams().b().energy());
        check(row, "idwtup", header.weightStrategy());
        check(row, "n_processes", header.provenance().declaredProcesses());
        check(
                row,
                "sum_xsecup",
                header.processes().stream()
                        .mapToDouble(ProcessLine::crossSection)
                        .reduce(Double::sum)
                        .orElse(Double.NaN));
    }

    private static void checkEvents(Inspection file, Map<String, String> row) {
        check(row, "n_events", file.survey().events());
        check(row, "sum_weights", file.survey().weights.getSum());
        check(row, "n_negative_weights", file.contents().negativeWeights);
        check(row, "total_particles", file.contents().particles.getSum());
        assertEquals(row.remove("named_weights_per_event"), range(file.contents().namedWeights));
        assertEquals(row.remove("listed_weights_per_event"), range(file.contents().listedWeights));
        // The table has three digits, and sums of momenta of a TeV depend on their order by 1e-12.
        double imbalance = Double.parseDouble(row.remove("worst_imbalance_gev").replace("NA", "-1"));
        assertEquals(imbalance, file.contents().worstImbalance, 0.005 * Math.abs(imbalance) + 1e-12);
    }

    private static void checkShower(String name, Inspection file) {
        List<Path> files = List.of(file.file());
        if (NOT_SHOWERED.containsKey(name)) {
            String message = assertThrows(InputException.class, () -> Run.shower(files, SETTINGS))
                    .getMessage();
            assertTrue(message.contains(NOT_SHOWERED.get(name)), message);
        } else {
            RunResult result = Run.shower(files, SETTINGS).execute();
            assertEquals(
                    file.survey().events(),
                    result.multiplicities().stream()
                            .mapToLong(MultiplicityResult::eventsKept)
                            .sum());
            assertEquals(
                    1,
                    result.crossSectionPb()
                            / file.crossSection().orElseThrow().total().crossSectionPb(),
                    1e-9);
        }
    }

    /** Merging is close to unitary: it gives about the 0-jet cross section, to which the 2-jet events contribute. */
    @ParameterizedTest
    @CsvSource({
        "w+_production_lhc_0.lhe w+_production_lhc_1.lhe w+_production_lhc_2.lhe, 4922.6",
        "w_production_tree_0.lhe w_production_tree_1.lhe w_production_tree_2.lhe, 7748.9",
        "zProduction_Ckkwl_012.lhe.gz, 2053"
    })
    void theSamplesMadeForCkkwlMerge(String names, double bornPb) {
        List<Path> files = Arrays.stream(names.split(" ")).map(ZooTest::zoo).toList();

        RunResult result = Run.merge(files, SETTINGS.withMergingScale(30)).execute();

        assertEquals(1, result.crossSectionPb() / bornPb, 0.15);
        assertEquals(
                3,
                result.multiplicities().stream()
                        .filter(row -> row.eventsKept() > 0)
                        .count());
    }

    @ParameterizedTest
    @CsvSource({
        "zProduction_Fxfx_01.lhe.gz, an FxFx",
        "zProduction_UnlopsLoop_01.lhe.gz, a UNLOPS",
        "wbj_lhef3.lhe, an MC@NLO",
        "pylhe-testlhef3.lhe, an MC@NLO",
        "powheg-dijets.lhe, a POWHEG",
        "powheg-hvq.lhe, a POWHEG",
        "pylhe-testfile-powheg-box-v2-W.lhe, a POWHEG",
        "pylhe-testfile-powheg-box-v2-Z.lhe, a POWHEG",
        "pylhe-testfile-powheg-box-v2-directphoton.lhe, a POWHEG"
    })
    void nloSamplesAreNotMerged(String name, String kind) {
        List<Path> files = List.of(zoo(name));

        String message = assertThrows(InputException.class, () -> Run.merge(files, SETTINGS.withMergingScale(30)))
                .getMessage();

        assertTrue(message.contains("this is " + kind + " sample"), message);
    }

    /** The README gives the first. The second is 67565.4 pb over 327 trials, as grep counts them. */
    @Test
    void trialsEnterTheCrossSection() {
        assertEquals(1617, crossSection("pylhe-testfile-hpcgen.hdf5"), 0.5);
        assertEquals(67565.396236 / 327, crossSection("pylhe-testfile-sherpa-3.0.1-eejjj.lhe"), 1e-9);
    }

    /** The values are the first and the last in the file's first event. */
    @ParameterizedTest
    @CsvSource({
        "pylhe-testfile-madgraph5-3.5.8-pp_to_jj.lhe.gz, 145, 7.5079318e8, 6.8803628e8",
        "wbj_lhef3.lhe, 9, 50.109, 52.581",
        "pylhe-testfile-powheg-box-v2-directphoton.lhe, 7, 0.0025905, 0.0029978"
    })
    void aRunsWorkersCanReadTheNamedWeights(String name, int count, double first, double last) {
        PlannedFile file =
                Planner.plan(Mode.SHOWER, List.of(zoo(name)), SETTINGS).files().get(0);

        try (LheReader reader = LheReader.open(file.source())) {
            double[] values = file.namedWeights().of(reader.nextBatch(1), 0);

            assertEquals(count, file.namedWeights().names().size());
            assertEquals(List.of(first, last), List.of(values[0], values[count - 1]));
        }
    }

    private static double crossSection(String name) {
        return Inspection.of(zoo(name), SETTINGS)
                .crossSection()
                .orElseThrow()
                .total()
                .crossSectionPb();
    }

    private static Path zoo(String name) {
        return TestFiles.shared("lhe-zoo/" + name);
    }

    private static String range(IntSummaryStatistics counts) {
        return counts.getMin() + (counts.getMax() > counts.getMin() ? "-" + counts.getMax() : "");
    }

    /** The table has twelve digits of some sums. */
    private static void check(Map<String, String> row, String column, double found) {
        double expected = Double.parseDouble(row.remove(column).replace("NA", "NaN"));

        assertEquals(expected, found, Double.isNaN(expected) ? 0 : 1e-11 * Math.abs(expected), column);
    }
}
