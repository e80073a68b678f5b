package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;

/** Processes beyond W + jets, from real samples. */
class ProcessesTest {
    private static final RunSettings SETTINGS = RunSettings.defaults().withPdf("MSTW2008lo");
    private static final int SCALE = 3;
    private static final int ALPHA_S = 5;

    @TempDir
    Path folder;

    @Test
    void theLowestMultiplicityIsTheBornWithAWarning() {
        Run run = Run.merge(List.of(SampleText.path("pp-w", 1), SampleText.path("pp-w", 2)), SETTINGS);

        assertTrue(
                run.description().get(1).contains("p p > e+ ve j (inferred"),
                run.description().toString());
        assertTrue(run.warnings().get(0).contains("0-jet sample is missing"));
    }

    @Test
    void gluonFusionWithDynamicScalesMovesTwoPowersOfTheCouplingToTheHiggsMass() {
        SampleText sample = SampleText.read(TestFiles.quick("samples/pp-h/1j.lhe.gz"));
        Path file = sample.slice(0, 1)
                .withEventField(SCALE, 300)
                .withEventField(ALPHA_S, 0.1)
                .plus(sample.slice(1, 20))
                .writeTo(folder.resolve("1j.lhe"));
        List<String> lines = new ArrayList<>();

        Histories.of(List.of(file), SETTINGS).forEachLine(lines::add);

        JsonObject first = JsonParser.parseString(lines.get(0)).getAsJsonObject();
        // The embedded set stands in for the sample's, so it gives only the running from the event's scale.
        double expected = Math.pow(
                PdfSets.embedded().alphaS(125 * 125) / PdfSets.embedded().alphaS(300 * 300), 2);
        assertEquals(expected, first.get("bornCouplingFactor").getAsDouble(), 1e-7); // the file has 11 digits
    }

    @Test
    void decayedTopsKeepTheirMassesAndTheirPartonsGetHelicities() throws IOException {
        SampleText sample = SampleText.read(TestFiles.quick("samples/pp-ttbar-decayed/0j.lhe.gz"))
                .slice(0, 30);
        Path output = folder.resolve("tt.hepmc");
        RunSettings settings = SETTINGS.withShower(ShowerSettings.defaults().withHelicities(true));

        Run.shower(List.of(sample.writeTo(folder.resolve("tt.lhe"))), settings).writeEvents(output);

        List<String> lines = Files.readAllLines(output);
        List<Double> before = masses(String.join("", sample.events()).lines().toList(), "\\s*6 +2 .*", 6);
        List<Double> after = masses(lines, "P \\d+ \\d+ 6 .* 62", 4);
        assertEquals(30, after.size());
        for (int n = 0; n < before.size(); n++) {
            assertEquals(before.get(n), after.get(n), 1e-9);
        }
        long coloured = lines.stream()
                .filter(line -> line.matches("P \\d+ -?\\d+ (21|-?[1-5]) .*"))
                .count();
        assertTrue(lines.stream()
                        .filter(line -> line.matches("A \\d+ helicity -?1"))
                        .count()
                >= coloured);
    }

    @Test
    void aResonanceThatTheProcessDoesNotNameIsAProcessOfItsOwn() {
        Run run = Run.shower(
                List.of(TestFiles.shared("lhe-zoo/wbj_lhef3.lhe")), SETTINGS.withProcess("p p > w+ b j QCD=0"));

        assertTrue(run.description().toString().contains("p p > w+ b j QCD=0; p p > t j QCD=0, t > w+ j"));
    }

    /** The invariant masses on the matching lines, whose px is in the given column. */
    private static List<Double> masses(List<String> lines, String pattern, int px) {
        List<Double> masses = new ArrayList<>();
        for (String line : lines.stream().filter(text -> text.matches(pattern)).toList()) {
            String[] cells = line.strip().split("\\s+");
            double mass2 = Math.pow(Double.parseDouble(cells[px + 3]), 2);
            for (int axis = 0; axis < 3; axis++) {
                mass2 -= Math.pow(Double.parseDouble(cells[px + axis]), 2);
            }
            masses.add(Math.sqrt(mass2));
        }
        return masses;
    }
}
