package org.sextant.merging.internal.processor;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.shower.RandomStreams;

/** The key of one event's random streams. No result then depends on the thread or the shard that handles the event. */
public record EventRandom(long seed, int file, int pass, long number) {
    UniformRandomProvider ofShower() {
        return RandomStreams.of(seed, file, pass, number);
    }

    /** The seed of Pythia's generator, from a stream that no file's shower has. */
    public long seedOfHadrons() {
        return RandomStreams.of(seed, ~file, pass, number).nextLong();
    }

    /** The number, above 0 and at most 1, by which unweighting accepts the event or not. It has a stream of its own. */
    public double unweightingDraw() {
        return 1 - RandomStreams.of(seed, ~file, pass, number).nextDouble();
    }

    UniformRandomProvider ofProbe() {
        return RandomStreams.ofProbe(seed, file, pass, number);
    }
}
