package org.sextant.cli;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.sextant.event.EventHistory;
import org.sextant.event.EventResult;
import org.sextant.event.PartonEvent;

/** Reads and writes the structs of {@code sextant.h}, which have no padding. Each write replaces the one before. */
final class NativeRecords {
    private static final int PARTICLE_BYTES = 72;
    private static final int STEP_BYTES = 48;
    private static final int KIND_BYTES = 28;

    /** A result up to its pointers. Its particles follow, and then its steps. */
    private static final int RESULT_BYTES = 56;

    private static final int BELOW_CUT = 0;
    private static final int VETOED = 1;
    private static final int KEPT = 2;

    private ByteBuffer out = ByteBuffer.allocate(0);

    static PartonEvent read(ByteBuffer particles, double scale, double alphaS) {
        ByteBuffer in = particles.order(ByteOrder.nativeOrder());
        int size = in.capacity() / PARTICLE_BYTES;
        int[] ids = new int[size];
        int[] statuses = new int[size];
        int[] mothers = new int[size];
        int[] helicities = new int[size];
        int[][] colours = new int[size][];
        double[][] momenta = new double[size][];
        for (int i = 0; i < size; i++) {
            in.position(i * PARTICLE_BYTES);
            ids[i] = in.getInt();
            statuses[i] = in.getInt();
            mothers[i] = in.getInt();
            colours[i] = new int[] {in.getInt(), in.getInt()};
            helicities[i] = in.getInt();
            momenta[i] = new double[] {in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble(), in.getDouble()};
        }
        return PartonEvent.of(ids, statuses, mothers, colours, momenta, scale, alphaS)
                .withHelicities(helicities);
    }

    /** The particles alone. */
    ByteBuffer write(PartonEvent event) {
        start(event.size(), 0);
        return put(event, i -> 0);
    }

    ByteBuffer write(EventResult result) {
        int fate =
                switch (result.fate()) {
                    case BELOW_CUT -> BELOW_CUT;
                    case VETOED -> VETOED;
                    case KEPT -> KEPT;
                };
        int size = fate == KEPT ? result.event().size() : 0;
        start(size, 0);
        out.putDouble(result.weight()).putDouble(0).putDouble(0).putDouble(0);
        out.putInt(fate).putInt(size).putInt(0).putInt(0).putInt(0).putInt((int) result.overestimatesExceeded());
        return fate == KEPT ? put(result.event(), result::restartScale) : out;
    }

    ByteBuffer write(EventHistory history) {
        start(history.born().size(), history.steps().size());
        out.putDouble(0).putDouble(history.couplingFactor());
        out.putDouble(history.pdfFactor()).putDouble(history.bornCouplingFactor());
        out.putInt(KEPT).putInt(history.born().size()).putInt(history.steps().size());
        out.putInt(history.isOrdered() ? 1 : 0)
                .putInt(history.isComplete() ? 1 : 0)
                .putInt(0);
        put(history.born(), i -> 0);
        for (EventHistory.Step step : history.steps()) {
            out.putDouble(step.pt()).putDouble(step.resolution()).putInt(step.decay());
            out.put(Arrays.copyOf(step.kind().getBytes(StandardCharsets.US_ASCII), KIND_BYTES));
        }
        return out;
    }

    private void start(int particles, int steps) {
        int bytes = RESULT_BYTES + particles * PARTICLE_BYTES + steps * STEP_BYTES;
        if (bytes > out.capacity()) {
            out = ByteBuffer.allocateDirect(2 * bytes).order(ByteOrder.nativeOrder());
        }
        out.clear();
    }

    private ByteBuffer put(PartonEvent event, IntToDoubleFunction restartScale) {
        for (int i = 0; i < event.size(); i++) {
            out.putInt(event.id(i)).putInt(event.status(i)).putInt(event.mother(i));
            out.putInt(event.colour(i)).putInt(event.anticolour(i)).putInt(event.helicity(i));
            for (double component : event.momentum(i)) {
                out.putDouble(component);
            }
            out.putDouble(restartScale.applyAsDouble(i));
        }
        return out;
    }
}
