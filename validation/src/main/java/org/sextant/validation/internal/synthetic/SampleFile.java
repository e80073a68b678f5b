package org.sextant.validation.internal.synthetic;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.io.internal.lheout.LheBatch;
import org.sextant.io.internal.lheout.LheWriter;
import org.sextant.merging.internal.result.Version;

/** Writes events as an input sample with MadGraph's cards. The weights, in pb, add up to its cross section. */
public final class SampleFile implements AutoCloseable {
    private static final int BATCH = 256;

    private final LheWriter writer;
    private final LheBatch batch;
    private double crossSectionPb;
    private long events;

    /** The cuts are further lines of the run card, such as {@code 10 = ktdurham}. */
    public SampleFile(Path file, Setup setup, String cuts) {
        String cards = String.format(Locale.ROOT, """
            <MGRunCard>
            %d = maxjetflavor
            %s
            </MGRunCard>
            <slha>
            BLOCK MASS
            5 %s
            </slha>
            """, setup.jetFlavours(), cuts, setup.bottomMass());
        LheWriter.Preamble preamble = new LheWriter.Preamble(
                setup.beams(), List.of(0, 0), Version.NUMBER, "", "", cards, List.of("nominal"), Map.of());
        writer = LheWriter.create(file, preamble, Runnable::run);
        batch = writer.newBatch();
    }

    public void write(Event event) {
        crossSectionPb += event.weight();
        EventRecord record = EventRecord.of(event);
        record.number = ++events;
        batch.add(record, new double[] {event.weight()});
        if (batch.size() == BATCH) {
            writer.write(batch);
            batch.clear();
        }
    }

    @Override
    public void close() {
        try (writer) {
            writer.write(batch);
            writer.finish(crossSectionPb, 0);
        }
    }
}
