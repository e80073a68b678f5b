package org.sextant.validation.internal.data;

import java.util.Locale;

/** The predictions that can be drawn. Vincia's and Pythia's come only from files. */
enum Curve {
    SECTOR("sector", 0),
    GLOBAL("global", 2),
    CORRECTED("corrected", 4),
    MERGED("merged", 4),
    UNORDERED("--unordered", 2),
    RECOMMENDED("--unordered --mec auto", 1),
    VINCIA("Vincia", 1),
    VINCIA_MERGED("Vincia merged", 1),
    VINCIA_PARTONS("Vincia", 1),
    PYTHIA_MERGED("Pythia merged", 1);

    final String label;
    final int colour;

    Curve(String label, int colour) {
        this.label = label;
        this.colour = colour;
    }

    boolean isOurs() {
        return compareTo(VINCIA) < 0;
    }

    /** The curve of ours that does the same work as one of Vincia's. */
    Curve counterpart() {
        return this == VINCIA_MERGED ? MERGED : SECTOR;
    }

    /** As in the names of files. */
    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
