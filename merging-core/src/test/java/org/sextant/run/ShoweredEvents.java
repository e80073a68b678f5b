package org.sextant.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;

/** Runs to a Les Houches file, and reads the events back. */
final class ShoweredEvents {
    private ShoweredEvents() {}

    static List<Event> of(Run run, Path file) {
        run.writeEvents(file);
        return in(file);
    }

    static List<Event> in(Path file) {
        List<Event> events = new ArrayList<>();
        try (LheReader reader = LheReader.open(file)) {
            for (EventBatch batch = reader.nextBatch(1000); batch != null; batch = reader.nextBatch(1000)) {
                for (int i = 0; i < batch.size(); i++) {
                    events.add(batch.parse(i));
                }
            }
        }
        return events;
    }
}
