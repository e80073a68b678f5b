package org.sextant.merging.internal.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.merging.internal.pipeline.Strand;

/** Finds out whether a file's events are sorted by some property, from the stretches over which that is constant. */
public final class EventOrder {
    /** A file with more stretches than this is mixed finely enough as it is. */
    private static final int MOST_STRETCHES = 1024;

    /** Each strand needs a reader of its own. */
    private static final int MOST_STRANDS = 16;

    private static final class Streak {
        final int value;
        long count;

        Streak(int value, long count) {
            this.value = value;
            this.count = count;
        }
    }

    private final List<Streak> streaks = new ArrayList<>(1);
    private boolean isMixed;

    /** Enters the property of the next event. */
    void add(int value) {
        add(value, 1);
    }

    /** Adds the later events of the same file. */
    void append(EventOrder later) {
        isMixed |= later.isMixed;
        later.streaks.forEach(streak -> add(streak.value, streak.count));
    }

    /**
     * A strand for each value of the property, if the file is sorted by it. A file counts as sorted if it has under
     * half the stretches that shuffling would give it on average, which are 1 + n (1 - sum of p^2) for n events and
     * values with the shares p.
     */
    Optional<List<Strand>> strands() {
        Map<Integer, List<Strand.Stretch>> byValue = new LinkedHashMap<>();
        long events = 0;
        for (Streak streak : streaks) {
            byValue.computeIfAbsent(streak.value, absent -> new ArrayList<>())
                    .add(new Strand.Stretch(events + 1, streak.count));
            events += streak.count;
        }
        List<Strand> strands = byValue.values().stream().map(Strand::new).toList();
        double squares = strands.stream()
                .mapToDouble(strand -> Math.pow((double) strand.events(), 2))
                .sum();
        double shuffled = 1 + (double) events - squares / (double) events;
        return !isMixed && strands.size() <= MOST_STRANDS && 2 * streaks.size() < shuffled
                ? Optional.of(strands)
                : Optional.empty();
    }

    private void add(int value, long count) {
        isMixed |= streaks.size() > MOST_STRETCHES;
        if (isMixed) {
            streaks.clear();
        } else if (!streaks.isEmpty() && streaks.get(streaks.size() - 1).value == value) {
            streaks.get(streaks.size() - 1).count += count;
        } else {
            streaks.add(new Streak(value, count));
        }
    }
}
