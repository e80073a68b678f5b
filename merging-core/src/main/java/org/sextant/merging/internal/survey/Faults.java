package org.sextant.merging.internal.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.InputException;

/** Some faulty events of a file: how many they are, and what is wrong with the first few. */
public final class Faults {
    private static final int NAMED = 3;

    private final List<InputException> first = new ArrayList<>(0);
    private long count;

    public void add(InputException fault) {
        count++;
        if (first.size() < NAMED) {
            first.add(fault);
        }
    }

    /** Adds those of later events. */
    public void add(Faults later) {
        count += later.count;
        later.first.stream().limit(NAMED - first.size()).forEach(first::add);
    }

    public long count() {
        return count;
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
}
