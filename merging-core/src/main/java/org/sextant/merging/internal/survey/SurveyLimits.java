package org.sextant.merging.internal.survey;

import java.nio.file.Path;
import org.sextant.core.InputException;

/** Bounds the two parts of a {@link Survey} that grow with its file. */
public final class SurveyLimits {
    /** Signatures. Top pairs with all their decays and up to four jets have some hundreds. */
    static final int KINDS = 5_000;

    private static final int SKIPPED = 1_000_000;

    private SurveyLimits() {}

    public static void checkSkipped(Path file, Survey survey) {
        if (survey.skipped > SKIPPED) {
            throw new InputException(
                    file,
                    "more events are bad than the limit of " + SKIPPED + ": "
                            + Faults.causeOf(survey.badEvents.first()),
                    "Generate the file again.");
        }
    }

    public static void checkKinds(Path file, Survey survey) {
        if (survey.groups.size() > KINDS) {
            throw new InputException(
                    file,
                    "the events are of more processes and multiplicities than the limit of " + KINDS,
                    "They look showered or hadronised already. Give the events of the matrix-element generator.");
        }
    }
}
