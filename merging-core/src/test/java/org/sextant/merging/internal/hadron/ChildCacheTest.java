package org.sextant.merging.internal.hadron;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;

/** Finds a make-believe Pythia and compiles with a make-believe compiler, which notes its arguments. */
class ChildCacheTest {
    @TempDir
    Path folder;

    private Path prefix = Path.of("");
    private Path cache = Path.of("");

    @BeforeEach
    void installPythia() throws IOException {
        prefix = folder.resolve("my $pythia; x");
        cache = folder.resolve("my cache");
        Files.createDirectories(prefix.resolve("bin"));
        Files.writeString(prefix.resolve("Index.xml"), "");
        writeConfig("8.312");
        script("c++", "printf '%s\\n' \"$@\" >> \"${0%/*}/calls\"; cp \"$1\" \"$3\"");
    }

    @Test
    void compilesOnceForManyAtOnceAndOnlyForTheUser() throws IOException {
        PythiaInstallation pythia = find();

        List<Path> programs = IntStream.range(0, 20)
                .parallel()
                .mapToObj(job -> new ChildCache(pythia, environment()).program())
                .distinct()
                .toList();

        List<String> arguments = Files.readAllLines(prefix.resolve("bin/calls"));
        assertEquals(1, arguments.stream().filter("-o"::equals).count());
        assertTrue(arguments.contains("-I" + prefix + "/include"), arguments.toString());
        assertFalse(arguments.contains("-std=c++11"));
        assertEquals(1, programs.size());
        assertEquals(ChildCache.resource("child.cc"), Files.readString(programs.get(0)));
        for (Path path : List.of(cache, programs.get(0))) {
            assertEquals("rwx------", PosixFilePermissions.toString(Files.getPosixFilePermissions(path)));
        }
    }

    @Test
    void aChildThatWasBuiltAheadNeedsNoCompilerButAnotherPythiaDoes() throws IOException {
        Path built = program();
        Path compiler = Files.move(prefix.resolve("bin/c++"), folder.resolve("away"));

        assertEquals(built, program());
        writeConfig("8.313");
        assertFails("needs a C++ compiler", "conda-forge pythia8 cxx-compiler");
        Files.move(compiler, prefix.resolve("bin/c++"));
        assertNotEquals(built, program());
    }

    @Test
    void aFailedCompilationIsQuotedAndLeavesNoProgram() throws IOException {
        script("c++", "echo half > \"$3\"; echo 'Pythia.h: no such file' >&2; exit 1");

        assertFails("could not compile the child", "Pythia.h: no such file");

        try (Stream<Path> files = Files.list(cache)) {
            assertTrue(files.allMatch(file -> file.toString().endsWith(".lock")));
        }
    }

    @Test
    void aFolderThatOthersCanWriteToIsRefused() throws IOException {
        program();

        Files.setPosixFilePermissions(cache, PosixFilePermissions.fromString("rwxrwxrwx"));

        assertFails("other users can write to it", "SEXTANT_CACHE");
    }

    @Test
    void anOldOrMissingPythiaIsRefusedWithTheCommandThatBringsOne() throws IOException {
        writeConfig("8.245");
        assertFails("8.245", "conda-forge pythia8");

        Files.delete(prefix.resolve("bin/pythia8-config"));
        assertFails("no pythia8-config on the PATH", "conda-forge pythia8");
    }

    private void assertFails(String cause, String remedy) {
        String message =
                String.valueOf(assertThrows(InputException.class, this::program).getMessage());
        assertTrue(message.contains(cause) && message.contains(remedy), message);
    }

    private Path program() {
        return new ChildCache(find(), environment()).program();
    }

    private PythiaInstallation find() {
        return PythiaInstallation.find(Optional.empty(), environment());
    }

    private Map<String, String> environment() {
        return Map.of("PATH", prefix.resolve("bin").toString(), "SEXTANT_CACHE", cache.toString());
    }

    private void writeConfig(String version) throws IOException {
        script("pythia8-config", """
                prefix=${0%/bin/*}
                case $1 in
                  --version) echo VERSION;;
                  --xmldoc) echo "$prefix";;
                  *) echo "-O2 -std=c++11 -Wall -I$prefix/include -L$prefix/lib -lpythia8";;
                esac
                """.replace("VERSION", version));
    }

    private void script(String name, String text) throws IOException {
        Path file = Files.writeString(prefix.resolve("bin").resolve(name), "#!/bin/sh\n" + text + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }
}
