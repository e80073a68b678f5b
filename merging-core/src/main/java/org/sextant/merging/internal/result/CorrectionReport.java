package org.sextant.merging.internal.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.merging.CorrectionResult;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.result.Tally.Item;

/** The part of a summary that tells of the matrix-element corrections. */
record CorrectionReport(Tally all) implements CorrectionResult {
    /** A few branchings lack a matrix element in any run, such as those that make a fourth quark line. */
    private static final double NOTABLE = 0.01;

    @Override
    public long branchingsCorrected() {
        return all.count(Item.AT_FULL_COLOUR) + all.count(Item.AT_LEADING_COLOUR);
    }

    @Override
    public long branchingsWithoutMatrixElement() {
        return all.count(Item.WITHOUT_MATRIX_ELEMENT);
    }

    @Override
    public double reweightedShare() {
        return all.sum(Item.REWEIGHTED) / Math.max(1, all.sum(Item.KEPT));
    }

    @Override
    public double negativeShare() {
        return all.sum(Item.NEGATED) / Math.max(1, all.sum(Item.KEPT));
    }

    List<String> warnings(boolean fullColourAsked) {
        List<String> warnings = new ArrayList<>();
        long total = branchingsCorrected() + branchingsWithoutMatrixElement();
        if (total > 0 && branchingsCorrected() == 0) {
            warnings.add("The matrix elements do not cover this process. None of the " + total
                    + " branchings to be corrected had one, so all kept the shower's own rate.");
        } else if (branchingsWithoutMatrixElement() > NOTABLE * total) {
            warnings.add(branchingsWithoutMatrixElement() + " of the " + total
                    + " branchings to be corrected had no matrix element, and kept the shower's own rate.");
        }
        if (fullColourAsked && all.count(Item.AT_LEADING_COLOUR) > NOTABLE * total) {
            warnings.add(all.count(Item.AT_LEADING_COLOUR) + " of the " + total
                    + " branchings to be corrected had no full colour sum, and were corrected at leading colour.");
        }
        return warnings;
    }

    JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("branchingsCorrected", branchingsCorrected());
        json.addProperty("branchingsAtFullColour", all.count(Item.AT_FULL_COLOUR));
        json.addProperty("branchingsWithoutMatrixElement", branchingsWithoutMatrixElement());
        json.addProperty("reweightedShare", reweightedShare());
        json.addProperty("negativeShare", negativeShare());
        return json;
    }

    static JsonObject settings(Corrections corrections) {
        JsonObject json = new JsonObject();
        json.addProperty("branchings", corrections.branchings());
        if (corrections.countsFromBorn()) {
            json.addProperty("countedFromBorn", true);
        }
        if (corrections.redrawsColours()) {
            json.addProperty("redrawColours", true);
        }
        json.addProperty("colour", corrections.colour().name().toLowerCase(Locale.ROOT));
        JsonArray sources = new JsonArray();
        corrections.sourceNames().forEach(sources::add);
        json.add("sources", sources);
        for (ModelParameter parameter : ModelParameter.values()) {
            double value = corrections.parameters().get(parameter);
            if (!parameter.isQuarkMixing()
                    || value != ModelParameters.defaults().get(parameter)) {
                json.addProperty(parameter.key(), value);
            }
        }
        return json;
    }
}
