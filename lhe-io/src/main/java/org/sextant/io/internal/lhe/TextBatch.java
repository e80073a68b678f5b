package org.sextant.io.internal.lhe;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.batch.WeightLines;
import org.sextant.io.internal.scan.Attributes;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Fields;
import org.sextant.io.internal.scan.Remedies;
import org.sextant.io.internal.source.Excerpt;

/** A batch that holds the text of its events. */
final class TextBatch extends EventBatch {
    /** Where an event starts in its file, and what its opening tag says. Its text starts on the first line. */
    record Opening(long place, long tagLine, long firstLine, Attributes attributes) {}

    record Entry(
            int start, int end, Opening opening, @Nullable InputException damage) {}

    private final List<Entry> events = new ArrayList<>();
    private byte[] text;
    private int length;
    private int eventStart;
    private int tagBytes;

    TextBatch(Excerpt excerpt, long firstNumber, int expectedBytes) {
        super(excerpt, firstNumber);
        this.text = new byte[expectedBytes];
    }

    @Override
    public int size() {
        return events.size();
    }

    @Override
    public int bytes() {
        return length + tagBytes;
    }

    @Override
    protected Event asWritten(int i) {
        return asWritten(i, fields(i));
    }

    /** The same from a cursor at the start of the event's text. */
    Event asWritten(int i, Fields fields) {
        Event event = EventParser.parse(fields);
        Attributes sherpas = events.get(i).opening().attributes();
        return sherpas.text("muf2").isEmpty()
                ? event
                : event.withScales(Math.sqrt(sherpas.number("muf2", 0)), Math.sqrt(sherpas.number("mur2", 0)));
    }

    @Override
    public long place(int i) {
        return events.get(i).opening().place();
    }

    @Override
    public long line(int i) {
        return events.get(i).opening().tagLine();
    }

    @Override
    public int processId(int i) {
        return EventParser.processId(fields(i));
    }

    /** The standard calls them ntries, and Sherpa trials. */
    @Override
    public double trials(int i) {
        Attributes attributes = events.get(i).opening().attributes();
        String name = attributes.text("ntries").isPresent() ? "ntries" : "trials";
        double trials = attributes.number(name, NO_TRIALS);
        if (!(trials >= 0 && Double.isFinite(trials)) && attributes.text(name).isPresent()) {
            throw fault(
                    i,
                    "has a value of " + name + " that is not a count",
                    Remedies.orSkip("Correct the event or generate the file again", place(i) - 1));
        }
        return trials;
    }

    /** A leading-order event has npLO of 0 or more, and npNLO of -1 if it has one. */
    @Override
    public boolean isMarkedNlo(int i) {
        Attributes attributes = events.get(i).opening().attributes();
        return attributes.number("npNLO", -1) >= 0 && attributes.number("npLO", -1) < 0;
    }

    @Override
    public EventWeights weights(int i) {
        return EventWeights.find(text, events.get(i).start(), events.get(i).end());
    }

    @Override
    public MlmBlocks mlmBlocks(int i) {
        return MlmBlocks.find(
                text,
                events.get(i).start(),
                events.get(i).end(),
                cause ->
                        fault(i, cause, Remedies.orSkip("Correct the event or generate the file again", place(i) - 1)));
    }

    @Override
    public boolean readWeights(int i, WeightLines form, double[] values) {
        return form.read(text, events.get(i).start(), events.get(i).end(), values);
    }

    @Override
    public List<String> comments(int i) {
        Entry event = events.get(i);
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
            text = Arrays.copyOf(text, needed + needed / 4);
        }
        System.arraycopy(source, from, text, length, to - from);
        length = needed;
    }

    /** Completes the event whose text was appended, or forgets it if the excerpt leaves it out. */
    void endEvent(Opening opening, @Nullable InputException damage) {
        if (excerpt.leavesOut(opening.place())) {
            length = eventStart;
        } else {
            events.add(new Entry(eventStart, length, opening, damage));
            eventStart = length;
            tagBytes += opening.attributes().tag().length();
        }
    }

    int bytesOfOpenEvent() {
        return length - eventStart;
    }

    Entry entry(int i) {
        return events.get(i);
    }

    byte[] text() {
        return text;
    }

    Fields fields(int i) {
        Entry event = events.get(i);
        if (event.damage() != null) {
            throw event.damage();
        }
        Opening opening = event.opening();
        return new Fields(
                excerpt.file().name(), text, event.start(), event.end(), opening.firstLine(), opening.place());
    }
}
