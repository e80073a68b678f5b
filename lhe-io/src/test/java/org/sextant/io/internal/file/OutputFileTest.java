package org.sextant.io.internal.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void theOlderFileSurvivesUntilTheCommit() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        try (OutputFile abandoned = OutputFile.create(file)) {
            abandoned.stream().write(new byte[100_000]);
        }
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());

        writeX(file);

        assertEquals("x", Files.readString(file));
        assertArrayEquals(new String[] {"out"}, folder.toFile().list());
    }

    @Test
    void theFileHasOrdinaryPermissions() throws IOException {
        writeX(folder.resolve("out"));

        assertEquals(
                Files.getPosixFilePermissions(Files.createFile(folder.resolve("ordinary"))),
                Files.getPosixFilePermissions(folder.resolve("out")));
    }

    @Test
    void aLinkIsFollowedEvenToAFileThatIsNotYetThere() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("target"));

        writeX(link);

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("x", Files.readString(folder.resolve("target")));
    }

    @Test
    void aPathThatCannotBeWrittenIsRefusedAtOnce() throws IOException {
        assertRefused(folder, "this is a folder");
        assertRefused(folder.resolve("absent/out"), "there is no folder");
        assertRefused(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop")), "symbolic links");
    }

    @Test
    void aReadOnlyFolderIsRefusedAtOnce() throws IOException {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("r-x------"));
        assumeTrue(!Files.isWritable(folder), "needs a user whom permissions bind");

        assertRefused(folder.resolve("out"), "Permission denied");
    }

    @Test
    void aPipeIsWrittenDirectly() throws Exception {
        Path pipe = pipe();
        Process reader = new ProcessBuilder("cat", pipe.toString()).start();

        writeX(pipe);

        assertArrayEquals(new byte[] {'x'}, reader.getInputStream().readAllBytes());
        assertFalse(Files.isRegularFile(pipe));
    }

    @Test
    void aFailedWriteNamesTheFile() throws Exception {
        Path pipe = pipe();
        new ProcessBuilder("head", "-c", "1", pipe.toString()).start();
        try (OutputFile output = OutputFile.create(pipe)) {
            InputException fault =
                    assertThrows(InputException.class, () -> output.stream().write(new byte[1 << 22]));

            assertTrue(fault.getMessage().startsWith(pipe + ": writing failed"), fault.getMessage());
        }
    }

    @Test
    void standardOutputIsNotReplacedWhenItIsAFile() throws Exception {
        Path log = Files.writeString(folder.resolve("log"), "before ");
        Process child = child("/dev/stdout")
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .start();
        child.getOutputStream().close();

        assertEquals(0, child.waitFor());
        assertEquals("before x", Files.readString(log));
    }

    @Test
    void terminationLeavesNothingBehind() throws Exception {
        Process child = child(folder.resolve("out").toString()).start();
        BufferedReader messages = child.errorReader();
        assertTrue(messages.lines().anyMatch("ready"::equals));
        assertEquals(1, folder.toFile().list().length);

        child.toHandle().destroy();
        child.waitFor();

        assertArrayEquals(new String[0], folder.toFile().list());
    }

    /** Writes a file, and commits it when the standard input ends. */
    static final class Child {
        public static void main(String[] args) throws IOException {
            try (OutputFile output = OutputFile.create(Path.of(args[0]))) {
                output.stream().write('x');
                System.err.println("ready");
                System.in.readAllBytes();
                output.commit();
            }
        }
    }

    private static ProcessBuilder child(String file) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Child.class.getName(), file);
    }

    private Path pipe() throws Exception {
        Path pipe = folder.resolve("pipe");
        assumeTrue(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor() == 0, "needs named pipes");
        return pipe;
    }

    private static void writeX(Path file) throws IOException {
        try (OutputFile output = OutputFile.create(file)) {
            output.stream().write('x');
            output.commit();
        }
    }

    private static void assertRefused(Path file, String cause) {
        String message = assertThrows(InputException.class, () -> OutputFile.create(file))
                .getMessage();

        assertTrue(message.startsWith(file + ": ") && message.contains(cause), message);
    }
}
