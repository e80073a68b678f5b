package org.sextant.io.internal.lhe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;

/**
 * The text of consecutive events of one file, indexed from 0. A batch shares nothing with its reader and does not
 * change once it is handed out, so any thread may parse it.
 */
public final class EventBatch {
    private record Extent(int start, int end, long tagLine, long firstLine) {}

    private final Path file;
    private final long firstNumber;
    private final List<Extent> events = new ArrayList<>();
    private byte[] text;
    private int length;
    private int eventStart;

    EventBatch(Path file, long firstNumber, int expectedBytes) {
        this.file = file;
        this.firstNumber = firstNumber;
        this.text = new byte[expectedBytes];
    }

    public int size() {
        return events.size();
    }

    /**
     * Converts an event's text to numbers.
     *
     * @throws InputException if the text is faulty
     */
    public Event parse(int i) {
        Extent event = events.get(i);
        return EventParser.parse(new Fields(file, text, event.start(), event.end(), event.firstLine(), number(i)));
    }

    /** The event's number in its file, from 1. */
    public long number(int i) {
        return firstNumber + Objects.checkIndex(i, size());
    }

    /** The line of the event's opening tag. */
    public long line(int i) {
        return events.get(i).tagLine();
    }

    /** The event's lines that start with {@code #}, without that sign and the blanks around the text. */
    public List<String> comments(int i) {
        Extent event = events.get(i);
        return Bytes.decode(text, event.start(), event.end())
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith("#"))
                .map(line -> line.substring(1).strip())
                .toList();
    }

    /** Adds to the text of the event that is being read. */
    void append(byte[] source, int from, int to) {
        int needed = length + to - from;
        if (needed > text.length) {
            text = Arrays.copyOf(text, needed + needed / 2);
        }
        System.arraycopy(source, from, text, length, to - from);
        length = needed;
    }

    /** Completes the event whose text was appended, which starts on {@code firstLine}. */
    void endEvent(long tagLine, long firstLine) {
        events.add(new Extent(eventStart, length, tagLine, firstLine));
        eventStart = length;
    }

    int bytes() {
        return length;
    }

    int bytesOfOpenEvent() {
        return length - eventStart;
    }
}
