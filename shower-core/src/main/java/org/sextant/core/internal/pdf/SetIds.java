package org.sextant.core.internal.pdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;

/** Resolves LHAPDF ids. A set owns one id per member, counted from its first, and no id beyond those. */
final class SetIds {
    /** One member of an installed set. */
    record Member(SetFolder set, int number) {}

    private static final Pattern INDEX_LINE = Pattern.compile("(\\d{1,9})\\s+([\\w.+-]\\S*)(\\s.*)?");
    private static final Pattern SET_INDEX =
            Pattern.compile("^SetIndex\\s*:\\s*[\"']?([1-9]\\d{0,8})\\b", Pattern.MULTILINE);

    private final SearchPath searchPath;

    /** The names in the index files, by first id. */
    private final NavigableMap<Integer, String> index = new TreeMap<>();

    SetIds(SearchPath searchPath) {
        this.searchPath = searchPath;
        for (Path directory : searchPath.directories()) {
            Path file = directory.resolve("pdfsets.index");
            if (Files.exists(file)) {
                readIndex(new TextFile(file));
            }
        }
    }

    private void readIndex(TextFile file) {
        while (file.next()) {
            Matcher line = INDEX_LINE.matcher(file.line());
            if (!line.matches()) {
                throw file.fault("expected an id and the name of a set", "Mend the line, or choose the set by name.");
            }
            index.putIfAbsent(Integer.valueOf(line.group(1)), line.group(2));
        }
    }

    /** The name that an index gives to exactly this id, be the set installed or not. */
    Optional<String> listedName(int id) {
        return Optional.ofNullable(index.get(id));
    }

    /** The id of a set's member 0: its own {@code SetIndex}, else that of an index, else 0. */
    int of(SetFolder set) {
        int own = SetFolder.id(set.info(), 0);
        return own > 0
                ? own
                : index.entrySet().stream()
                        .filter(entry -> entry.getValue().equals(set.name()))
                        .mapToInt(Map.Entry::getKey)
                        .findFirst()
                        .orElse(0);
    }

    /** The member with this id, if its set is installed. */
    Optional<Member> resolve(int id) {
        Map.Entry<Integer, String> listed = index.floorEntry(id);
        if (listed == null) {
            return amongUnlisted(id, 0);
        }
        int member = id - listed.getKey();
        Optional<SetFolder> set = searchPath.find(listed.getValue());
        if (set.isPresent() && mayReach(set.get(), member)) {
            return Optional.of(new Member(set.get(), member));
        }
        return amongUnlisted(id, listed.getKey());
    }

    /** Asks the sets that no index lists. Their ids must start after {@code taken}, where a listed set's do. */
    private Optional<Member> amongUnlisted(int id, int taken) {
        Set<String> listed = new HashSet<>(index.values());
        List<Member> claims = new ArrayList<>();
        for (SetFolder set : searchPath.sets().values()) {
            int first = listed.contains(set.name()) ? 0 : firstId(set);
            if (first > taken && first <= id && mayReach(set, id - first)) {
                claims.add(new Member(set, id - first));
            }
        }
        if (claims.size() > 1) {
            throw new InputException(
                    "both %s and %s claim the LHAPDF id %s"
                            .formatted(
                                    claims.get(0).set().path(),
                                    claims.get(1).set().path(),
                                    id),
                    "Choose the set by name.");
        }
        return claims.stream().findFirst();
    }

    /** The {@code SetIndex}, or 0. The YAML is not parsed, so that a damaged set is still found and then reported. */
    private static int firstId(SetFolder set) {
        if (!Files.isReadable(set.infoFile())) {
            return 0;
        }
        Matcher key = SET_INDEX.matcher(new TextFile(set.infoFile()).text());
        return key.find() ? Integer.parseInt(key.group(1)) : 0;
    }

    /** A damaged set must not stand in the way of others, so it claims only the members whose files it has. */
    private static boolean mayReach(SetFolder set, int member) {
        try {
            return set.declares(member);
        } catch (InputException damaged) {
            return Files.exists(set.memberFile(member));
        }
    }
}
