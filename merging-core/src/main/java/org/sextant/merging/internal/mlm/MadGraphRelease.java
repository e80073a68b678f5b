package org.sextant.merging.internal.mlm;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.io.internal.header.LheHeader;

/**
 * A release of MadGraph5_aMC@NLO, with the ways in which its MLM weights differ from what its events say of them. The
 * facts are from the releases' source and update notes; docs/mlm.md lists which were read.
 *
 * @param name such as "3.5.7"; empty if the file does not state one
 * @param number the first three parts of the name, with three digits for each, or 0
 */
public record MadGraphRelease(String name, int number) {
    private static final Pattern VERSION = Pattern.compile("(\\d{1,3})\\.(\\d{1,3})\\.(\\d{1,3})[\\w.]*");

    /** Returns the release that a header names in {@code <MGVersion>}. */
    public static MadGraphRelease of(LheHeader header) {
        return named(header.provenance()
                .generator()
                .filter(generator -> generator.startsWith("MadGraph"))
                .orElse(""));
    }

    /** Returns the release whose number stands in a text. */
    public static MadGraphRelease named(String text) {
        Matcher version = VERSION.matcher(text);
        if (!version.find()) {
            return new MadGraphRelease("", 0);
        }
        int number = 0;
        for (int part = 1; part <= 3; part++) {
            number = 1000 * number + Integer.parseInt(version.group(part));
        }
        return new MadGraphRelease(version.group(), number);
    }

    /** Tells whether the release is one of those whose faults are known: 2.6.0 to 2.9 and 3.0 to 3.6. */
    public boolean isChecked() {
        return isIn(2_006_000, 2_010_000) || isIn(3_000_000, 3_007_000);
    }

    /**
     * Tells whether the scales in {@code <mgrwt>} come from a second clustering. That can lower the scale of the second
     * leg to that of the first, after the weight was made with the higher one. A file that names no release is taken to
     * be recent.
     */
    public boolean clustersTwice() {
        return number == 0 || number >= 2_004_000;
    }

    /**
     * Tells whether a leg's later nodes have their ratios of densities. From 2.4.0 to 2.6.0 the second clustering also
     * lowered the central scale to that of the first node, which left no room for them.
     */
    public boolean hasDensityRatios() {
        return !isIn(2_004_000, 2_006_001);
    }

    /**
     * Tells whether a mirrored event, whose beams are exchanged against its subprocess, has each incoming density at
     * the other's scale. This came with 3.2.0, and went with 3.5.8 in one series and with 3.6.3 in the next.
     */
    public boolean crossesScales() {
        return isIn(3_002_000, 3_005_008) || isIn(3_006_000, 3_006_003);
    }

    /** Tells whether a fixed scale of the densities holds for legs with nodes too. This came with 2.9.5 and 3.2.0. */
    public boolean keepsFixedScales() {
        return number == 0 || isIn(2_009_005, 3_000_000) || number >= 3_002_000;
    }

    private boolean isIn(int from, int below) {
        return number >= from && number < below;
    }
}
