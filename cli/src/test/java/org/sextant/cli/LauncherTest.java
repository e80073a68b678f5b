package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.InstalledLhapdf;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** Batch jobs: shell scripts that call the archive's launcher, whose functions the checkout's launcher uses too. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    /** A Java that notes its arguments, and makes the cache that it is asked for. */
    private static final String STAND_IN = """
            mkdir -p jdk/bin; export JAVA_HOME=$PWD/jdk; unset SEXTANT_JAVA_OPTS SEXTANT_CLASSPATH
            cat >jdk/bin/java <<'END'; chmod +x jdk/bin/java
            #!/bin/sh
            echo "$@" >>calls
            for word in "$@"; do case $word in *=*/tried/classes) : >"${word#*=}" ;; esac; done
            END
            """;

    @TempDir
    Path folder;

    private record Exit(int code, String out, String err) {}

    @BeforeEach
    void unpack() throws IOException {
        Files.copy(
                TestFiles.inRepository("dist/src/bin/sextant"),
                Files.createDirectory(folder.resolve("bin")).resolve("sextant"));
        assertTrue(folder.resolve("bin/sextant").toFile().setExecutable(true));
        new JarOutputStream(Files.newOutputStream(folder.resolve("sextant.jar")), new Manifest()).close();
        SampleText.of("ee-jets", 0).slice(0, 20).writeTo(folder.resolve("ee.lhe"));
    }

    @Test
    void aSlotOfTwoGigabytesIsEnoughOnANodeWithManyCores() throws Exception {
        Exit exit = job("""
                ulimit -v 2000000
                SEXTANT_JAVA_OPTS="$SEXTANT_JAVA_OPTS -XX:ActiveProcessorCount=64" sextant shower ee.lhe -o x.hepmc.gz
                """);

        assertEquals(new Exit(0, exit.out, ""), exit);
        assertTrue(Files.size(folder.resolve("x.hepmc.gz")) > 0);
    }

    @Test
    void aSlotThatIsTooSmallIsNamedAndFreesTheReader() throws Exception {
        Exit exit = job("mkfifo p; timeout 60 cat p & (ulimit -v 500000; sextant shower ee.lhe -o p); wait $!");

        assertEquals(0, exit.code);
        assertEquals("", exit.out);
        assertTrue(exit.err.contains("ulimit -v") && exit.err.contains("2 GB"), exit.err);
    }

    /** An e with an acute accent in UTF-8, and in Latin-1, which is not valid UTF-8. */
    @ParameterizedTest
    @ValueSource(strings = {"\\303\\251", "\\351"})
    void anyPathWorksInTheCLocale(String accent) throws Exception {
        Exit exit = job("""
                export LANG=C LC_ALL=C; e=$(printf '%s')
                mkdir "donn${e}es"; cp ee.lhe "donn${e}es/$e v.lhe"; cd "donn${e}es"
                sextant shower "../donn${e}es/$e v.lhe" -o "$PWD/$e.hepmc" "--summary=$e.json" || exit
                grep -c '^E ' "$e.hepmc"; cp "$e.json" ../copy.json; cd ..; rm -r "donn${e}es"
                """.formatted(accent));

        assertEquals(0, exit.code, exit.err);
        assertTrue(exit.out.endsWith("\n20\n"), exit.out);
        assertTrue(Written.json(folder.resolve("copy.json")).has("crossSectionPb"));
    }

    /** A folder that does not exist shows where a run tries to keep its events. */
    @ParameterizedTest
    @ValueSource(strings = {"merge ee.lhe --merging-scale 9 --no-shower -o - | cat", "shower - < ee.lhe"})
    void whatWaitsOnDiskWaitsInTmpdir(String call) throws Exception {
        Exit exit = job("export TMPDIR=$PWD/absent; sextant " + call);

        assertTrue(exit.err.contains(folder.toRealPath().resolve("absent").toString()), exit.err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--max-jets 1 -o p", "--output=p --no-such-option"})
    void aRefusedRunLeavesNoReaderWaiting(String options) throws Exception {
        Exit exit = job("mkfifo p; timeout 60 cat p & sextant merge ee.lhe " + options + " || wait $!");

        assertTrue(exit.err.startsWith("sextant: "), exit.err);
        assertEquals(0, exit.code, "the reader did not see the end of the pipe");
    }

    @Test
    void theNewestJavaPrintsNoWarningWhenCIsCalled() throws Exception {
        InstalledLhapdf.assumePresent();
        SampleText.of("pp-w", 0).slice(0, 5).writeTo(folder.resolve("w.lhe"));

        Exit exit = job("JAVA_HOME='%s' LHAPDF_DATA_PATH='%s' sextant shower w.lhe --pdf lhapdf:NNPDF23_lo_as_0130_qed"
                .formatted(java25(), TestFiles.shared("pdfsets").toAbsolutePath()));

        assertEquals(new Exit(0, exit.out, ""), exit);
    }

    @Test
    void theNewestJavaPrintsNoWarningWhenItCompresses() throws Exception {
        Exit exit = job("ulimit -v 2000000; JAVA_HOME='%s' sextant shower ee.lhe -o x.hepmc.gz".formatted(java25()));

        assertEquals(new Exit(0, exit.out, ""), exit);
        assertFalse(exit.out.contains("WARNING"), exit.out);
    }

    @ParameterizedTest
    @CsvSource({
        "merge short.lhe.gz, TieredStopAtLevel", "merge short.lhe.gz -o long.lhe.gz, TieredStopAtLevel",
        "merge middling.lhe, TieredStopAtLevel", "merge long.lhe.gz --max-events=100, TieredStopAtLevel",
        "merge long.lhe.gz --shard 1/50, TieredStopAtLevel", "--version, TieredStopAtLevel",
        "merge middling.lhe.gz, FreqInlineSize=100", "merge short.lhe.gz --mec 2, FreqInlineSize=100",
        "merge -, FreqInlineSize=100", "merge long.lhe.gz, FreqInlineSize=150",
        "merge long.lhe.gz --shard 1/0 --max-events x, FreqInlineSize=150"
    })
    void theCompilersFollowTheSizeOfTheJob(String call, String option) throws Exception {
        Exit exit = job(STAND_IN + """
                truncate -s 2M short.lhe.gz; truncate -s 20M middling.lhe.gz middling.lhe; truncate -s 400M long.lhe.gz
                sextant %s && cat calls
                """.formatted(call));

        assertEquals(new Exit(0, exit.out, ""), exit);
        assertTrue(exit.out.startsWith("-XX:" + option) && exit.out.endsWith(" " + call + "\n"), exit.out);
    }

    @ParameterizedTest
    @CsvSource({"17.0.1, SharedArchiveFile, 5", "25, AOTCache, 4"})
    void theSecondJobFillsTheCacheOfClasses(String version, String option, int starts) throws Exception {
        Exit exit = job(STAND_IN + """
                echo 'JAVA_VERSION="%s"' >jdk/release; mkdir -p examples/samples/pp-w
                sextant --version && sextant --version && sextant --version && cat calls
                """.formatted(version));

        List<String> calls = exit.out.lines().toList();
        assertEquals(starts, calls.size(), exit.out + exit.err);
        assertFalse(calls.get(0).contains(option), exit.out);
        assertTrue(calls.get(starts - 1).matches(".*-XX:" + option + "=\\S*/cache/jvm-\\d+/classes .*"), exit.out);
    }

    @Test
    void aCacheThatCannotBeMadeIsDoneWithout() throws Exception {
        Exit exit = job("export SEXTANT_CACHE=$PWD/ee.lhe/cache; sextant --version && sextant --version");

        assertEquals(new Exit(0, exit.out, ""), exit);
    }

    private static Path java25() throws IOException {
        try (Stream<Path> installed =
                Files.list(Path.of(System.getProperty("java.home")).getParent())) {
            Optional<Path> home = installed
                    .filter(path -> path.getFileName().toString().matches(".*\\b25\\b.*"))
                    .findFirst();
            assumeTrue(home.isPresent(), "needs Java 25 beside this Java");
            return home.orElseThrow();
        }
    }

    private Exit job(String script) throws IOException, InterruptedException {
        Path err = folder.resolve("stderr");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", script)
                .directory(folder.toFile())
                .redirectError(err.toFile());
        shell.environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "JAVA_HOME",
                        System.getProperty("java.home"),
                        "SEXTANT_CLASSPATH",
                        System.getProperty("java.class.path"),
                        "SEXTANT_CACHE",
                        folder.resolve("cache").toString(),
                        "SEXTANT_JAVA_OPTS",
                        "-XX:TieredStopAtLevel=1"));
        Process process = shell.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        int code = process.waitFor();
        String messages = new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
        return new Exit(code, out, messages.replaceAll("(?m)^.* events/s.*\n", ""));
    }
}
