package org.sextant.plots;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.file.OutputFile;

/** The numbered colours of the checks' curves, and the files that their figures go to. */
public final class Plots {
    private static final List<Color> COLOURS = IntStream.of(
                    0x0072B2, 0xD55E00, 0x009E73, 0x808080, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x882255, 0x999933, 0xFF0000,
                    0)
            .mapToObj(Color::new)
            .toList();

    public static final int RED = COLOURS.size() - 2;
    public static final int BLACK = COLOURS.size() - 1;

    private Plots() {}

    /** The colour with a number from 0. The colours repeat after {@link #BLACK}. */
    public static Color colour(int number) {
        return COLOURS.get(number % COLOURS.size());
    }

    /** Makes the folder that an option names for figures, unless it is there. */
    public static void makeFolder(Path folder, String option) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    folder,
                    "cannot be made a folder: " + (Files.exists(folder) ? "it is a file" : IoFaults.reason(e)),
                    "Give " + option + " a folder that you can write to, or the name of a new one.");
        }
    }

    /** Writes figures as one PNG file, row by row. */
    public static void save(List<Figure> figures, int columns, Path file) {
        try (OutputFile out = OutputFile.create(file)) {
            out.stream().write(Figure.png(figures, columns));
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
