package org.sextant.io.internal.lhe;

import static org.sextant.io.internal.scan.Words.doubleAt;
import static org.sextant.io.internal.scan.Words.intAt;
import static org.sextant.io.internal.scan.Words.longAt;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.io.internal.batch.MlmBlocks;
import org.sextant.io.internal.batch.WeightLines;
import org.sextant.io.internal.scan.Attributes;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.source.Excerpt;

/** A batch of events that an {@link EventPacker} has packed. It answers as the batch of their text would. */
final class PackedBatch extends EventBatch {
    private final byte[] packed;
    private final int[] starts;
    private final int size;
    private final int bytesAsText;

    PackedBatch(Excerpt excerpt, long firstNumber, byte[] packed, int[] starts, int size, int bytesAsText) {
        super(excerpt, firstNumber);
        this.packed = packed;
        this.starts = starts;
        this.size = size;
        this.bytesAsText = bytesAsText;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int bytes() {
        return bytesAsText;
    }

    @Override
    protected Event asWritten(int i) {
        int start = start(i);
        int count = intAt(packed, start + Packing.PARTICLES);
        List<Particle> particles = new ArrayList<>(count);
        for (int n = 0, at = start + Packing.HEAD_BYTES; n < count; n++) {
            int spin = intAt(packed, at + Packing.WHOLE_SPIN);
            boolean isUsual = spin != Packing.FOLLOWS;
            particles.add(new Particle(
                    intAt(packed, at + Packing.ID),
                    intAt(packed, at + Packing.STATUS),
                    intAt(packed, at + Packing.MOTHER),
                    intAt(packed, at + Packing.COLOUR),
                    intAt(packed, at + Packing.ANTICOLOUR),
                    doubleAt(packed, at + Packing.PX),
                    doubleAt(packed, at + Packing.PY),
                    doubleAt(packed, at + Packing.PZ),
                    doubleAt(packed, at + Packing.ENERGY),
                    doubleAt(packed, at + Packing.MASS),
                    isUsual ? 0 : doubleAt(packed, at + Packing.PARTICLE_BYTES),
                    isUsual ? spin : doubleAt(packed, at + Packing.PARTICLE_BYTES + Double.BYTES)));
            at += isUsual ? Packing.PARTICLE_BYTES : Packing.LONGEST_PARTICLE;
        }
        return new Event(
                particles,
                doubleAt(packed, start + Packing.WEIGHT),
                doubleAt(packed, start + Packing.SCALE),
                doubleAt(packed, start + Packing.ALPHA_QED),
                doubleAt(packed, start + Packing.ALPHA_S),
                intAt(packed, start + Packing.PROCESS),
                doubleAt(packed, start + Packing.MU_F),
                doubleAt(packed, start + Packing.MU_R));
    }

    @Override
    public long place(int i) {
        return longAt(packed, start(i) + Packing.PLACE);
    }

    @Override
    public long line(int i) {
        return longAt(packed, start(i) + Packing.LINE);
    }

    @Override
    public int processId(int i) {
        return intAt(packed, start(i) + Packing.PROCESS);
    }

    @Override
    public double trials(int i) {
        return rest(i).trials(0);
    }

    @Override
    public boolean isMarkedNlo(int i) {
        return rest(i).isMarkedNlo(0);
    }

    @Override
    public EventWeights weights(int i) {
        if (!hasPackedWeights(i)) {
            return rest(i).weights(0);
        }
        List<String> names = weightNames();
        int first = part(i, Packing.WEIGHTS_START);
        return new EventWeights(
                IntStream.range(0, names.size())
                        .mapToObj(k -> new EventWeights.Named(names.get(k), doubleAt(packed, first + k * Double.BYTES)))
                        .toList(),
                List.of());
    }

    @Override
    public MlmBlocks mlmBlocks(int i) {
        return rest(i).mlmBlocks(0);
    }

    @Override
    public boolean readWeights(int i, WeightLines form, double[] values) {
        if (!hasPackedWeights(i)) {
            return form.read(packed, part(i, Packing.TEXT_START), part(i, Packing.LENGTH), values);
        }
        if (!form.hasNames(weightNames())) {
            return false;
        }
        int first = part(i, Packing.WEIGHTS_START);
        for (int k = 0; k < values.length; k++) {
            values[k] = doubleAt(packed, first + k * Double.BYTES);
        }
        return true;
    }

    @Override
    public List<String> comments(int i) {
        return rest(i).comments(0);
    }

    private int start(int i) {
        return starts[Objects.checkIndex(i, size)];
    }

    /** The position that a field of an event's head points to. */
    private int part(int i, int field) {
        return start(i) + intAt(packed, start(i) + field);
    }

    private boolean hasPackedWeights(int i) {
        return part(i, Packing.TAG_START) > part(i, Packing.WEIGHTS_START);
    }

    private List<String> weightNames() {
        return Objects.requireNonNull(excerpt.packed()).weightNames();
    }

    /** What is not numbers in an event, as a batch of one. */
    private TextBatch rest(int i) {
        int textStart = part(i, Packing.TEXT_START);
        int end = part(i, Packing.LENGTH);
        Attributes attributes = new Attributes(Bytes.decode(packed, part(i, Packing.TAG_START), textStart));
        TextBatch rest = new TextBatch(excerpt, number(i), end - textStart);
        rest.append(packed, textStart, end);
        rest.endEvent(new TextBatch.Opening(place(i), line(i), line(i), attributes), null);
        return rest;
    }
}
