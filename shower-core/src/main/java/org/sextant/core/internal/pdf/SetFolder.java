package org.sextant.core.internal.pdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.core.internal.pdf.GridDensities.Thresholds;

/** An LHAPDF6 set on disk: a folder NAME that holds {@code NAME.info} and {@code NAME_0000.dat} and so on. */
record SetFolder(Path path) {
    String name() {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return name == null ? "" : name.toString();
    }

    Path infoFile() {
        return path.resolve(name() + ".info");
    }

    boolean hasInfo() {
        return Files.exists(infoFile());
    }

    /** Whether the set counts that many members, be their files installed or not. */
    boolean declares(int member) {
        return member == 0 || member < info().number("NumMembers");
    }

    PartonDensities load(int member) {
        Metadata info = info();
        Path data = memberFile(member);
        if (!Files.exists(data)) {
            throw missing(member, info);
        }
        MemberFile file = new MemberFile(data);
        Metadata metadata = info.overriddenBy(file.readHeader());
        requireSupported(metadata, "Format", "lhagrid1");
        requireSupported(metadata, "Interpolator", "logcubic");
        requireSupported(metadata, "Extrapolator", "continuation");
        return new GridDensities(
                member == 0 ? name() : name() + "/" + member,
                id(info, member),
                file.readSubgrids(),
                Slopes.Rule.MEAN_OF_SECANTS,
                floor(metadata),
                coupling(metadata),
                thresholds(metadata));
    }

    /** A member's LHAPDF id, or 0 if the set states none. */
    static int id(Metadata info, int member) {
        String first = info.text("SetIndex", "");
        return first.matches("[1-9]\\d{0,8}") ? Integer.parseInt(first) + member : 0;
    }

    Metadata info() {
        if (!hasInfo()) {
            throw new InputException(
                    path,
                    "the folder has no " + name() + ".info",
                    "Name the folder of one set, which must be called as its files are, or install the set again.");
        }
        return Metadata.parse(infoFile(), new TextFile(infoFile()).text());
    }

    Path memberFile(int member) {
        String digits = Integer.toString(member);
        return path.resolve(name() + "_" + "0".repeat(Math.max(0, 4 - digits.length())) + digits + ".dat");
    }

    InputException missing(int member, Metadata info) {
        if (info.has("NumMembers") && member >= info.number("NumMembers")) {
            return info.fault(
                    "NumMembers",
                    name() + " has no member " + member,
                    "Choose a member from 0 to " + ((int) info.number("NumMembers") - 1) + ".");
        }
        return new InputException(
                memberFile(member),
                "the file of member " + member + " is missing",
                "Install the whole set, or choose another member.");
    }

    private static void requireSupported(Metadata metadata, String key, String supported) {
        String value = metadata.text(key, supported);
        if (!value.equalsIgnoreCase(supported)) {
            throw metadata.fault(
                    key,
                    key + " '" + value + "' is not supported",
                    "Choose a set whose " + key + " is " + supported + ".");
        }
    }

    private static double floor(Metadata metadata) {
        String level = metadata.text("ForcePositive", "0");
        return switch (level.toLowerCase(Locale.ROOT)) {
            case "0", "false" -> Double.NEGATIVE_INFINITY;
            case "1", "true" -> 0;
            case "2" -> 1e-10;
            default -> throw metadata.damaged("ForcePositive", "is '" + level + "' but must be 0, 1 or 2");
        };
    }

    /** A coupling that is not supported fails only when used, since a run may need the densities alone. */
    private static Coupling coupling(Metadata metadata) {
        String type = metadata.text("AlphaS_Type", "analytic");
        if (type.equalsIgnoreCase("ipol")) {
            return TabulatedCoupling.of(metadata);
        }
        return new Coupling() {
            @Override
            public boolean isSupported() {
                return false;
            }

            @Override
            public double alphaS(double q2) {
                throw metadata.fault(
                        "AlphaS_Type",
                        "the set's alpha_s is of type '" + type + "', which is not supported",
                        "Choose a set whose AlphaS_Type is ipol.");
            }
        };
    }

    static Thresholds thresholds(Metadata metadata) {
        return new Thresholds(
                threshold(metadata, "ThresholdCharm", "MCharm"), threshold(metadata, "ThresholdBottom", "MBottom"));
    }

    private static double threshold(Metadata metadata, String thresholdKey, String massKey) {
        String key = metadata.has(thresholdKey) ? thresholdKey : massKey;
        double threshold = metadata.number(key);
        if (threshold < 0) {
            throw metadata.damaged(key, "is negative");
        }
        return threshold;
    }
}
