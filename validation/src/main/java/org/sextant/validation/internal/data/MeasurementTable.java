package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.core.InputException;
import org.sextant.validation.internal.reference.TextFiles;

/** Reads a table of measured distributions. */
final class MeasurementTable {
    private static final String HEADER = "observable\tlow\thigh\tvalue\terror_down\terror_up";
    private static final int COLUMNS = 6;

    /** A table with one error for both sides. Its last two columns are an older prediction, and are passed over. */
    private static final String SYMMETRIC_HEADER = "observable\tlow\thigh\tvalue\terror\tprototype\tprototype_error";

    private static final String REMEDY = "Use an unchanged table from reference/data.";

    private MeasurementTable() {}

    /** The bins of each wanted observable, rising and with no gaps. Other observables are passed over. */
    static Map<String, List<MeasuredBin>> read(Path file, List<String> wanted) {
        List<String> lines = TextFiles.lines(file);
        boolean symmetric = !lines.isEmpty() && lines.get(0).equals(SYMMETRIC_HEADER);
        if (!symmetric && (lines.isEmpty() || !lines.get(0).equals(HEADER))) {
            throw new InputException(file, 1, "the columns are not " + HEADER.replace("\t", ", "), REMEDY);
        }
        Map<String, List<MeasuredBin>> table = new LinkedHashMap<>();
        wanted.forEach(observable -> table.put(observable, new ArrayList<>()));
        for (int i = 1; i < lines.size(); i++) {
            String[] fields = lines.get(i).split("\t", -1);
            if (symmetric && fields.length == COLUMNS + 1) {
                fields = Arrays.copyOf(fields, COLUMNS);
                fields[COLUMNS - 1] = fields[COLUMNS - 2];
            }
            List<MeasuredBin> bins = table.get(fields[0]);
            if (bins != null) {
                MeasuredBin bin = parse(fields, file, i + 1);
                if (!bins.isEmpty() && bins.get(bins.size() - 1).high() != bin.low()) {
                    throw new InputException(file, i + 1, "the bin does not start where the last one ends", REMEDY);
                }
                bins.add(bin);
            }
        }
        table.forEach((observable, bins) -> {
            if (bins.isEmpty()) {
                throw new InputException(file, "there is no observable '" + observable + "'", REMEDY);
            }
        });
        return table;
    }

    private static MeasuredBin parse(String[] fields, Path file, int line) {
        if (fields.length != COLUMNS) {
            throw new InputException(
                    file, line, "the row has %d fields, not %d".formatted(fields.length, COLUMNS), REMEDY);
        }
        try {
            double[] x = Arrays.stream(fields)
                    .skip(1)
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (!(Arrays.stream(x).allMatch(Double::isFinite) && x[0] < x[1] && x[2] > 0 && x[3] >= 0 && x[4] >= 0)) {
                throw new InputException(
                        file, line, "a bin needs rising edges, a positive value and no negative error", REMEDY);
            }
            return new MeasuredBin(x[0], x[1], x[2], x[3], x[4]);
        } catch (NumberFormatException e) {
            throw new InputException(file, line, "a field is not a number (" + e.getMessage() + ")", REMEDY);
        }
    }
}
