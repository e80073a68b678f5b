package org.sextant.merging.internal.pipeline;

import java.util.List;

/**
 * Events of one file that are read in the file's order, by a reader of their own. A well-mixed file is one strand. A
 * file that is sorted by multiplicity has a strand for each.
 *
 * @param stretches ascending
 */
public record Strand(List<Stretch> stretches) {
    /** Consecutive events, by their numbers from 1. */
    public record Stretch(long first, long count) {}

    /** All the events of a file that has so many. */
    public static Strand whole(long events) {
        return new Strand(List.of(new Stretch(1, events)));
    }

    public long events() {
        return stretches.stream().mapToLong(Stretch::count).sum();
    }
}
