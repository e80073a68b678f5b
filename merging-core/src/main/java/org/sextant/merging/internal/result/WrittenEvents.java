package org.sextant.merging.internal.result;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** The events that are written by a run which stops at a number of them, or which unweights them. A row of a ledger. */
public final class WrittenEvents {
    private static final String EVENTS = "events";
    private static final String UNWEIGHT = "unweight";

    /** The cells: the written events, the sum of their weights and that of the weights' sizes. */
    private static final int COUNT = 0;

    private static final int SUM = 1;
    private static final int SIZE = 2;

    private static final double POOR_EFFICIENCY = 0.01;

    private final Sums sums;

    public WrittenEvents(Ledger ledger) {
        sums = ledger.row("written", 3);
    }

    /** Whether a run with these settings, as its summary has them, makes a selection. */
    static boolean isMade(JsonObject settings) {
        return settings.has(EVENTS) || settings.has(UNWEIGHT);
    }

    static void addSettings(RunSettings given, JsonObject settings) {
        given.events().ifPresent(events -> settings.addProperty(EVENTS, events));
        if (given.unweights()) {
            settings.addProperty(UNWEIGHT, true);
        }
    }

    /** Counts a written event. */
    public void add(double weightPb) {
        sums.add(COUNT, 1);
        sums.add(SUM, weightPb);
        sums.add(SIZE, Math.abs(weightPb));
    }

    public long written() {
        return (long) sums.value(COUNT);
    }

    /** One line for the terminal. */
    public String describe(Summary summary) {
        return summary.facts().settings().has(UNWEIGHT)
                ? String.format(
                        Locale.ROOT,
                        "Unweighting accepted %d of the %d kept events, an efficiency of %.3g%%."
                                + " Each stands for %.4g pb; no weight was clipped.",
                        written(),
                        kept(summary),
                        100 * efficiency(summary),
                        weightPb())
                : "The run ended with " + written() + " events to write.";
    }

    void addTo(JsonObject json, Summary summary) {
        json.addProperty("eventsWritten", written());
        if (summary.facts().settings().has(UNWEIGHT)) {
            JsonObject unweighting = new JsonObject();
            unweighting.addProperty("efficiency", efficiency(summary));
            unweighting.addProperty("weightPb", weightPb());
            json.add("unweighting", unweighting);
        }
    }

    List<String> warnings(Summary summary, List<String> filesNotReached) {
        JsonObject settings = summary.facts().settings();
        List<String> warnings = new ArrayList<>();
        if (settings.has(EVENTS) && written() < settings.get(EVENTS).getAsLong()) {
            warnings.add("The input gives only " + written() + " of the " + settings.get(EVENTS)
                    + " events that --events asks for. Give more files, or use these again with --passes.");
        }
        if (settings.has(EVENTS) && !filesNotReached.isEmpty()) {
            warnings.add("--events ended the run before it reached " + filesNotReached.get(0)
                    + (filesNotReached.size() > 1 ? " and " + (filesNotReached.size() - 1) + " more files" : "")
                    + ". The other files stand in, so the cross section is only rough unless they are alike.");
        }
        if (written() > 0 && Math.abs(sums.value(SUM) - summary.crossSectionPb()) > 1e-6 * sums.value(SIZE)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The unweighted events are too few for their signs: they add up to %.4g pb,"
                            + " not to the run's %.4g pb.",
                    sums.value(SUM),
                    summary.crossSectionPb()));
        }
        if (settings.has(UNWEIGHT) && kept(summary) > 0 && efficiency(summary) < POOR_EFFICIENCY) {
            warnings.add("Unweighting accepted under 1% of the events, because the largest weight is over 100 times the"
                    + " mean. Generate more events of the sample with the largest weights, or keep the weights.");
        }
        return warnings;
    }

    private double weightPb() {
        return sums.value(SIZE) / (double) Math.max(1, written());
    }

    private double efficiency(Summary summary) {
        return (double) written() / (double) Math.max(1, kept(summary));
    }

    private static long kept(Summary summary) {
        return summary.all.count(Tally.Item.KEPT);
    }
}
