package org.sextant.core.internal.shower;

import java.util.random.RandomGenerator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.LongProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Gives each event a random stream of its own, so that no result depends on which thread handles it. */
public final class RandomStreams {
    private RandomStreams() {}

    public static UniformRandomProvider of(long seed, int file, int pass, long event) {
        long run = mix(mix(seed) ^ ((long) file << 32 | pass));
        SplitMix64 ofEvent = new SplitMix64(mix(run ^ mix(event)));
        return new XoShiRo256PlusPlus(ofEvent.next(), ofEvent.next(), ofEvent.next(), ofEvent.next() ^ run);
    }

    /** A stream that draws on a caller's generator, and turns its bits into numbers as the built-in streams do. */
    public static UniformRandomProvider from(RandomGenerator generator) {
        return new LongProvider() {
            @Override
            public long next() {
                return generator.nextLong();
            }
        };
    }

    /**
     * The event's second stream, for the probe of its {@link ScaleWeights}. It counts the passes from the other end.
     */
    public static UniformRandomProvider ofProbe(long seed, int file, int pass, long event) {
        return of(seed, file, Integer.MAX_VALUE - pass, event);
    }

    private static long mix(long key) {
        return new SplitMix64(key).next();
    }
}
