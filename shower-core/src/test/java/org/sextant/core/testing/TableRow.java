package org.sextant.core.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of a tab-separated table with one header line. */
public record TableRow(List<String> header, List<String> cells) {
    public static List<TableRow> read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            List<String> header = List.of(lines.get(0).split("\t"));
            return lines.stream()
                    .skip(1)
                    .map(line -> new TableRow(header, List.of(line.split("\t"))))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String text(String column) {
        return cells.get(header.indexOf(column));
    }

    public double number(String column) {
        return Double.parseDouble(text(column));
    }

    public double squared(String column) {
        return number(column) * number(column);
    }

    public int integer(String column) {
        return Integer.parseInt(text(column));
    }

    @Override
    public String toString() {
        return String.join(" ", cells);
    }
}
