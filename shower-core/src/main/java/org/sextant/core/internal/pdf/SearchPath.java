package org.sextant.core.internal.pdf;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The directories that hold sets. Of two sets of the same name, the earlier one counts. */
record SearchPath(List<Path> directories) {
    private static final int MAX_SETS_SHOWN = 20;

    SearchPath {
        directories = List.copyOf(directories);
    }

    static SearchPath of(Map<String, String> environment) {
        String variable = environment.getOrDefault("LHAPDF_DATA_PATH", "");
        if (variable.isEmpty()) {
            variable = environment.getOrDefault("LHAPATH", "");
        }
        List<Path> directories = new ArrayList<>();
        for (String directory : variable.split(File.pathSeparator, -1)) {
            if (!directory.isEmpty()) {
                directories.add(Path.of(directory));
            }
        }
        return new SearchPath(directories);
    }

    /** The set of that name or, failing that, a folder of that name which has lost its {@code .info}. */
    Optional<SetFolder> find(String name) {
        SetFolder incomplete = null;
        for (Path directory : directories) {
            SetFolder folder = new SetFolder(directory.resolve(name));
            if (folder.hasInfo()) {
                return Optional.of(folder);
            }
            if (incomplete == null && Files.isDirectory(folder.path())) {
                incomplete = folder;
            }
        }
        return Optional.ofNullable(incomplete);
    }

    /** The installed sets, by name. */
    SortedMap<String, SetFolder> sets() {
        SortedMap<String, SetFolder> sets = new TreeMap<>();
        for (Path directory : directories) {
            for (SetFolder set : setsIn(directory)) {
                sets.putIfAbsent(set.name(), set);
            }
        }
        return sets;
    }

    /** A directory that is absent or cannot be listed holds no sets. */
    private static List<SetFolder> setsIn(Path directory) {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.map(SetFolder::new).filter(SetFolder::hasInfo).toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    /** The installed sets, for a message. */
    String setNames() {
        Set<String> names = sets().keySet();
        if (names.isEmpty()) {
            return "none";
        }
        String shown = names.stream().limit(MAX_SETS_SHOWN).collect(Collectors.joining(", "));
        return names.size() > MAX_SETS_SHOWN ? shown + " and " + (names.size() - MAX_SETS_SHOWN) + " more" : shown;
    }

    /** The directories, for a message. */
    String describe() {
        return directories.stream()
                .map(directory -> Files.isDirectory(directory) ? directory.toString() : directory + " (no such folder)")
                .collect(Collectors.joining(", "));
    }
}
