package org.sextant.validation.internal.data;

import java.util.List;

/**
 * One curve of a comparison.
 *
 * @param hadrons whether it is at hadron level
 * @param bins for each observable, in the analysis's order
 * @param exceeded the trial functions that were exceeded in making it, where that is known
 */
record Prediction(Curve curve, boolean hadrons, long events, List<List<Estimate>> bins, long exceeded) {
    String label() {
        return curve.label + (hadrons ? "" : ", parton level");
    }
}
