package org.sextant.merging.internal.survey;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.InputException;

/** Some faulty events of a file: where they all are, and what is wrong with the first few. */
public final class Faults {
    private static final int NAMED = 3;

    private final LongArrayList places = new LongArrayList(0);
    private final List<InputException> first = new ArrayList<>(0);

    public void add(long place, InputException fault) {
        places.add(place);
        if (first.size() < NAMED) {
            first.add(fault);
        }
    }

    /** Adds those of later events. */
    public void add(Faults later) {
        places.addAll(later.places);
        later.first.stream().limit(NAMED - first.size()).forEach(first::add);
    }

    public long count() {
        return places.size();
    }

    /** There must be one. */
    public InputException first() {
        return first.get(0);
    }

    /** The place and cause of the first few, on one line. */
    public String describe() {
        return first.stream().map(Faults::causeOf).collect(Collectors.joining("; "))
                + (count() > first.size() ? "; and " + (count() - first.size()) + " more" : "");
    }

    /** A message without its remedy. */
    public static String causeOf(InputException fault) {
        return String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    }

    long[] places() {
        return places.toLongArray();
    }
}
