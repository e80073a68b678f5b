package org.sextant.cli;

import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.random.RandomGenerator;
import org.sextant.core.InputException;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.event.EventEngine;
import org.sextant.event.EventSettings;
import org.sextant.event.PartonEvent;
import org.sextant.event.ProtonDensities;
import org.sextant.merging.RunSettings;

/**
 * The Java side of {@code sextant.h}, which finds this class and its members by their names and signatures, and
 * registers the native methods. Used by one thread at a time.
 */
final class NativeEngine {
    // The callbacks that the caller supplies, as bits.
    private static final int XF = 1;
    private static final int PDF_ALPHA_S = 2;
    private static final int ALPHA_S = 4;
    private static final int MEASURE = 8;
    private static final int RANDOM = 16;

    private final StringWriter warnings = new StringWriter();
    private final NativeRecords results = new NativeRecords();
    private final EventEngine engine;
    private final RandomGenerator random;

    /** The caller's densities. {@code own} is the address of its settings. */
    private record Densities(long own, double charm, double bottom, boolean hasAlphaS) implements ProtonDensities {
        @Override
        public double xf(int id, double x, double q2) {
            return callXf(own, id, x, q2);
        }

        @Override
        public double threshold(int quark) {
            return quark == 4 ? charm : bottom;
        }

        @Override
        public double alphaS(double q2) {
            if (!hasAlphaS) {
                throw new InputException(
                        "this Born needs the densities' own alpha_s with dynamic scales", "Set pdf_alpha_s.");
            }
            return callAlphaS(own, true, q2);
        }
    }

    NativeEngine(
            String[] options,
            int idA,
            int idB,
            double energyA,
            double energyB,
            double charmMass,
            double bottomMass,
            boolean dynamicScales,
            double charmThreshold,
            double bottomThreshold,
            long own,
            int supplied) {
        RunSettings run = EventOptions.parse(options, warnings);
        EventSettings settings = EventSettings.of(run, idA, idB, energyA, energyB)
                .withQuarkMasses(charmMass, bottomMass)
                .withDynamicScales(dynamicScales);
        if ((supplied & XF) != 0) {
            settings = settings.withDensities(
                    new Densities(own, charmThreshold, bottomThreshold, (supplied & PDF_ALPHA_S) != 0));
        }
        if ((supplied & ALPHA_S) != 0) {
            settings = settings.withCoupling(mu2 -> callAlphaS(own, false, mu2));
        }
        if ((supplied & MEASURE) != 0) {
            NativeRecords states = new NativeRecords();
            settings = settings.withMeasure(state -> callMeasure(own, states.write(state), state.size()));
        }
        engine = EventEngine.of(settings);
        random = (supplied & RANDOM) != 0 ? () -> callRandom(own) : RandomStreams.of(run.seed(), 0, 0, 0)::nextLong;
    }

    String warnings() {
        return warnings.toString();
    }

    /** Does a {@code sextant_task}. The result holds until the next call. */
    ByteBuffer process(int task, ByteBuffer particles, double scale, double alphaS) {
        PartonEvent event = NativeRecords.read(particles, scale, alphaS);
        return switch (task) {
            case 0 -> results.write(engine.history(event));
            case 1 -> results.write(engine.weigh(event, random));
            case 2 -> results.write(engine.merge(event, random));
            case 3 -> results.write(engine.shower(event, random));
            default -> throw new InputException("there is no task " + task, "Give one of sextant_task.");
        };
    }

    private static native double callXf(long own, int id, double x, double q2);

    private static native double callAlphaS(long own, boolean ofDensities, double q2);

    private static native double callMeasure(long own, ByteBuffer particles, int count);

    private static native long callRandom(long own);
}
