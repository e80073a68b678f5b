package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.InstalledLhapdf;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** Runs with a real libLHAPDF, each in a process of its own, since the library reads the environment and prints. */
class LhapdfTest {
    private static final String SET = "NNPDF23_lo_as_0130_qed";

    @TempDir
    Path folder;

    private record Exit(int code, String output) {}

    @BeforeEach
    void needsTheLibrary() {
        InstalledLhapdf.assumePresent();
    }

    /** The two interpolate alike and differ by rounding, so the same events are kept. */
    @Test
    void theLibraryAndTheBuiltInReaderGiveTheSameMergedCrossSection() throws IOException, InterruptedException {
        Path sets = TestFiles.shared("pdfsets");
        assertEquals(0, merge(sets, SET).code);
        double builtIn = crossSection();

        Exit library = merge(sets, "lhapdf:" + SET);

        assertEquals(0, library.code, library.output);
        assertEquals(1, crossSection() / builtIn, 1e-12);
        assertFalse(library.output.contains("LHAPDF"), "its banners would spoil piped events: " + library.output);
    }

    @ParameterizedTest
    @CsvSource({"Interpolator: spline", "MinLHAPDFVersion: 990000", "AlphaS_Type: guess"})
    void aKeyOverWhichTheLibraryAbortsIsAnOrdinaryError(String line) throws IOException, InterruptedException {
        Exit exit = merge(changedSet(line), "lhapdf:" + SET);

        assertEquals(1, exit.code, exit.output);
        assertTrue(exit.output.startsWith("sextant: libLHAPDF cannot use the set " + SET), exit.output);
    }

    @Test
    void theLibraryTakesASetThatTheBuiltInReaderDoesNot() throws IOException, InterruptedException {
        Exit exit = merge(changedSet("Interpolator: log"), "lhapdf:" + SET);

        assertEquals(0, exit.code, exit.output);
        assertEquals(10300, crossSection(), 500);
    }

    private Path changedSet(String line) throws IOException {
        Path original = TestFiles.shared("pdfsets/" + SET);
        Path copy = Files.createDirectory(folder.resolve(SET));
        Files.copy(original.resolve(SET + "_0000.dat"), copy.resolve(SET + "_0000.dat"));
        String others = Files.readString(original.resolve(SET + ".info"))
                .replaceAll("(?m)^" + line.split(":")[0] + ":.*\n", "");
        Files.writeString(copy.resolve(SET + ".info"), line + "\n" + others);
        return folder;
    }

    private Exit merge(Path sets, String pdf) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("merge", "--merging-scale", "20", "--threads", "3", "--pdf", pdf));
        command.addAll(List.of("--summary", folder.resolve("summary.json").toString()));
        for (int jets = 0; jets <= 2; jets++) {
            command.add(SampleText.path("pp-w", jets).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("LHAPDF_DATA_PATH", sets.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Exit(process.waitFor(), output);
    }

    private double crossSection() throws IOException {
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject()
                .get("crossSectionPb")
                .getAsDouble();
    }
}
