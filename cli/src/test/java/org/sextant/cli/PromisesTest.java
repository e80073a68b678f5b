package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;

/**
 * Whatever a release offered to programs and scripts must keep working. Each release has a folder of lists, which is
 * never edited. The property {@code sextant.release=VERSION} makes this test write the folder for a new release.
 */
class PromisesTest {
    private static final Path RELEASES = TestFiles.inRepository("cli/src/test/resources/released");

    @BeforeAll
    static void storeANewRelease(@TempDir Path scratch) throws IOException {
        String version = System.getProperty("sextant.release");
        if (version != null) {
            assertFalse(Files.exists(RELEASES.resolve(version)), "a release's lists are never remade");
            Promises.store(RELEASES.resolve(version), scratch);
        }
    }

    @Test
    void theJavaApiOnlyGrows() throws IOException {
        assertKept("java.txt", JavaSignatures.ofPublicPackages());
    }

    @Test
    void thePublicPackagesStayExported() throws IOException {
        StringBuilder descriptors = new StringBuilder();
        for (String module : List.of("shower-core", "matrix-elements", "merging-core")) {
            descriptors.append(Files.readString(TestFiles.inRepository(module + "/src/main/java/module-info.java")));
        }
        for (String name : JavaSignatures.PUBLIC_PACKAGES) {
            assertTrue(descriptors.toString().contains("exports " + name + ";"), name);
        }
    }

    @Test
    void theHeaderOnlyGrows() throws IOException {
        assertKept("c.txt", Promises.header());
    }

    @Test
    void noFlagGoes() throws IOException {
        assertKept("flags.txt", Promises.flags());
    }

    @Test
    void noJsonKeyGoes(@TempDir Path scratch) throws IOException {
        assertKept("json-keys.txt", Promises.jsonKeys(scratch));
    }

    private static void assertKept(String list, Set<String> offered) throws IOException {
        List<String> promised = new ArrayList<>();
        try (Stream<Path> releases = Files.list(RELEASES)) {
            for (Path release : releases.toList()) {
                promised.addAll(Files.readAllLines(release.resolve(list)));
            }
        }
        assertFalse(promised.isEmpty());
        promised.removeAll(offered);
        assertEquals("", String.join("\n", promised), "a release promised this, so bring it back beside the new");
    }
}
