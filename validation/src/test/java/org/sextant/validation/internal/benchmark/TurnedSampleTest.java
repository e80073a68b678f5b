package org.sextant.validation.internal.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;

class TurnedSampleTest {
    @TempDir
    Path folder;

    @Test
    void copiesAreDistinctAndKeepTheirTransverseMomenta() throws IOException {
        Path sample = TestFiles.inRepository("examples/samples/pp-w/1j.lhe.gz");
        List<String> original = positrons(sample);
        Path turned = folder.resolve("turned.lhe.gz");
        new TurnedSample(sample).write(2 * original.size(), 3, 1, turned);

        List<String> copies = positrons(turned);
        assertEquals(2 * original.size(), copies.stream().distinct().count());
        assertEquals(original.get(0).length(), copies.get(0).length());
        assertEquals(2 * sumOfPt(original), sumOfPt(copies), 1e-9 * sumOfPt(original));
        assertEquals(
                3L * copies.size(),
                lines(turned).stream().filter(line -> line.startsWith("<wgt ")).count());
        assertEquals(
                3,
                lines(turned).stream()
                        .filter(line -> line.startsWith("<weight "))
                        .count());
    }

    private static double sumOfPt(List<String> lines) {
        return lines.stream()
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .mapToDouble(fields -> Math.hypot(fields[6], fields[7]))
                .sum();
    }

    private static List<String> positrons(Path file) throws IOException {
        return lines(file).stream()
                .filter(line -> line.startsWith("      -11  1 "))
                .toList();
    }

    private static List<String> lines(Path file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                    .lines()
                    .toList();
        }
    }
}
