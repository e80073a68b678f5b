package org.sextant.merging.internal.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.merging.HadronisationResult;
import org.sextant.merging.internal.hadron.PythiaSetup;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** A ledger's row of the events that Pythia completed and lost. */
public final class HadronTotals implements HadronisationResult {
    /** Of the row in a ledger, and of the parts of a summary and of its settings. */
    static final String KEY = "hadronisation";

    // The cells, in the order in which shards store them.
    private static final int HADRONISED = 0;
    private static final int LOST = 1;
    private static final int LOST_PB = 2;

    /** A run fails if it loses this share of its events. */
    private static final double MOST_LOST = 1e-3;

    /** It does not wait for its end if it has lost this share so far. */
    private static final double HOPELESS = 0.05;

    /** Fewer losses say nothing of their rate: a sound run of 500 events can lose one. */
    private static final int SIGNIFICANT = 10;

    private final Sums sums;
    private final String pythiaVersion;

    public HadronTotals(Ledger ledger, String pythiaVersion) {
        sums = ledger.row(KEY, LOST_PB + 1);
        this.pythiaVersion = pythiaVersion;
    }

    /** What changes the events that Pythia makes. */
    static JsonObject settings(PythiaSetup setup) {
        JsonObject json = new JsonObject();
        json.addProperty("pythiaVersion", setup.pythia().version());
        json.addProperty("tune", setup.tune().key());
        json.addProperty("record", setup.asked().isShortRecord() ? "short" : "full");
        json.add("pythiaSettings", Json.array(setup.asked().settings(), line -> new JsonPrimitive(line.line())));
        return json;
    }

    /** From the settings of a summary that has {@link #KEY} among them. */
    static HadronTotals of(Ledger ledger, JsonObject settings) {
        return new HadronTotals(
                ledger,
                Json.get(Json.get(settings, KEY).getAsJsonObject(), "pythiaVersion")
                        .getAsString());
    }

    public void addHadronised() {
        sums.add(HADRONISED, 1);
    }

    public void addLost(double weightPb) {
        sums.add(LOST, 1);
        sums.add(LOST_PB, weightPb);
    }

    /**
     * Ends the run if it loses too many events: those that are left would no longer be a fair sample.
     *
     * @param firstLoss which event was the first, and why
     */
    public void requireFewLost(boolean finished, String firstLoss) {
        long lost = eventsLost();
        long all = lost + eventsHadronised();
        boolean many = lost >= SIGNIFICANT && lost >= (finished ? MOST_LOST : HOPELESS) * all;
        if (many || (finished && lost > 0 && lost == all)) {
            throw new InputException(
                    String.format(
                            Locale.ROOT,
                            "Pythia lost %d of %d events, %.3g pb, where under 0.1%% is allowed. The first was %s",
                            lost,
                            all,
                            crossSectionLostPb(),
                            firstLoss),
                    "Check the settings that reach Pythia, and that the SLHA card describes each new particle.");
        }
    }

    @Override
    public String pythiaVersion() {
        return pythiaVersion;
    }

    @Override
    public long eventsHadronised() {
        return (long) sums.value(HADRONISED);
    }

    @Override
    public long eventsLost() {
        return (long) sums.value(LOST);
    }

    @Override
    public double crossSectionLostPb() {
        return sums.value(LOST_PB);
    }

    List<String> warnings() {
        long all = eventsLost() + eventsHadronised();
        return eventsLost() == 0 || eventsLost() < MOST_LOST * all
                ? List.of()
                : List.of(String.format(
                        Locale.ROOT,
                        "Pythia lost %d of %d events, so the written weights fall %.3g pb short of the cross section.",
                        eventsLost(),
                        all,
                        crossSectionLostPb()));
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("eventsHadronised", eventsHadronised());
        json.addProperty("eventsLost", eventsLost());
        json.addProperty("crossSectionLostPb", crossSectionLostPb());
        return json;
    }
}
