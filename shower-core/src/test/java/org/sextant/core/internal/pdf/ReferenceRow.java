package org.sextant.core.internal.pdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A row of a tab-separated table of reference values. */
record ReferenceRow(Map<String, String> cells) {
    static final List<Integer> PARTONS = List.of(-5, -4, -3, -2, -1, 21, 1, 2, 3, 4, 5);

    static List<ReferenceRow> read(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        String[] names = lines.get(0).split("\t");
        List<ReferenceRow> rows = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] values = line.split("\t");
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < names.length; i++) {
                cells.put(names[i], values[i]);
            }
            rows.add(new ReferenceRow(cells));
        }
        return rows;
    }

    double number(String column) {
        return Double.parseDouble(cells.get(column));
    }

    double x() {
        return number("x");
    }

    double q2() {
        return number("Q2");
    }

    double xf(int id) {
        return number("xf(" + id + ")");
    }

    String describe(int id) {
        return "id " + id + " at x = " + x() + ", Q2 = " + q2();
    }
}
