package org.sextant.validation.internal.reference;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.RunSettings;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** Compares the histories of W + 1 to 9 jets with the branchings by which Vincia made those events. */
public final class DeepHistoriesCheck implements Check {
    /** What the files' digits allow. */
    private static final double TOLERANCE = 1e-4;

    @Override
    public String name() {
        return "deep";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (int jets = 1; jets <= 9; jets++) {
            String subject = "W + " + jets + " jets";
            String sample = "samples-deep/" + jets + "j.lhe.gz";
            context.compare(subject, report, () -> compare(subject, context.file(sample), context.settings()), sample);
        }
    }

    static Verdict compare(String subject, Path sample, RunSettings settings) {
        List<JsonObject> ours = HistoriesCheck.histories(sample, settings, 0);
        int recovered = 0;
        double worst = 0;
        try (LheReader reader = LheReader.open(sample)) {
            EventBatch events = Objects.requireNonNull(reader.nextBatch(ours.size()));
            for (int n = 0; n < ours.size(); n++) {
                double deviation = deviation(ours.get(n).getAsJsonArray("steps"), String.join(" ", events.comments(n)));
                recovered += deviation <= TOLERANCE ? 1 : 0;
                worst = Math.max(worst, deviation);
            }
        }
        return Verdict.of(
                subject,
                recovered == ours.size(),
                "%d of %d true histories recovered, scales within %.1e",
                recovered,
                ours.size(),
                worst);
    }

    /** The largest relative difference in pT; infinite if the kinds differ. The text is "branchings KIND PT ...". */
    private static double deviation(JsonArray steps, String truth) {
        String[] words = truth.split("\\s+", -1);
        double worst = words.length == 1 + 2 * steps.size() ? 0 : Double.POSITIVE_INFINITY;
        for (int i = 0; i < steps.size() && Double.isFinite(worst); i++) {
            JsonObject step = steps.get(i).getAsJsonObject();
            double ratio = step.get("pt").getAsDouble() / Double.parseDouble(words[2 + 2 * i]);
            boolean sameKind = step.get("kind").getAsString().equals(words[1 + 2 * i]);
            worst = sameKind ? Math.max(worst, Math.abs(ratio - 1)) : Double.POSITIVE_INFINITY;
        }
        return worst;
    }
}
