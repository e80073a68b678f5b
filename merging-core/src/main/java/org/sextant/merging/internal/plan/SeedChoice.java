package org.sextant.merging.internal.plan;

import java.util.List;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.EventSequence;
import org.sextant.merging.internal.survey.Sample;

/**
 * Settles the seed. If none is given it follows from the events' momenta, so that jobs on different files are
 * independent, while the same events give the same result however their file is spelt or compressed.
 */
final class SeedChoice {
    /** Twelve digits: too many for two jobs to meet by chance, and few enough for any reader of JSON. */
    private static final long SEEDS = 1_000_000_000_000L;

    private SeedChoice() {}

    /** The settings with the seed that the run uses. */
    static RunSettings of(Mode mode, List<Sample> used, RunSettings settings, Notes notes) {
        if (settings.hasSeed() || mode == Mode.HISTORY) {
            return settings;
        }
        long key = used.stream()
                .mapToLong(sample -> sample.survey().sequence.momentumKey())
                .reduce(0, EventSequence::mix);
        long seed = Math.floorMod(key, SEEDS);
        notes.chose("Seed", Long.toString(seed), "from the events' momenta");
        return settings.withSeed(seed);
    }
}
