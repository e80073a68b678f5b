package org.sextant.validation.internal.reference;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.HistoryLines;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** Compares histories, weight factors and no-emission probabilities, event by event, with Vincia's. */
public final class HistoriesCheck implements Check {
    private static final List<String> SAMPLES = List.of(
            "ee-jets/1j",
            "ee-jets/2j",
            "ee-jets/3j",
            "pp-w/1j",
            "pp-w/2j",
            "pp-w/3j",
            "pp-z/1j",
            "pp-z/2j",
            "pp-h/1j",
            "pp-h/2j",
            "pp-jets/1j",
            "pp-ttbar/1j");

    private static final double SCALE_TOLERANCE = 1e-5;
    private static final double HISTORIES_NEEDED = 0.995;
    private static final double COUPLING_TOLERANCE = 0.002;
    private static final double PDF_TOLERANCE = 0.02;
    private static final double FACTORS_NEEDED = 0.99;
    private static final double NO_EMISSION_ALLOWANCE = 0.01;
    private static final int TRIALS = 10_000;

    @Override
    public String name() {
        return "histories";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (String name : SAMPLES) {
            String sample = "samples/" + name + ".lhe.gz";
            String table = "reference/histories/" + name.replace('/', '-') + ".jsonl";
            context.compare(
                    name + " steps",
                    report,
                    () -> compareSteps(name + " steps", context.file(sample), context.file(table), context.settings()),
                    sample,
                    table);
            if (context.has(table) && !read(context.file(table)).get(0).has("noEmission")) {
                continue;
            }
            context.compare(
                    name + " no-emission",
                    report,
                    () -> compareNoEmission(name + " no-emission", context.file(sample), context.file(table), context),
                    sample,
                    table);
        }
    }

    /** The lines of the history command, parsed. */
    static List<JsonObject> histories(Path sample, RunSettings settings, int trials) {
        List<JsonObject> lines = new ArrayList<>();
        HistoryLines.write(
                Planner.plan(Mode.HISTORY, List.of(sample), settings),
                trials,
                line -> lines.add(JsonParser.parseString(line).getAsJsonObject()));
        return lines;
    }

    static Verdict compareSteps(String subject, Path sample, Path table, RunSettings settings) {
        List<JsonObject> theirs = read(table);
        List<JsonObject> ours = histories(sample, settings.withMaxEvents(theirs.size()), 0);
        double same = share(ours, theirs, "steps", HistoriesCheck::isSameHistory);
        double coupling =
                share(ours, theirs, "couplingFactor", (a, b) -> isClose(a, b, "couplingFactor", COUPLING_TOLERANCE));
        double pdf = share(ours, theirs, "pdfFactor", (a, b) -> isClose(a, b, "pdfFactor", PDF_TOLERANCE));
        return Verdict.of(
                subject,
                same >= HISTORIES_NEEDED && coupling >= FACTORS_NEEDED && pdf >= FACTORS_NEEDED,
                "%d events: the same history in %.2f%%, coupling factor in %.2f%%, density factor in %.2f%%",
                theirs.size(),
                100 * same,
                100 * coupling,
                100 * pdf);
    }

    private static Verdict compareNoEmission(String subject, Path sample, Path table, Context context) {
        List<JsonObject> theirs =
                read(table).stream().takeWhile(line -> line.has("noEmission")).toList();
        int trials = context.scaled(TRIALS);
        // All events are read, for the process to be inferred as it is from the whole file.
        String process =
                Planner.plan(Mode.HISTORY, List.of(sample), context.settings()).process();
        List<JsonObject> ours =
                histories(sample, context.settings().withProcess(process).withMaxEvents(theirs.size()), trials);
        Agreement agreement = new Agreement();
        long exceeded = 0;
        for (int event = 0; event < theirs.size(); event++) {
            JsonArray own = ours.get(event).getAsJsonArray("noEmission");
            JsonArray reference = theirs.get(event).getAsJsonArray("noEmission");
            int referenceTrials = theirs.get(event).get("trials").getAsInt();
            exceeded += ours.get(event).get("trialFunctionsExceeded").getAsLong();
            for (int step = 0; step < reference.size(); step++) {
                double p = step < own.size() ? own.get(step).getAsDouble() : Double.NaN;
                double q = reference.get(step).getAsDouble();
                double pooled = (p * trials + q * referenceTrials) / (trials + referenceTrials);
                double variance = pooled * (1 - pooled);
                agreement.add(new Agreement.Point(
                        "Pi",
                        "of event " + (event + 1) + ", state " + step,
                        p,
                        Math.sqrt(variance / trials),
                        q,
                        Math.sqrt(variance / referenceTrials),
                        NO_EMISSION_ALLOWANCE));
            }
        }
        return agreement.verdict(subject, "", exceeded);
    }

    private static List<JsonObject> read(Path table) {
        return TextFiles.lines(table).stream()
                .map(line -> JsonParser.parseString(line).getAsJsonObject())
                .toList();
    }

    /** Among the reference's events that have a key, the share that agree. */
    private static double share(
            List<JsonObject> ours, List<JsonObject> theirs, String key, BiPredicate<JsonObject, JsonObject> agree) {
        return IntStream.range(0, theirs.size())
                .filter(event -> theirs.get(event).has(key))
                .map(event -> event < ours.size() && agree.test(ours.get(event), theirs.get(event)) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private static boolean isSameHistory(JsonObject ours, JsonObject theirs) {
        JsonArray own = ours.getAsJsonArray("steps");
        JsonArray reference = theirs.getAsJsonArray("steps");
        return Stream.of("event", "quarks", "complete", "ordered")
                        .allMatch(key -> ours.get(key).equals(theirs.get(key)))
                && own.size() == reference.size()
                && IntStream.range(0, own.size())
                        .allMatch(i -> isSameStep(
                                own.get(i).getAsJsonObject(), reference.get(i).getAsJsonObject()));
    }

    private static boolean isSameStep(JsonObject ours, JsonObject theirs) {
        return ours.get("kind").equals(theirs.get("kind"))
                && isClose(ours, theirs, "pt", SCALE_TOLERANCE)
                && isClose(ours, theirs, "resolution", SCALE_TOLERANCE);
    }

    private static boolean isClose(JsonObject ours, JsonObject theirs, String key, double tolerance) {
        double reference = theirs.get(key).getAsDouble();
        return Math.abs(ours.get(key).getAsDouble() - reference) <= tolerance * reference;
    }
}
