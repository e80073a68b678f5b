package org.sextant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;

/** Standard output, signals and full disks. The runs that must end early would otherwise take hours. */
class EarlyEndTest {
    private static final Path INPUT = SampleText.path("ee-jets", 0);
    private static final int ENDLESS = 500_000;

    @TempDir
    Path folder;

    private final List<Process> started = new ArrayList<>();

    @AfterEach
    void stopWhatIsLeft() {
        started.forEach(Process::destroyForcibly);
    }

    @Test
    void standardOutputHoldsTheEventsAndNothingElse() throws Exception {
        Path file = folder.resolve("out.hepmc");
        Call.of("shower", INPUT, "--max-events", 20, "-o", file);

        Process run = start("--max-events", 20, "-o", "-");

        assertEquals(Files.readString(file), new String(run.getInputStream().readAllBytes(), UTF_8));
        assertTrue(errors(run).contains("cross section [pb]"));
        assertEquals(0, run.waitFor());
    }

    @Test
    void aClosedPipeEndsTheRunWithNoSummary() throws Exception {
        Process run = start("--passes", ENDLESS, "-o", "-", "--summary", folder.resolve("out.json"));

        assertEquals('H', run.getInputStream().read());
        run.getInputStream().close();

        String message = errors(run);
        assertEquals(1, run.waitFor());
        assertTrue(message.contains("standard output: writing failed") && message.contains("incomplete"), message);
        assertEquals(Set.of(), Set.of(folder.toFile().list()));
    }

    @Test
    void aSignalLeavesTheOlderFileAndSaysSo() throws Exception {
        Path file = Files.writeString(folder.resolve("out.lhe"), "older");
        Process run = start("--passes", ENDLESS, "-o", file, "--summary", folder.resolve("out.json"));
        try (BufferedReader description = run.inputReader(UTF_8)) {
            assertTrue(description.readLine().startsWith("Beams"));

            assertTrue(run.toHandle().destroy());

            String message = errors(run);
            assertEquals(128 + 15, run.waitFor());
            assertTrue(message.contains("stopped by a signal") && message.contains("older file is unchanged"), message);
        }
        assertEquals(Set.of("out.lhe"), Set.of(folder.toFile().list()));
        assertEquals("older", Files.readString(file));
    }

    @Test
    void aFullDiskSaysWhichFileWasKept() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.exists(full), "needs /dev/full");
        Path events = folder.resolve("out.hepmc");
        Path summary = folder.resolve("out.json");

        Call early = Call.of("shower", INPUT, "--passes", ENDLESS, "-o", full, "--summary", summary);
        Call late = Call.of("shower", INPUT, "--max-events", 5, "-o", events, "--summary", full);

        assertTrue(early.exitCode() == 1 && early.err().contains("Nothing was kept of " + summary), early.err());
        assertTrue(late.exitCode() == 1 && late.err().contains(events + " is whole, and was kept"), late.err());
        assertEquals(Set.of("out.hepmc"), Set.of(folder.toFile().list()));
    }

    @Test
    void noOutputMayLeadToAnInputOrToAnotherOutput() throws IOException {
        Path input = SampleText.of("ee-jets", 0).slice(0, 5).writeTo(folder.resolve("in.lhe"));
        String before = Files.readString(input);
        Path link = Files.createSymbolicLink(folder.resolve("link.lhe"), input);
        Path alias = Files.createSymbolicLink(folder.resolve("alias"), folder.resolve("out.lhe"));

        assertTrue(Call.of("shower", input, "-o", link).err().contains("overwrite an input"));
        assertTrue(Call.of("shower", link, "--summary", input).err().contains("overwrite an input"));
        assertTrue(Call.of("shower", input, "-o", "-", "--summary", "-").err().contains("cannot share"));
        assertTrue(Call.of("shower", input, "-o", folder.resolve("out.lhe"), "--summary", alias)
                .err()
                .contains("cannot share"));
        assertEquals(before, Files.readString(input));
    }

    private Process start(Object... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "shower",
                INPUT.toString()));
        List.of(options).forEach(option -> command.add(option.toString()));
        Process process = new ProcessBuilder(command).start();
        started.add(process);
        return process;
    }

    private static String errors(Process process) throws IOException {
        return new String(process.getErrorStream().readAllBytes(), UTF_8);
    }
}
