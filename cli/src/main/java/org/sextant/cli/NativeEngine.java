package org.sextant.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.sextant.core.InputException;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.event.EventEngine;
import org.sextant.event.EventSettings;
import org.sextant.event.PartonEvent;
import org.sextant.event.ProtonDensities;
import org.sextant.merging.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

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

    private static final Set<String> FOR_FILES = Set.of(
            "--output",
            "--summary",
            "--passes",
            "--threads",
            "--max-events",
            "--skip-bad-events",
            "--shard",
            "--vary",
            "--no-shower");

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
        RunSettings run = parse(options, warnings);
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

    private static RunSettings parse(String[] options, StringWriter warnings) {
        MergeCommand command = new MergeCommand();
        CommandLine line = new CommandLine(command);
        command.addOptionsTo(line);
        line.setOut(new PrintWriter(warnings))
                .setErr(new PrintWriter(warnings))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
        ParseResult parsed;
        try {
            parsed = line.parseArgs(options);
        } catch (ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), "See 'sextant merge --help'.");
        }
        for (OptionSpec option : parsed.matchedOptions()) {
            if (FOR_FILES.contains(option.longestName())) {
                throw new InputException(option.longestName() + " is for runs over files", "Leave it out.");
            }
        }
        if (!command.files.isEmpty()) {
            throw new InputException(
                    "'" + command.files.get(0) + "' is not an option",
                    "Give each option and each value as one word, and no event files.");
        }
        return command.withMerging(command.options());
    }

    private static native double callXf(long own, int id, double x, double q2);

    private static native double callAlphaS(long own, boolean ofDensities, double q2);

    private static native double callMeasure(long own, ByteBuffer particles, int count);

    private static native long callRandom(long own);
}
