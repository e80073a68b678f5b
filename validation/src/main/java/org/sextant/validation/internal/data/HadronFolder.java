package org.sextant.validation.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/** Finds the files of {@code --hadron-level}. */
public final class HadronFolder {
    private HadronFolder() {}

    /**
     * The HepMC3 files of a folder, by their names without {@code .gz}. A name that no curve has is a fault, since
     * passing over a misspelt one would leave its curve at parton level.
     */
    public static Map<String, Path> files(Path folder) {
        List<String> known = Stream.concat(
                        Comparison.ALL.stream()
                                .flatMap(comparison -> comparison.curves().stream()
                                        .flatMap(curve -> comparison.fileOf(curve).stream())),
                        WholeEventsCheck.Z_JETS.fileOf(Curve.PYTHIA_MERGED).stream())
                .toList();
        String remedy = "The names are " + String.join(", ", known) + ", each with or without .gz.";
        Map<String, Path> files = new HashMap<>();
        for (Path file : list(folder)) {
            String name = file.getFileName().toString().replaceFirst("\\.gz$", "");
            if (name.endsWith(".hepmc") && !known.contains(name)) {
                throw new InputException(file, "no curve is read from a file of this name", remedy);
            }
            if (known.contains(name) && files.put(name, file) != null) {
                throw new InputException(file, "it is there both with and without .gz", "Remove one of the two.");
            }
        }
        if (files.isEmpty()) {
            throw new InputException(folder, "the folder has no HepMC3 file", remedy);
        }
        return files;
    }

    private static List<Path> list(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException e) {
            throw new InputException(
                    folder,
                    "cannot be listed: " + (Files.isRegularFile(folder) ? "it is a file" : IoFaults.reason(e)),
                    "Give --hadron-level the folder that holds the HepMC3 files.");
        }
    }
}
