package org.sextant.validation.internal.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sextant.core.InputException;

/** Reads the {@code aligned} columns of a shower or merging table: tab-separated, with a line of column names. */
public final class ReferenceTable {
    private static final List<String> REQUIRED = List.of("observable", "low", "high", "aligned", "aligned_error");
    private static final String REMEDY = "Use an unchanged table of distributions from the reference material.";

    private record Distribution(int jets, String observable) {}

    private final Path file;
    private final List<String> columns;
    private final Map<Distribution, Integer> binsRead = new HashMap<>();

    private ReferenceTable(Path file, String header) {
        this.file = file;
        columns = fields(header);
        for (String column : REQUIRED) {
            if (!columns.contains(column)) {
                throw new InputException(file, 1, "there is no column '" + column + "'", REMEDY);
            }
        }
    }

    /**
     * The rows in the order of the file.
     *
     * @throws InputException if the file cannot be read, is not such a table or has no rows
     */
    public static List<ReferenceBin> read(Path file) {
        List<String> lines = lines(file);
        ReferenceTable table = new ReferenceTable(file, lines.isEmpty() ? "" : lines.get(0));
        List<ReferenceBin> bins = new ArrayList<>();
        for (int i = 1; i < lines.size(); i++) {
            if (!lines.get(i).isBlank() && !lines.get(i).startsWith("#")) {
                bins.add(table.parse(fields(lines.get(i)), i + 1));
            }
        }
        if (bins.isEmpty()) {
            throw new InputException(file, "the table has no rows", REMEDY);
        }
        return List.copyOf(bins);
    }

    private ReferenceBin parse(List<String> row, int line) {
        if (row.size() != columns.size()) {
            throw new InputException(
                    file, line, "the row has %d fields, not %d".formatted(row.size(), columns.size()), REMEDY);
        }
        try {
            int jets = columns.contains("jets") ? Integer.parseInt(field(row, "jets")) : ReferenceBin.ALL_JETS;
            String observable = field(row, "observable");
            int bin = binsRead.merge(new Distribution(jets, observable), 1, Integer::sum) - 1;
            return new ReferenceBin(
                    jets,
                    observable,
                    bin,
                    Double.parseDouble(field(row, "low")),
                    Double.parseDouble(field(row, "high")),
                    Double.parseDouble(field(row, "aligned")),
                    Double.parseDouble(field(row, "aligned_error")));
        } catch (NumberFormatException e) {
            throw new InputException(file, line, "a field is not a number (" + e.getMessage() + ")", REMEDY);
        }
    }

    private String field(List<String> row, String column) {
        return row.get(columns.indexOf(column));
    }

    private static List<String> fields(String line) {
        return List.of(line.split("\t", -1));
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new InputException(
                    file,
                    "the table cannot be read (" + e.getClass().getSimpleName() + ")",
                    "Check the path of the reference material.");
        }
    }
}
