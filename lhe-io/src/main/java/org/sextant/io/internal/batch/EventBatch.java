package org.sextant.io.internal.batch;

import java.util.List;
import java.util.Objects;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.UntaggedColour;
import org.sextant.io.internal.source.Excerpt;

/**
 * Consecutive events of one document, indexed from 0. A batch shares nothing with its reader and does not change once
 * it is handed out, so any thread may parse it. A damaged event has its place in a batch like any other, and its fault
 * is thrown when it is asked for.
 */
public abstract class EventBatch {
    /** The trials of an event that does not state them. */
    public static final double NO_TRIALS = -1;

    public final Excerpt excerpt;
    private final long firstNumber;

    public EventBatch(Excerpt excerpt, long firstNumber) {
        this.excerpt = excerpt;
        this.firstNumber = firstNumber;
    }

    public abstract int size();

    /** Roughly the memory that the batch takes. */
    public abstract int bytes();

    /**
     * Converts an event to numbers. If it has no colour tags and only one flow is possible, it gets those.
     *
     * @throws InputException if it is damaged
     */
    public final Event parse(int i) {
        return completed(i, asWritten(i));
    }

    /** What {@link #parse} makes of event i as it was written. */
    public final Event completed(int i, Event written) {
        Event event = UntaggedColour.supplied(excerpt.mended(written));
        if (excerpt.weightFactors().isEmpty()) {
            return event;
        }
        return event.withWeight(event.weight() * weightFactor(i));
    }

    /** The event's number among those of its {@link Excerpt}, from 1 and without gaps. */
    public final long number(int i) {
        return firstNumber + Objects.checkIndex(i, size());
    }

    /** The event's number in its file, from 1, as the user would count it. */
    public abstract long place(int i);

    /** The line of the event's opening tag; 0 if the file is not text. */
    public abstract long line(int i);

    /** IDPRUP, of an event that can be parsed. */
    public abstract int processId(int i);

    /**
     * The attempts that the generator made for the event, or {@link #NO_TRIALS}.
     *
     * @throws InputException if the count is damaged
     */
    public abstract double trials(int i);

    /** Whether the event is marked as one of a next-to-leading-order process. */
    public abstract boolean isMarkedNlo(int i);

    /** The weights that the event has besides XWGTUP. They are looked for only now. */
    public abstract EventWeights weights(int i);

    /**
     * Returns what MadGraph says of the event's MLM weight. It is looked for only now.
     *
     * @throws InputException if a block is damaged
     */
    public MlmBlocks mlmBlocks(int i) {
        return MlmBlocks.NONE;
    }

    /** A short cut to the values of {@link #weights}, which returns false if the event's do not have this form. */
    public boolean readWeights(int i, WeightLines form, double[] values) {
        return false;
    }

    /** The event's lines that start with {@code #}, without that sign and the blanks around the text. */
    public abstract List<String> comments(int i);

    /** A fault of one event, whose cause reads on from "event 12 ". */
    public final InputException fault(int i, String cause, String remedy) {
        String text = "event " + place(i) + " " + cause;
        return line(i) > 0
                ? new InputException(excerpt.file().name(), line(i), text, remedy)
                : new InputException(excerpt.file().name(), text, remedy);
    }

    /** What the excerpt multiplies the event's weights by. */
    final double weightFactor(int i) {
        return excerpt.weightFactors().isEmpty() ? 1 : excerpt.weightFactors().getOrDefault(processId(i), 1.0);
    }

    protected abstract Event asWritten(int i);
}
