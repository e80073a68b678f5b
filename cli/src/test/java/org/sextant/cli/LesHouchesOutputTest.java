package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.w3c.dom.Element;

class LesHouchesOutputTest {
    private static final int EVENTS = 150;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pp-w", "ee-jets"})
    void eventsConserveMomentumAndColourAndTheirMeanWeightIsTheCrossSection(String set) throws Exception {
        Element root = Written.xml(merge(set, "out.lhe"));

        double sigma = crossSection();
        List<Element> events = Written.all(root, "event");
        List<double[]> init = Written.rows(Written.all(root, "init").get(0));
        events.forEach(LesHouchesOutputTest::checkBalance);
        assertEquals(-4, init.get(0)[8]);
        assertEquals(sigma, init.get(1)[0]);
        assertEquals(
                sigma,
                events.stream()
                        .mapToDouble(e -> Written.rows(e).get(0)[2])
                        .average()
                        .orElseThrow(),
                1e-12 * sigma);
    }

    @Test
    void aDecayedResonanceIsTheSumOfItsProducts() throws Exception {
        Path file = folder.resolve("top.lhe");
        Call.of("shower", TestFiles.quick("samples/pp-ttbar-decayed/0j.lhe.gz"), "--max-events", 30, "-o", file);

        List<Element> events = Written.all(Written.xml(file), "event");
        assertEquals(30, events.size());
        for (Element event : events) {
            checkBalance(event);
            List<double[]> rows = Written.rows(event);
            List<double[]> tops =
                    rows.stream().skip(1).filter(p -> Math.abs(p[0]) == 6).toList();
            assertEquals(2, tops.size());
            for (double[] top : tops) {
                double energy = rows.stream()
                        .skip(1)
                        .filter(p -> p[2] == rows.indexOf(top))
                        .mapToDouble(p -> p[9])
                        .sum();
                assertEquals(top[9], energy, 1e-9 * energy);
            }
        }
    }

    @Test
    void theFileIsTheSameAtAnyNumberOfThreads() throws Exception {
        Path one = merge("ee-jets", "1.lhe.gz", "--threads", 1, "--passes", 4);

        assertEquals(-1, Files.mismatch(one, merge("ee-jets", "4.lhe.gz", "--threads", 4, "--passes", 4)));
    }

    @Test
    void underKtAnEventStopsAfterItsTestedBranchingAndKeepsItsWeight() throws Exception {
        merge("ee-jets", "showered.lhe");
        double showered = crossSection();

        List<Element> events = Written.all(Written.xml(merge("ee-jets", "stopped.lhe", "--no-shower")), "event");

        assertEquals(showered, crossSection());
        int tested = 0;
        for (Element event : events) {
            List<double[]> rows = Written.rows(event);
            double restart = rows.get(0)[3];
            Element scales = Written.all(event, "scales").get(0);
            checkBalance(event);
            assertEquals(restart, Double.parseDouble(scales.getAttribute("mups")));
            assertEquals(restart, Double.parseDouble(scales.getAttribute("pt_start_4")));
            if (jets(event) == 2) {
                assertEquals(4, finals(event).size(), "the highest sample is not tested");
            } else if (jets(event) == 0 && finals(event).size() == 3) {
                assertEquals(gluonPt(finals(event)), restart, 1e-6 * restart);
                tested++;
            }
        }
        assertTrue(tested > 10, "only " + tested + " Born events have one branching");
    }

    @Test
    void underPtAnEventBelowTheHighestSampleRestartsAtTheMergingScale() throws Exception {
        Path file = merge("ee-jets", "pt.lhe", "--no-shower", "--scale-definition", "pt", "--merging-scale", 9);

        List<Element> lower = Written.all(Written.xml(file), "event").stream()
                .filter(event -> jets(event) < 2)
                .toList();

        assertTrue(lower.size() > 50);
        for (Element event : lower) {
            assertEquals(2 + jets(event), finals(event).size());
            assertEquals(9, Written.rows(event).get(0)[3], 1e-12);
        }
    }

    @Test
    void stoppedEventsAreNotWrittenWhereTheirScalesWouldBeLost() {
        Path file = folder.resolve("out.hepmc");

        Call call = Call.of("merge", SampleText.path("ee-jets", 0), "--no-shower", "-o", file);

        assertTrue(call.exitCode() == 1 && call.err().contains("End the name in .lhe"), call.err());
        assertFalse(Files.exists(file));
    }

    @Test
    void stoppedEventsCanBeShoweredOnButNothingIsMergedOrShoweredTwice() throws Exception {
        Path stopped = merge("pp-w", "stopped.lhe", "--no-shower");
        double sigma = crossSection();
        Path showered = folder.resolve("showered.lhe");

        Call call = Call.of("shower", stopped, "-o", showered, "--summary", folder.resolve("out.json"));

        assertEquals(0, call.exitCode(), call.err());
        assertEquals(sigma, crossSection(), 1e-12 * sigma);
        assertFalse(call.err().contains("overlap"), call.err());
        assertTrue(Call.of("merge", stopped).err().contains("already hold the merging's factors"));
        assertTrue(Call.of("shower", showered).err().contains("already have all their branchings"));
    }

    /** SEXTANT_HADRONISE names the program of examples/pythia/hadronise.cc. */
    @ParameterizedTest
    @ValueSource(strings = {"pp-w", "ee-jets"})
    void pythiaHadronisesEveryEventWithTheShippedSettings(String set) throws Exception {
        String program = System.getenv().getOrDefault("SEXTANT_HADRONISE", "");
        assumeFalse(program.isEmpty(), "needs SEXTANT_HADRONISE, a build of examples/pythia/hadronise.cc");
        Path file = merge(set, "out.lhe");
        Path settings = TestFiles.inRepository("examples/pythia/hadronise.cmnd");

        Process pythia = new ProcessBuilder(program, settings.toString(), file.toString())
                .redirectErrorStream(true)
                .start();

        String log = new String(pythia.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, pythia.waitFor(), log);
        assertTrue(
                log.contains(
                        "hadronised " + Written.all(Written.xml(file), "event").size() + ","),
                log);
    }

    private static List<double[]> finals(Element event) {
        return Written.rows(event).stream().skip(1).filter(p -> p[1] == 1).toList();
    }

    private Path merge(String set, String name, Object... options) {
        Path file = folder.resolve(name);
        List<Object> args = new ArrayList<>(List.of("merge", "--max-events", EVENTS, "-o", file));
        args.addAll(List.of(SampleText.path(set, 0), SampleText.path(set, 1), SampleText.path(set, 2)));
        args.addAll(List.of("--summary", folder.resolve("out.json")));
        args.addAll(List.of(options));
        Call call = Call.of(args.toArray());
        assertEquals(0, call.exitCode(), call.err());
        return file;
    }

    private double crossSection() throws Exception {
        return Written.json(folder.resolve("out.json")).get("crossSectionPb").getAsDouble();
    }

    /** Events are numbered through the files in order of multiplicity. */
    private static int jets(Element event) {
        return (Integer.parseInt(event.getAttribute("number")) - 1) / EVENTS;
    }

    /** The evolution variable of q qbar -> q g qbar: pT^2 = s_qg s_gqbar / s. */
    private static double gluonPt(List<double[]> partons) {
        double[] gluon = partons.stream().filter(p -> p[0] == 21).findFirst().orElseThrow();
        double product = 1;
        double energy = 0;
        for (double[] p : partons) {
            energy += p[9];
            if (p[0] != 21) {
                product *= 2 * (p[9] * gluon[9] - p[6] * gluon[6] - p[7] * gluon[7] - p[8] * gluon[8]);
            }
        }
        return Math.sqrt(product) / energy;
    }

    private static void checkBalance(Element event) {
        List<double[]> rows = Written.rows(event);
        double[] momentum = new double[4];
        Map<Double, Double> colour = new HashMap<>();
        for (double[] p : rows.subList(1, rows.size())) {
            double sign = p[1] == 2 ? 0 : p[1];
            for (int i = 0; i < 4; i++) {
                momentum[i] += sign * p[6 + i];
            }
            colour.merge(p[4], sign, Double::sum);
            colour.merge(p[5], -sign, Double::sum);
        }
        colour.remove(0.0);
        assertEquals(rows.get(0)[0], rows.size() - 1.0);
        assertArrayEquals(new double[4], momentum, 1e-7);
        assertArrayEquals(new double[4], new double[] {rows.get(1)[6], rows.get(1)[7], rows.get(2)[6], rows.get(2)[7]});
        colour.values().forEach(net -> assertEquals(0, net, 0));
    }
}
