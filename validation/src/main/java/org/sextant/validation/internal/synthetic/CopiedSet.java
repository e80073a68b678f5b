package org.sextant.validation.internal.synthetic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * A PDF set of any size, made of copies of another's members. It costs what a real one does, and gives no real band.
 */
public final class CopiedSet {
    /** Above the ids of all published sets. */
    private static final int FIRST_ID = 90_000_000;

    private CopiedSet() {}

    /**
     * Writes the set into a directory, and returns its folder. Member 0 is the original's, and the others take turns.
     *
     * @param original the folder of a set with at least two members
     */
    public static Path write(Path original, int members, Path directory) {
        String name = String.valueOf(original.getFileName());
        String copy = name + "_copied";
        Path folder = directory.resolve(copy);
        try (Stream<Path> files = Files.list(original)) {
            List<Path> grids = files.filter(file -> file.toString().endsWith(".dat"))
                    .sorted()
                    .toList();
            Files.createDirectories(folder);
            Files.writeString(
                    folder.resolve(copy + ".info"),
                    Files.readString(original.resolve(name + ".info"))
                            .replaceFirst("(?m)^NumMembers:.*", "NumMembers: " + members)
                            .replaceFirst("(?m)^SetIndex:.*", "SetIndex: " + FIRST_ID));
            for (int member = 0; member < members; member++) {
                Path grid = grids.get(member == 0 ? 0 : 1 + (member - 1) % (grids.size() - 1));
                Files.createSymbolicLink(
                        folder.resolve(String.format(Locale.ROOT, "%s_%04d.dat", copy, member)), grid.toAbsolutePath());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return folder;
    }
}
