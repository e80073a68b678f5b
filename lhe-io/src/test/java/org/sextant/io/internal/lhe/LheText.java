package org.sextant.io.internal.lhe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.batch.EventBatch;

/** A small Les Houches file, in parts that tests rearrange, and the means to read it back. */
final class LheText {
    static final String OPENING = "<LesHouchesEvents version=\"3.0\">\n";
    static final String INIT = """
            <init>
            -11 11 45.0 45.5 0 0 7 8 -4 1
            4.2e+04 12.0 4.2e+04 3
            </init>
            """;
    static final String PARTICLE = "11 -1 0 0 0 0 0.0 0.0 -45.5 45.5 0.0 0.0 1.0\n";
    static final String EVENT = "<event>\n2 3 2.5 91.0 0.0075 0.118\n" + PARTICLE
            + "21 1 1 2 501 502 -5000.0 1.5 2.5 3.5 0.25 0.0 9.0\n</event>\n";
    static final String CLOSING = "</LesHouchesEvents>\n";
    /** The events start on lines 6, 11 and 16. */
    static final String FILE = OPENING + INIT + EVENT.repeat(3) + CLOSING;

    static final Event PARSED = new Event(
            List.of(
                    new Particle(11, -1, 0, 0, 0, 0, 0, -45.5, 45.5, 0, 1),
                    new Particle(21, 1, 1, 501, 502, -5000, 1.5, 2.5, 3.5, 0.25)),
            2.5,
            91,
            0.0075,
            0.118,
            3);

    private LheText() {}

    static String withHeader(String header) {
        return FILE.replace("<init>", header + "\n<init>");
    }

    static String withSecondEvent(String event) {
        return OPENING + INIT + EVENT + event + EVENT + CLOSING;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** One gzip member for each part. */
    static byte[] gzip(String... parts) throws IOException {
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        for (String part : parts) {
            try (OutputStream member = new GZIPOutputStream(members)) {
                member.write(bytes(part));
            }
        }
        return members.toByteArray();
    }

    static List<Event> readAll(Path file) {
        List<Event> events = new ArrayList<>();
        try (LheReader reader = LheReader.open(file)) {
            do {
                events.addAll(readDocument(reader));
            } while (reader.nextDocument());
        }
        return events;
    }

    static List<Event> readDocument(LheReader reader) {
        List<Event> events = new ArrayList<>();
        for (EventBatch batch = reader.nextBatch(50); batch != null; batch = reader.nextBatch(50)) {
            for (int i = 0; i < batch.size(); i++) {
                events.add(batch.parse(i));
            }
        }
        return events;
    }
}
