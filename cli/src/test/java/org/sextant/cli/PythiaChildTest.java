package org.sextant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;

/** What becomes of a run whose child dies or hangs, and of the child of a run that is killed. */
@Timeout(300)
class PythiaChildTest {
    private static final long POLL_MILLISECONDS = 20;

    private final List<ProcessHandle> started = new ArrayList<>();

    @TempDir
    Path folder;

    @BeforeEach
    void needsPythia() {
        InstalledPythia.assume();
    }

    @AfterEach
    void endWhatWasStarted() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    @Test
    void aChildThatIsKilledEndsTheRunAndLeavesNoFile() throws Exception {
        Process run = start();
        ProcessHandle child = childAtWork(run);

        child.destroyForcibly();

        String errors = new String(run.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(1, run.waitFor());
        assertTrue(errors.contains("(process " + child.pid() + ") was killed by signal 9 on event"), errors);
        assertEquals(List.of(), files());
    }

    @Test
    void aChildThatHangsIsNamedAndEnded() throws Exception {
        Process run = start("--pythia-timeout", "4");
        ProcessHandle child = childAtWork(run);

        suspend(child);

        String errors = new String(run.getErrorStream().readAllBytes(), UTF_8);
        assertEquals(1, run.waitFor());
        assertTrue(errors.contains("(process " + child.pid() + ") hung on event"), errors);
        assertFalse(isRunning(child));
        assertEquals(List.of(), files());
    }

    /** The child is suspended, so it cannot notice that its input has closed. */
    @Test
    void noChildOutlivesARunThatIsKilled() throws Exception {
        Process run = start();
        ProcessHandle child = childAtWork(run);
        suspend(child);

        run.destroyForcibly().waitFor();

        while (isRunning(child)) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        assertFalse(Files.exists(folder.resolve("ee.hepmc")));
    }

    private Process start(String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of("shower", SampleText.path("ee-jets", 0).toString(), "--hadronise", "--threads", "1"));
        command.addAll(
                List.of("--passes", "1000", "-o", folder.resolve("ee.hepmc").toString()));
        command.addAll(List.of(options));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        started.add(process.toHandle());
        return process;
    }

    /** Waits until events have reached the unfinished file. */
    private ProcessHandle childAtWork(Process run) throws Exception {
        while (files().stream().noneMatch(file -> file.toFile().length() > 0)) {
            assertTrue(run.isAlive(), "the run ended before it wrote an event");
            Thread.sleep(POLL_MILLISECONDS);
        }
        ProcessHandle child = run.children().findFirst().orElseThrow();
        started.add(child);
        return child;
    }

    private static void suspend(ProcessHandle child) throws Exception {
        assertEquals(
                0,
                new ProcessBuilder("sh", "-c", "kill -STOP " + child.pid())
                        .start()
                        .waitFor());
    }

    /** In a container, an orphan that has ended may stay listed, with no command. */
    private static boolean isRunning(ProcessHandle child) {
        return child.isAlive() && child.info().command().isPresent();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
