package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.BerendsGiele;
import org.sextant.me.internal.point.EventPoints;
import org.sextant.me.internal.point.Point;
import org.sextant.merging.internal.plan.ModelChoice;
import org.sextant.merging.internal.process.ParticleNames;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Print each event's tree-level |M|^2, summed and averaged as MadGraph does.")
final class MeCommand implements Runnable, GeneratedOptions {
    /** Asking whether the output has failed flushes it, so that is done once for this many events. */
    private static final int BATCH = 256;

    private static final int PROCESSES_NAMED = 5;

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Les Houches event files, plain or gzip")
    List<Path> files = new ArrayList<>();

    @Option(names = "--alpha-s", paramLabel = "X", description = "the strong coupling (each event's own, AQCDUP)")
    @Nullable
    Double alphaS;

    @Option(names = "--max-events", paramLabel = "N", description = "the most events to read from each file (all)")
    long maxEvents = Long.MAX_VALUE;

    /** The first few reasons why events got no number, each with the place of its first event. */
    private final Map<String, String> reasons = new LinkedHashMap<>();

    private long missing;

    @Override
    public void addOptionsTo(CommandLine line) {
        ModelOptions.addTo(line);
    }

    @Override
    public void run() {
        if (alphaS != null && !(alphaS > 0 && Double.isFinite(alphaS))) {
            throw new InputException("--alpha-s cannot be " + alphaS, "Give a positive number.");
        }
        if (maxEvents < 1) {
            throw new InputException("--max-events cannot be " + maxEvents, "Give 1 or more.");
        }
        ModelParameters given = ModelOptions.apply(spec, ModelParameters.defaults());
        files.forEach(file -> print(file, given));
        if (missing > 0) {
            StringBuilder cause = new StringBuilder(missing + (missing == 1 ? " event has" : " events have"));
            cause.append(" no matrix element, and NaN was printed instead");
            reasons.forEach((reason, place) ->
                    cause.append("\n  ").append(place).append(": ").append(reason));
            throw new InputException(
                    cause.toString(),
                    "Sextant covers up to " + BerendsGiele.MAX_PARTONS_FULL + " partons, with up to three quark pairs"
                            + " and one lepton pair, W, Z, photon or Higgs boson; see docs/matrix-elements.md.");
        }
    }

    private void print(Path file, ModelParameters given) {
        PrintWriter out = spec.commandLine().getOut();
        try (LheReader reader = LheReader.open(file)) {
            BerendsGiele engine = new BerendsGiele(ModelChoice.of(given, reader.header(), file));
            for (long left = maxEvents; left > 0; left -= BATCH) {
                EventBatch batch = reader.nextBatch((int) Math.min(BATCH, left));
                if (batch == null) {
                    return;
                }
                for (int i = 0; i < batch.size(); i++) {
                    try {
                        out.println(squared(engine, batch.parse(i), file, batch.line(i)));
                    } catch (EventException e) {
                        throw new InputException(
                                file, batch.line(i), "event " + batch.number(i) + " " + e.getMessage(), e.remedy());
                    }
                }
                if (out.checkError()) {
                    throw new InputException(
                            "standard output was closed or is full, so the list is incomplete",
                            "To see only the first events, pass --max-events.");
                }
            }
        }
    }

    private double squared(BerendsGiele engine, Event event, Path file, long line) {
        Point point = EventPoints.of(event);
        if (EventPoints.hasAnotherBoson(event)) {
            return missing(point, "has a W, Z or Higgs boson that decays to partons, or more than one", file, line);
        }
        int power = engine.powerOfAlphaS(point);
        double coupling = alphaS != null ? alphaS : event.alphaS();
        if (power > 0 && !(coupling > (alphaS != null ? 0 : Event.LEAST_ALPHA_S))) {
            throw new EventException(
                    "needs a strong coupling, but its AQCDUP is " + coupling, "Give one with --alpha-s.");
        }
        double squared = engine.squared(point, coupling);
        return Double.isFinite(squared) ? squared : missing(point, reason(point, power), file, line);
    }

    private double missing(Point point, String reason, Path file, long line) {
        missing++;
        if (reasons.size() < PROCESSES_NAMED) {
            String process = names(point, 0, point.incoming()) + " > " + names(point, point.incoming(), point.size());
            reasons.putIfAbsent(process + " " + reason, file + ":" + line);
        }
        return Double.NaN;
    }

    private static String reason(Point point, int power) {
        if (power >= 0) {
            return "is singular at these momenta";
        }
        for (int i = 0; i < point.size(); i++) {
            for (int j = 0; j < i; j++) {
                if (Math.abs(point.id(i)) == Math.abs(point.id(j)) && point.mass(i) != point.mass(j)) {
                    return "gives one flavour two masses, " + (float) point.mass(j) + " and " + (float) point.mass(i);
                }
            }
        }
        return "is not covered";
    }

    private static String names(Point point, int from, int to) {
        return IntStream.range(from, to)
                .mapToObj(i -> ParticleNames.of(point.id(i)))
                .collect(Collectors.joining(" "));
    }
}
