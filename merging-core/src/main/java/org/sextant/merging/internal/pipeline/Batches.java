package org.sextant.merging.internal.pipeline;

import java.nio.file.Path;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.io.internal.batch.EventBatch;

/** Walks over the events of a batch, and gives a fault in one its file and line. */
public final class Batches {
    /** Work on one event, given its {@link EventBatch#number}. */
    @FunctionalInterface
    public interface EventTask {
        void run(Event event, long number);
    }

    private Batches() {}

    public static void forEachEvent(Path file, EventBatch batch, EventTask task) {
        for (int i = 0; i < batch.size(); i++) {
            try {
                task.run(batch.parse(i), batch.number(i));
            } catch (EventException e) {
                String cause = "event " + batch.place(i) + " " + e.getMessage();
                throw batch.line(i) > 0
                        ? new InputException(file, batch.line(i), cause, e.remedy())
                        : new InputException(file, cause, e.remedy());
            }
        }
    }
}
