package org.sextant.fuzz;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.header.Provenance;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. Any bytes are read or refused with an {@link InputException}, and a
 * second reading without the damaged events finds exactly the others.
 */
public final class ReaderFuzzer {
    private static final int MOST_EVENTS = 200;

    private ReaderFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        Path file = Scratch.holding(content);
        try (LheReader reader = LheReader.open(file)) {
            do {
                Provenance provenance = reader.header().provenance();
                provenance.generator();
                provenance.isPowheg();
                provenance.trialsPerEvent();
            } while (readTwice(reader) && reader.nextDocument());
        } catch (InputException e) {
            if (!e.getMessage().startsWith(file + ":")) {
                throw new AssertionError("the message does not name the file", e);
            }
        }
    }

    /** Whether the document was read to its end. */
    private static boolean readTwice(LheReader reader) {
        List<Long> damaged = new ArrayList<>();
        List<Event> events = read(reader, MOST_EVENTS, damaged);
        boolean isWhole = events.size() + damaged.size() < MOST_EVENTS;
        Excerpt sound = reader.document()
                .without(damaged.stream().mapToLong(Long::longValue).toArray());
        try (LheReader again = LheReader.open(sound)) {
            if (!events.equals(read(again, isWhole ? MOST_EVENTS : events.size(), new ArrayList<>()))) {
                throw new AssertionError("the second reading finds other events");
            }
        } catch (InputException e) {
            throw new AssertionError("only the second reading fails", e);
        }
        return isWhole;
    }

    private static List<Event> read(LheReader reader, int most, List<Long> damaged) {
        NamedWeights weights = new NamedWeights(reader.header());
        List<Event> events = new ArrayList<>();
        for (int count = 0; count < most; count++) {
            EventBatch batch = reader.nextBatch(1);
            if (batch == null) {
                break;
            }
            try {
                Event event = batch.parse(0);
                batch.trials(0);
                batch.isMarkedNlo(0);
                batch.comments(0);
                weights.of(batch, 0);
                events.add(event);
            } catch (InputException e) {
                damaged.add(batch.place(0));
            }
        }
        return events;
    }
}
