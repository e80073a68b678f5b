package org.sextant.io.internal.hepmc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.testing.TestFiles;

/** Has the HepMC3 library read our output, through {@code check_hepmc.cc}. */
class HepMcLibraryTest {
    private static final int EVENTS = 200;

    @TempDir
    static Path folder;

    private static boolean available;

    private record Run(int status, String output) {}

    @BeforeAll
    static void compileChecker() throws Exception {
        Path probe = Files.writeString(folder.resolve("probe.cc"), "#include <HepMC3/Version.h>\nint main() {}\n");
        try {
            available = compile(probe).status() == 0;
        } catch (IOException noCompiler) {
            available = false;
        }
        if (available) {
            Run build = compile(TestFiles.inRepository("lhe-io/src/test/cpp/check_hepmc.cc"));
            assertEquals(0, build.status(), build.output());
        }
    }

    static Stream<Beams> beams() {
        return Stream.of(GluonEvents.PROTONS, GluonEvents.LEPTONS);
    }

    @ParameterizedTest
    @MethodSource("beams")
    void theLibraryReadsEveryEventWithoutAWarning(Beams beams) throws Exception {
        Run run = check(output(beams, EVENTS));
        String summary = "events 200\nsum_of_weights 50\ncross_section_pb 7.5\nerror_pb 0.5\nworst_relative_imbalance ";

        assertEquals(0, run.status(), run.output());
        assertTrue(run.output().startsWith(summary), run.output());
        // Twenty momenta, each good to 1e-15.
        assertEquals(0, Double.parseDouble(run.output().substring(summary.length())), 1e-14);
    }

    @Test
    void theLibraryReadsAFileWithoutEvents() throws Exception {
        Run run = check(output(GluonEvents.PROTONS, 0));

        assertEquals(0, run.status(), run.output());
        assertTrue(run.output().startsWith("events 0\n"), run.output());
    }

    @ParameterizedTest
    @CsvSource({
        "E 2 23, E 1 23, used before",
        "(P 30 12 21) .*, $1, could not read",
        "flow1 505, flow1 999, not paired",
        "P 30 12 21 \\S+, P 30 12 21 1000, final state does not balance",
        "P 7 -5 21 \\S+, P 7 -5 21 1000, hard process does not balance",
        "(P 1 0 .*) 4, $1 2, beams",
        "HepMC::Asciiv3-END.*, '', footer"
    })
    void theCheckerNoticesAFault(String pattern, String replacement, String expected) throws Exception {
        Run run = check(output(GluonEvents.PROTONS, 3).replaceFirst(pattern, replacement));

        assertEquals(1, run.status(), run.output());
        assertTrue(run.output().contains(expected), run.output());
    }

    private static String output(Beams beams, int events) throws IOException {
        Path file = folder.resolve("written.hepmc");
        try (HepMcWriter writer =
                HepMcWriter.create(file, HepMcVersion.HEPMC3, "1.0", GluonEvents.NAMES, Runnable::run)) {
            writer.write(GluonEvents.batch(writer, beams, 1, events), new CrossSection(1, 1, 1, 1));
            writer.finish(new CrossSection(7.5, 0.5, events, 1L << 40), List.of(new HepMcWriter.Further(3, 1)));
        }
        return Files.readString(file);
    }

    private static Run check(String text) throws Exception {
        assumeTrue(available, "needs g++ and the HepMC3 library (libhepmc3-dev)");
        Path file = Files.writeString(folder.resolve("checked.hepmc"), text);
        return run(folder.resolve("program").toString(), file.toString());
    }

    private static Run compile(Path source) throws Exception {
        return run(
                "g++",
                "-std=c++17",
                source.toString(),
                "-lHepMC3",
                "-o",
                folder.resolve("program").toString());
    }

    private static Run run(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), output);
    }
}
