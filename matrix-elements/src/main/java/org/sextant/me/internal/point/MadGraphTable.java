package org.sextant.me.internal.point;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Pdg;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;

/**
 * One of the reference tables of MadGraph's squared matrix elements.
 *
 * @param header the values of its lines {@code # key: value}
 */
public record MadGraphTable(String name, Map<String, String> header, List<Row> rows) {
    /** The coupling and the parameters with which the tables were made. */
    public static final double ALPHA_S = 0.118;

    public static final ModelParameters PARAMETERS = ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, 0);

    private static final String REMEDY = "Copy the reference tables again.";
    private static final int FIRST_ID = 3;
    private static final int COLUMNS_PER_PARTICLE = 5;

    /** A point, its |M|^2, and the part of that which the diagonal of MadGraph's colour matrix gives. */
    public record Row(Point point, double squared, double diagonal) {}

    /** The tables of a folder, in the order of their names. */
    public static List<MadGraphTable> allIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".tsv"))
                    .sorted()
                    .map(MadGraphTable::read)
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder, "the folder cannot be listed", REMEDY);
        }
    }

    private static MadGraphTable read(Path file) {
        Map<String, String> header = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        int number = 0;
        try {
            for (String line : Files.readAllLines(file)) {
                number++;
                if (line.startsWith("#")) {
                    String[] entry = line.substring(1).split(":", 2);
                    header.put(entry[0].strip(), entry[1].strip());
                } else if (!line.startsWith("point")) {
                    rows.add(row(line, header));
                }
            }
        } catch (IOException e) {
            throw new InputException(file, "the table cannot be read", REMEDY);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(file, number, "this is no line of a matrix-element table", REMEDY);
        }
        if (rows.isEmpty()) {
            throw new InputException(file, "the table has no points", REMEDY);
        }
        return new MadGraphTable(String.valueOf(file.getFileName()).replace(".tsv", ""), header, rows);
    }

    private static Row row(String line, Map<String, String> header) {
        double[] cells =
                Arrays.stream(line.split("\t")).mapToDouble(Double::parseDouble).toArray();
        int[] ids = new int[(cells.length - FIRST_ID) / COLUMNS_PER_PARTICLE];
        Arrays.setAll(ids, i -> (int) cells[FIRST_ID + COLUMNS_PER_PARTICLE * i]);
        Point point = new Point(Integer.parseInt(header.getOrDefault("incoming", "")), ids);
        for (int i = 0; i < ids.length; i++) {
            int px = FIRST_ID + COLUMNS_PER_PARTICLE * i + 2;
            point.set(i, mass(ids[i], header.getOrDefault("model", "")), cells[px], cells[px + 1], cells[px + 2]);
        }
        return new Row(point, cells[1], cells[2]);
    }

    private static double mass(int id, String model) {
        return switch (Math.abs(id)) {
            case Pdg.BOTTOM -> model.endsWith("no_b_mass") ? 0 : 4.7;
            case Pdg.TOP -> PARAMETERS.get(ModelParameter.TOP_MASS);
            case Pdg.W -> PARAMETERS.get(ModelParameter.W_MASS);
            case Pdg.HIGGS -> PARAMETERS.get(ModelParameter.HIGGS_MASS);
            default -> 0;
        };
    }
}
