package org.sextant.merging.internal.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.Shard;

/**
 * One pass over a run's files, with their events interleaved in proportion, so that any stretch of the pass is a fair
 * sample of the whole. The files alone fix the order.
 *
 * <p>The files come in lanes. Lanes are read side by side, and the files of one lane one after the other, which bounds
 * the number of open files. A lane should therefore hold files that are alike.
 */
public final class Schedule implements AutoCloseable {
    /**
     * A file to be read.
     *
     * @param index by which rounds name it
     * @param strands between them, all its events
     * @param share those of its events that are wanted
     */
    public record Source(int index, Excerpt excerpt, List<Strand> strands, Shard share) {
        public long events() {
            return strands.stream().mapToLong(Strand::events).sum();
        }
    }

    private final List<Lane> lanes;
    private final Turns turns;
    private final long events;

    /** With {@code firstsFirst} the pass opens with one event of each lane, however small that is. */
    public Schedule(List<List<Source>> lanes, boolean firstsFirst) {
        this.lanes = lanes.stream().map(Lane::new).toList();
        turns = new Turns(this.lanes.stream().mapToLong(lane -> lane.events).toArray(), firstsFirst);
        events = this.lanes.stream().mapToLong(lane -> lane.events).sum();
    }

    /** The next events, at most so many of them; null if the pass is over. */
    public @Nullable Round next(long most) {
        Round round = new Round();
        while (!round.isFull() && round.size() < most) {
            int lane = turns.next();
            if (lane < 0) {
                return round.size() > 0 ? round : null;
            }
            lanes.get(lane).advance(round);
        }
        return round;
    }

    @Override
    public void close() {
        lanes.forEach(Lane::close);
    }

    private final class Lane {
        final long events;
        private final Deque<Source> waiting;
        private List<Cursor> cursors = List.of();
        private Turns strands = new Turns(new long[0], false);

        Lane(List<Source> files) {
            waiting = new ArrayDeque<>(files);
            events = files.stream().mapToLong(Source::events).sum();
        }

        void advance(Round round) {
            int strand = strands.next();
            if (strand < 0) {
                open(waiting.remove());
                strand = strands.next();
            }
            cursors.get(strand).advance(round);
        }

        void close() {
            cursors.forEach(Cursor::close);
        }

        private void open(Source file) {
            close();
            double share = (double) events / (double) Schedule.this.events / (double) file.events();
            cursors = file.strands().stream()
                    .map(strand -> new Cursor(file, strand, share * (double) strand.events()))
                    .toList();
            strands =
                    new Turns(file.strands().stream().mapToLong(Strand::events).toArray(), false);
        }
    }

    /** Steps through one strand. */
    private static final class Cursor {
        private final Source file;
        private final Deque<Strand.Stretch> stretches;

        /** The strand's part of a round, so that all cursors together hold about one round. */
        private final int batchEvents;

        private @Nullable LheReader reader;
        private @Nullable EventBatch batch;

        /** The numbers of the next event, of the first after its stretch, and of the first after the batch. */
        private long next;

        private long stretchEnd;
        private long batchEnd = 1;

        Cursor(Source file, Strand strand, double shareOfPass) {
            this.file = file;
            stretches = new ArrayDeque<>(strand.stretches());
            batchEvents = (int) Math.ceil(Round.MOST_EVENTS * shareOfPass);
        }

        void advance(Round round) {
            if (next == stretchEnd) {
                Strand.Stretch stretch = stretches.remove();
                next = stretch.first();
                stretchEnd = next + stretch.count();
            }
            while (batchEnd < next) {
                read(Math.min(Round.MOST_EVENTS, next - batchEnd));
            }
            if (batchEnd == next) {
                round.charge(read(Math.min(batchEvents, stretchEnd - next)));
            }
            if (file.share().takes(next)) {
                EventBatch present = Objects.requireNonNull(batch);
                round.add(file.index(), present, (int) (present.size() - (batchEnd - next)));
            }
            next++;
        }

        void close() {
            if (reader != null) {
                reader.close();
                reader = null;
            }
        }

        private EventBatch read(long most) {
            if (reader == null) {
                reader = LheReader.open(file.excerpt());
            }
            batch = reader.nextBatch((int) most);
            if (batch == null) {
                throw new InputException(
                        file.excerpt().file().name(),
                        "the file lost events during the run",
                        "Do not change a file during a run.");
            }
            batchEnd += batch.size();
            return batch;
        }
    }
}
