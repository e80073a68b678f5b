package org.sextant.io.internal.source;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;

/**
 * What to read of a file. A first reading takes all of it. Later ones start at one of its documents, and leave out the
 * events that were found damaged, so that they see a sound file.
 */
public final class Excerpt {
    private final EventFile file;
    private final Bookmark start;
    private final long[] leftOut;
    private final Map<Integer, Double> weightFactors;
    private final UnaryOperator<Event> mend;

    private final @Nullable PackedCopy packed;

    private Excerpt(
            EventFile file,
            Bookmark start,
            long[] leftOut,
            Map<Integer, Double> weightFactors,
            UnaryOperator<Event> mend,
            @Nullable PackedCopy packed) {
        this.packed = packed;
        this.mend = mend;
        this.file = file;
        this.start = start;
        this.leftOut = leftOut;
        this.weightFactors = weightFactors;
    }

    /** The whole of a file. If it is standard input or a pipe, it can be read once. */
    public static Excerpt of(Path file) {
        return whole(new EventFile(file, null, false));
    }

    /**
     * The whole of a file. If it is standard input or a pipe, its first reading is kept in a temporary file. If it is
     * compressed, its text is kept in the store as far as there is room.
     */
    public static Excerpt repeatable(Path file, ScratchStore store) {
        return whole(new EventFile(file, store, true));
    }

    /** The same for a first reading that packs the events, and so has no use for their text afterwards. */
    public static Excerpt toBePacked(Path file, ScratchStore store) {
        return whole(new EventFile(file, store, false));
    }

    private static Excerpt whole(EventFile file) {
        return new Excerpt(file, Bookmark.START, new long[0], Map.of(), UnaryOperator.identity(), null);
    }

    /** Takes the events from a copy, which must hold exactly those that this excerpt does not leave out. */
    public Excerpt withPacked(PackedCopy copy) {
        return new Excerpt(file, start, leftOut, weightFactors, mend, copy);
    }

    /** Null if the events have to be read from the file. */
    public @Nullable PackedCopy packed() {
        return packed;
    }

    /** Leaves out the events at these places in the file, which must ascend. */
    public Excerpt without(long[] places) {
        return new Excerpt(file, start, places.clone(), weightFactors, mend, null);
    }

    /** Multiplies each event's weight by a factor for its IDPRUP. */
    public Excerpt withWeightFactors(Map<Integer, Double> factors) {
        return new Excerpt(file, start, leftOut, Map.copyOf(factors), mend, packed);
    }

    /** Has each event corrected as it is read, for what a first reading found wrong with the whole file. */
    public Excerpt withMend(UnaryOperator<Event> correction) {
        return new Excerpt(file, start, leftOut, weightFactors, correction, packed);
    }

    /** Corrects an event as it was written. */
    public Event mended(Event event) {
        return mend.apply(event);
    }

    public EventFile file() {
        return file;
    }

    public Excerpt from(Bookmark document) {
        return new Excerpt(file, document, leftOut, weightFactors, mend, null);
    }

    public Bookmark start() {
        return start;
    }

    public boolean leavesOut(long place) {
        return Arrays.binarySearch(leftOut, place) >= 0;
    }

    public Map<Integer, Double> weightFactors() {
        return weightFactors;
    }
}
