package org.sextant.io.internal.hdf5;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.io.internal.scan.Remedies;
import org.sextant.io.internal.source.Excerpt;

/** A batch of events that were numbers from the start. */
final class ReadyBatch extends EventBatch {
    private static final int BYTES_PER_PARTICLE = 88;
    private static final int BYTES_PER_WEIGHT = 32;

    record Content(Event event, int processId, double trials, List<EventWeights.Named> weights) {
        Content withMoreTrials(double more) {
            return new Content(event, processId, trials + more, weights);
        }
    }

    private record Entry(long place, @Nullable Content content, String damage) {}

    private final List<Entry> events = new ArrayList<>();
    private int bytes;

    ReadyBatch(Excerpt excerpt, long firstNumber) {
        super(excerpt, firstNumber);
    }

    void add(long place, Content content) {
        if (!excerpt.leavesOut(place)) {
            events.add(new Entry(place, content, ""));
            bytes += BYTES_PER_PARTICLE * content.event().particles().size()
                    + BYTES_PER_WEIGHT * content.weights().size();
        }
    }

    void addDamaged(long place, String cause) {
        if (!excerpt.leavesOut(place)) {
            events.add(new Entry(place, null, cause));
        }
    }

    @Override
    public int size() {
        return events.size();
    }

    @Override
    public int bytes() {
        return bytes;
    }

    @Override
    protected Event asWritten(int i) {
        return content(i).event();
    }

    @Override
    public long place(int i) {
        return events.get(i).place();
    }

    @Override
    public long line(int i) {
        return 0;
    }

    @Override
    public int processId(int i) {
        return content(i).processId();
    }

    @Override
    public double trials(int i) {
        return content(i).trials();
    }

    @Override
    public boolean isMarkedNlo(int i) {
        return false;
    }

    @Override
    public EventWeights weights(int i) {
        return new EventWeights(content(i).weights(), List.of());
    }

    @Override
    public List<String> comments(int i) {
        return List.of();
    }

    private Content content(int i) {
        Entry entry = events.get(i);
        if (entry.content() == null) {
            throw fault(i, entry.damage(), Remedies.orSkip("Copy or generate the file again", entry.place() - 1));
        }
        return entry.content();
    }
}
