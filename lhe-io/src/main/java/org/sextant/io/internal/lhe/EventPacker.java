package org.sextant.io.internal.lhe;

import static org.sextant.io.internal.scan.Words.putDouble;
import static org.sextant.io.internal.scan.Words.putInt;
import static org.sextant.io.internal.scan.Words.putLong;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.batch.WeightLines;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Fields;
import org.sextant.io.internal.source.KeptBytes;

/**
 * Parses the events of one batch for a first reading, and packs those that are to be read again. One thread at a time
 * may use it. The events of a file that is not text are numbers already, and are only parsed.
 */
public final class EventPacker {
    private static final byte[] NOTHING = {};

    private final EventBatch batch;
    private final WeightLines weightLines;
    private final double[] weights;

    private byte[] packed = NOTHING;
    private int length;

    /** The event that was parsed last, as it was written, and where its text stops being numbers. */
    private @Nullable Event event;

    private int index;
    private int firstRemark;

    /** The part of its text from which the weights were read; empty if they were not. */
    private int blockStart;

    private int blockEnd;

    /** Further weights that come in the order of the declared ones are packed as numbers. */
    public EventPacker(EventBatch batch, NamedWeights declared) {
        this.batch = batch;
        weightLines = declared.usualForm();
        weights = new double[declared.names().size()];
    }

    /** Returns what {@link EventBatch#parse} does. */
    public Event parse(int i) {
        if (!(batch instanceof TextBatch text)) {
            return batch.parse(i);
        }
        Fields fields = text.fields(i);
        TextBatch.Entry entry = text.entry(i);
        blockStart = weights.length == 0 ? entry.end() : Bytes.indexOf(text.text(), entry.start(), entry.end(), "<w");
        blockEnd = weightLines.readBlock(text.text(), blockStart, entry.end(), weights);
        fields.knowsWeights(blockStart, blockEnd);
        event = text.asWritten(i, fields);
        index = i;
        firstRemark = fields.firstLineWithRemark();
        return batch.completed(i, event);
    }

    /** Packs the event that was parsed last. */
    public void pack() {
        if (batch instanceof TextBatch text) {
            pack(Objects.requireNonNull(event), text.entry(index), text.text());
        }
    }

    /** Adds the packed events to those of the earlier batches. */
    public void appendTo(KeptBytes copy) {
        copy.append(packed, 0, length);
    }

    private void pack(Event written, TextBatch.Entry entry, byte[] text) {
        String attributes = entry.opening().attributes().tag();
        byte[] tag = attributes.isEmpty() ? NOTHING : attributes.getBytes(StandardCharsets.UTF_8);
        List<Particle> particles = written.particles();
        int weightCount = blockEnd > blockStart ? weights.length : 0;
        reserve(Packing.HEAD_BYTES
                + particles.size() * Packing.LONGEST_PARTICLE
                + weightCount * Double.BYTES
                + tag.length
                + (blockStart - firstRemark)
                + (entry.end() - blockEnd));

        int start = length;
        putInt(packed, start + Packing.BYTES_AS_TEXT, entry.end() - entry.start() + attributes.length());
        putLong(packed, start + Packing.PLACE, entry.opening().place());
        putLong(packed, start + Packing.LINE, entry.opening().tagLine());
        addHead(written);
        for (int n = 0; n < particles.size(); n++) {
            add(particles.get(n));
        }
        putInt(packed, start + Packing.WEIGHTS_START, length - start);
        for (int k = 0; k < weightCount; k++, length += Double.BYTES) {
            putDouble(packed, length, weights[k]);
        }
        putInt(packed, start + Packing.TAG_START, length - start);
        add(tag, 0, tag.length);
        putInt(packed, start + Packing.TEXT_START, length - start);
        add(text, firstRemark, blockStart);
        add(text, blockEnd, entry.end());
        putInt(packed, start + Packing.LENGTH, length - start);
    }

    private void addHead(Event written) {
        putInt(packed, length + Packing.PARTICLES, written.particles().size());
        putInt(packed, length + Packing.PROCESS, written.processId());
        putDouble(packed, length + Packing.WEIGHT, written.weight());
        putDouble(packed, length + Packing.SCALE, written.scale());
        putDouble(packed, length + Packing.ALPHA_QED, written.alphaQed());
        putDouble(packed, length + Packing.ALPHA_S, written.alphaS());
        putDouble(packed, length + Packing.MU_F, written.muF());
        putDouble(packed, length + Packing.MU_R, written.muR());
        length += Packing.HEAD_BYTES;
    }

    private void add(Particle p) {
        byte[] bytes = packed;
        int at = length;
        int spin = (int) p.spin();
        // By their bits, since a zero has a sign.
        boolean isUsual = Double.doubleToRawLongBits(p.lifetime()) == 0
                && Double.doubleToRawLongBits(p.spin()) == Double.doubleToRawLongBits(spin)
                && spin != Packing.FOLLOWS;
        putInt(bytes, at + Packing.ID, p.id());
        putInt(bytes, at + Packing.STATUS, p.status());
        putInt(bytes, at + Packing.MOTHER, p.mother());
        putInt(bytes, at + Packing.COLOUR, p.colour());
        putInt(bytes, at + Packing.ANTICOLOUR, p.anticolour());
        putInt(bytes, at + Packing.WHOLE_SPIN, isUsual ? spin : Packing.FOLLOWS);
        putDouble(bytes, at + Packing.PX, p.px());
        putDouble(bytes, at + Packing.PY, p.py());
        putDouble(bytes, at + Packing.PZ, p.pz());
        putDouble(bytes, at + Packing.ENERGY, p.e());
        putDouble(bytes, at + Packing.MASS, p.mass());
        if (!isUsual) {
            putDouble(bytes, at + Packing.PARTICLE_BYTES, p.lifetime());
            putDouble(bytes, at + Packing.PARTICLE_BYTES + Double.BYTES, p.spin());
        }
        length = at + (isUsual ? Packing.PARTICLE_BYTES : Packing.LONGEST_PARTICLE);
    }

    private void add(byte[] text, int from, int to) {
        if (to > from) {
            System.arraycopy(text, from, packed, length, to - from);
            length += to - from;
        }
    }

    /** The batch's other events are taken to be as large as this one, unless it is too large to be like them. */
    private void reserve(int bytes) {
        if (packed.length - length < bytes) {
            long rest = Math.min((long) bytes * (batch.size() - index - 1), batch.bytes());
            packed = Arrays.copyOf(packed, Math.toIntExact(length + bytes + rest));
        }
    }
}
