package org.sextant.core.internal.pdf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.sextant.core.InputException;

/**
 * Finds and loads parton densities. A set is named by a <em>spec</em>, which is one of:
 *
 * <ul>
 *   <li>{@code MSTW2008lo} or {@code default}, for the {@link #embedded} set;
 *   <li>{@code NAME} or {@code NAME/member}, for an LHAPDF6 set on the search path;
 *   <li>the LHAPDF id of a member of such a set;
 *   <li>the path of a set's folder, optionally followed by {@code /member};
 *   <li>{@code lhapdf:} and a name or an id, for a set that an installed libLHAPDF finds and evaluates.
 * </ul>
 *
 * <p>Every call reads the files anew, so keep the result.
 */
public final class PdfSets {
    private static final int MAX_DIGITS = 9;

    private final SearchPath searchPath;

    /** Looks for sets in these directories, in this order. */
    public PdfSets(List<Path> searchPath) {
        this.searchPath = new SearchPath(searchPath);
    }

    /** Looks in the directories of {@code LHAPDF_DATA_PATH} or, if that is unset or empty, of {@code LHAPATH}. */
    public static PdfSets fromEnvironment() {
        return new PdfSets(SearchPath.of(System.getenv()).directories());
    }

    /** MSTW 2008 LO, which needs no files. It is evolved on first use and then shared. */
    public static PartonDensities embedded() {
        return EmbeddedSet.DENSITIES;
    }

    /**
     * Loads a member, or gives nothing if its set is not installed.
     *
     * @throws InputException if the set is installed but damaged, unsupported, or without that member
     */
    public Optional<PartonDensities> find(String spec) {
        String text = spec.strip();
        if (text.regionMatches(true, 0, LhapdfDensities.PREFIX, 0, LhapdfDensities.PREFIX.length())) {
            return Optional.of(LhapdfDensities.load(text.substring(LhapdfDensities.PREFIX.length())));
        }
        if (isNumber(text)) {
            return new SetIds(searchPath)
                    .resolve(Integer.parseInt(text))
                    .map(member -> member.set().load(member.number()));
        }
        int slash = text.lastIndexOf('/');
        if (slash > 0 && isNumber(text.substring(slash + 1))) {
            return findMember(text.substring(0, slash), Integer.parseInt(text.substring(slash + 1)));
        }
        return findMember(text, 0);
    }

    /**
     * Loads a member.
     *
     * @throws InputException if {@link #find} does, or if the set is not installed
     */
    public PartonDensities load(String spec) {
        Optional<PartonDensities> found = find(spec);
        if (found.isEmpty()) {
            throw notInstalled(spec.strip());
        }
        return found.get();
    }

    /**
     * Loads all members of the set that a spec names, or only one if it names a member. The id of member 0 stands for
     * the whole set.
     *
     * @param running makes a coupling from its value at the Z mass, for a member that has no table of it
     * @throws InputException if the set is not installed whole, or is damaged
     */
    public MemberSet loadMembers(String spec, DoubleFunction<DoubleUnaryOperator> running) {
        String text = spec.strip();
        if (text.equals(Mstw2008Lo.NAME) || text.equals("default")) {
            throw new InputException(
                    "the embedded set " + Mstw2008Lo.NAME + " has no error members",
                    "Install an LHAPDF6 set that has some.");
        }
        if (text.regionMatches(true, 0, LhapdfDensities.PREFIX, 0, LhapdfDensities.PREFIX.length())) {
            throw new InputException(
                    "the members of '" + text + "' cannot be read through libLHAPDF",
                    "Put the set on LHAPDF_DATA_PATH, and name it without '" + LhapdfDensities.PREFIX + "'.");
        }
        SetIds ids = new SetIds(searchPath);
        int slash = text.lastIndexOf('/');
        boolean namesMember = slash > 0 && isNumber(text.substring(slash + 1));
        SetIds.Member first = (isNumber(text)
                        ? ids.resolve(Integer.parseInt(text))
                        : locate(namesMember ? text.substring(0, slash) : text)
                                .map(set -> new SetIds.Member(
                                        set, namesMember ? Integer.parseInt(text.substring(slash + 1)) : 0)))
                .orElseThrow(() -> notInstalled(text));
        int count =
                namesMember || first.number() > 0 ? 1 : (int) first.set().info().number("NumMembers");
        return new MemberSet(first.set(), first.number(), Math.max(1, count), ids.of(first.set()), running);
    }

    /** Looks in the directories that hold those of some sets that are named by their folders. */
    public static PdfSets beside(List<String> specs) {
        return new PdfSets(specs.stream()
                .map(spec -> toPath(spec.strip().replaceFirst("/\\d+$", "")))
                .filter(folder -> new SetFolder(folder).hasInfo())
                .flatMap(folder ->
                        Stream.ofNullable(folder.toAbsolutePath().normalize().getParent()))
                .distinct()
                .toList());
    }

    private Optional<PartonDensities> findMember(String set, int member) {
        if (set.equals(Mstw2008Lo.NAME) || set.equals("default")) {
            if (member != 0) {
                throw new InputException(
                        "the embedded set " + Mstw2008Lo.NAME + " has no member " + member,
                        "Leave out the member, or install an LHAPDF6 set that has error members.");
            }
            return Optional.of(embedded());
        }
        Optional<SetFolder> folder = locate(set);
        return folder.isEmpty() ? Optional.empty() : Optional.of(folder.get().load(member));
    }

    /** A bare name is looked for on the search path, and then in the working directory. */
    private Optional<SetFolder> locate(String set) {
        Path path = toPath(set);
        SetFolder asPath = new SetFolder(path);
        if (!path.toString().equals(asPath.name())) {
            return Files.exists(path) ? Optional.of(asPath) : Optional.empty();
        }
        Optional<SetFolder> installed = searchPath.find(asPath.name());
        return installed.isEmpty() && asPath.hasInfo() ? Optional.of(asPath) : installed;
    }

    private static Path toPath(String set) {
        String remedy = "Give the name of a set, its LHAPDF id, or the path of its folder.";
        if (set.isEmpty()) {
            throw new InputException("the name of the PDF set is empty", remedy);
        }
        try {
            return Path.of(set);
        } catch (InvalidPathException e) {
            throw new InputException("'" + set + "' cannot name a PDF set: " + e.getReason(), remedy);
        }
    }

    private InputException notInstalled(String spec) {
        String wanted = "'" + spec + "'";
        if (isNumber(spec)) {
            Optional<String> name = new SetIds(searchPath).listedName(Integer.parseInt(spec));
            wanted = "with id " + spec + name.map(listed -> " (" + listed + ")").orElse("");
        }
        String where = searchPath.directories().isEmpty()
                ? "; the search path is empty"
                : " in " + searchPath.describe() + "; sets there: " + searchPath.setNames();
        return new InputException(
                "found no PDF set " + wanted + where,
                "Unpack the set into a folder on LHAPDF_DATA_PATH, give the path of the set's own folder, or choose"
                        + " the embedded " + Mstw2008Lo.NAME + ".");
    }

    private static boolean isNumber(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty() && text.length() <= MAX_DIGITS;
    }
}
