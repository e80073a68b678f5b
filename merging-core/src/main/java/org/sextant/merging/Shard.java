package org.sextant.merging;

import org.sextant.core.InputException;

/**
 * One share of a run. The events of each file are dealt out to the shards in turn, so each shard is a fair sample.
 *
 * @param index from 1 to the count
 * @param count the number of shards, at most a million
 */
public record Shard(int index, int count) {
    private static final int MOST = 1_000_000;

    /** Throws an {@link InputException} if there is no such shard. */
    public Shard {
        if (index < 1 || index > count || count > MOST) {
            throw new InputException(
                    "shard cannot be " + index + "/" + count,
                    "Give I/N, with I from 1 to N and N at most " + MOST + ".");
        }
    }

    /** Whether this shard takes the event with this number in its file, from 1. */
    public boolean takes(long number) {
        return (number - 1) % count == index - 1;
    }

    /** How many of a file's events this shard takes. */
    public long shareOf(long events) {
        return (events + count - index) / count;
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
