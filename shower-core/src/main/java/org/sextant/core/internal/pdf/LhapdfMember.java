package org.sextant.core.internal.pdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.core.internal.pdf.GridDensities.Thresholds;

/**
 * A member whose files are where libLHAPDF will look for them, and whole. The library looks for each file by itself,
 * and reads member 0 whichever is asked for.
 *
 * @param id its LHAPDF id, or 0
 * @param files the files that it will read, as they were when they were checked
 */
record LhapdfMember(String set, int number, int id, Thresholds thresholds, List<Stamp> files) {
    private static final Pattern ID = Pattern.compile("\\d{1,9}");
    private static final Pattern NAME = Pattern.compile("(\\w[\\w.+-]*)(?:/(\\d{1,9}))?");

    /** Tells whether a file has changed. */
    record Stamp(Path file, long bytes, long modified) {
        static Stamp of(Path file) {
            return new Stamp(file, file.toFile().length(), file.toFile().lastModified());
        }
    }

    /** Checks {@code NAME}, {@code NAME/member} or an LHAPDF id against the library's search path. */
    static LhapdfMember of(String spec, SearchPath path) {
        if (ID.matcher(spec).matches()) {
            SetIds.Member member = new SetIds(path)
                    .resolve(Integer.parseInt(spec))
                    .orElseThrow(() -> notInstalled("with id " + spec, path));
            return of(member.set().name(), member.number(), path);
        }
        Matcher name = NAME.matcher(spec);
        if (!name.matches()) {
            throw new InputException(
                    "'" + spec + "' cannot name a set for libLHAPDF",
                    "Give lhapdf:NAME, lhapdf:NAME/member or lhapdf:ID, and put the folder that holds the set on"
                            + " LHAPDF_DATA_PATH.");
        }
        return of(name.group(1), name.group(2) == null ? 0 : Integer.parseInt(name.group(2)), path);
    }

    private static LhapdfMember of(String set, int number, SearchPath path) {
        Path configuration = first(Path.of("lhapdf.conf"), path)
                .orElseThrow(() -> new InputException(
                        "libLHAPDF needs its lhapdf.conf, which is not in " + path.describe(),
                        "Add LHAPDF's folder share/LHAPDF to LHAPDF_DATA_PATH."));
        Path infoFile = first(Path.of(set, set + ".info"), path).orElseThrow(() -> notInstalled("'" + set + "'", path));
        Metadata info = parse(infoFile);
        Path central = memberFile(set, 0, info, path);
        Path wanted = memberFile(set, number, info, path);
        if (number != 0) {
            read(central);
        }
        Metadata metadata = parse(configuration).overriddenBy(info).overriddenBy(read(wanted));
        if (metadata.text("Extrapolator", "").equalsIgnoreCase("error")) {
            throw metadata.fault(
                    "Extrapolator",
                    "with the Extrapolator 'error', libLHAPDF gives 0 wherever the shower leaves the grid",
                    "Change it to continuation or nearest.");
        }
        return new LhapdfMember(
                set,
                number,
                SetFolder.id(info, number),
                SetFolder.thresholds(metadata),
                Stream.of(configuration, infoFile, central, wanted)
                        .map(Stamp::of)
                        .toList());
    }

    String name() {
        return number == 0 ? set : set + "/" + number;
    }

    /** Each thread has the library read the files again, which can be long after they were checked. */
    void requireUnchanged() {
        for (Stamp stamp : files) {
            if (!stamp.equals(Stamp.of(stamp.file))) {
                throw new InputException(stamp.file, "the file changed while it was in use", "Start the run again.");
            }
        }
    }

    private static Path memberFile(String set, int number, Metadata info, SearchPath path) {
        SetFolder relative = new SetFolder(Path.of(set));
        return first(relative.memberFile(number), path)
                .orElseThrow(() -> path.find(set).orElse(relative).missing(number, info));
    }

    private static Optional<Path> first(Path relative, SearchPath path) {
        return path.directories().stream()
                .map(directory -> directory.resolve(relative))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Metadata parse(Path file) {
        return Metadata.parse(file, new TextFile(file).text());
    }

    private static Metadata read(Path member) {
        MemberFile file = new MemberFile(member);
        Metadata header = file.readHeader();
        file.readSubgrids();
        return header;
    }

    private static InputException notInstalled(String wanted, SearchPath path) {
        return new InputException(
                "libLHAPDF has no PDF set " + wanted + " in " + path.describe() + "; sets there: " + path.setNames(),
                "Install it with 'lhapdf install', or put the folder that holds it on LHAPDF_DATA_PATH.");
    }
}
