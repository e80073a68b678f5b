package org.sextant.merging.internal.survey;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;

/**
 * A summary of fixed size by which the same events are known in two files, in any order and any spelling. Each event
 * has a hash of its flavours and momenta, and the sketch keeps the smallest hashes (Broder, "On the resemblance and
 * containment of documents", 1997). It also keeps those of the first events, which find a short head of a long file.
 */
public final class EventSketch {
    private static final int SMALLEST = 1024;
    private static final int FIRST = 32;

    /** Momenta enter with the first 20 bits of their mantissa, so that their last printed digits seldom matter. */
    private static final int IGNORED_BITS = 32;

    /** The order and the length are settled only when they are needed. */
    private final LongArrayList hashes = new LongArrayList();

    private final LongArrayList first = new LongArrayList();

    /** Every event with a hash up to this is in the sketch. */
    private long limit = Long.MAX_VALUE;

    private boolean isSorted = true;

    void add(Event event) {
        long flavours = 0;
        double across = 0;
        double along = 0;
        for (Particle p : event.particles()) {
            if (p.status() == Particle.FINAL) {
                flavours += HashCommon.murmurHash3((long) p.id());
                across += Math.abs(p.px()) + 2 * Math.abs(p.py());
                along += 2 * p.e() + p.pz();
            }
        }
        long hash = HashCommon.murmurHash3(flavours + (Double.doubleToLongBits(across) >>> IGNORED_BITS));
        hash = HashCommon.murmurHash3(hash + (Double.doubleToLongBits(along) >>> IGNORED_BITS));
        if (first.size() < FIRST) {
            first.add(hash);
        }
        keep(hash);
    }

    /** Adds the later events of the same file. */
    void append(EventSketch later) {
        first.addAll(later.first.subList(0, Math.min(later.first.size(), FIRST - first.size())));
        limit = Math.min(limit, later.limit);
        later.hashes.forEach(this::keep);
    }

    private void keep(long hash) {
        if (hash <= limit) {
            hashes.add(hash);
            isSorted = false;
            if (hashes.size() >= 2 * SMALLEST) {
                sorted();
            }
        }
    }

    /** Drops the hashes that are not among the smallest, which changes no answer. */
    void trim() {
        sorted();
    }

    private LongArrayList sorted() {
        if (!isSorted) {
            hashes.unstableSort(null);
            hashes.size(Math.min(hashes.size(), SMALLEST));
            limit = hashes.size() == SMALLEST ? Math.min(limit, hashes.getLong(SMALLEST - 1)) : limit;
            isSorted = true;
        }
        return hashes;
    }

    /** A few hashes, of which a file that holds most of these events has at least one among {@link #all}. */
    public LongStream probes() {
        return LongStream.concat(
                first.longStream().limit(2), sorted().longStream().limit(FIRST / 2));
    }

    /** All the hashes that are kept. */
    public LongStream all() {
        return LongStream.concat(first.longStream(), sorted().longStream());
    }

    /**
     * Estimates the share of these events that another file has too. It is 0 where equal hashes may be chance, as among
     * millions of events that have a single free momentum.
     *
     * @param events the number of events in this sketch's file
     */
    public double shareIn(EventSketch other, long events) {
        long[] others = other.sorted().toLongArray();
        long[] comparable =
                sorted().longStream().filter(hash -> hash <= other.limit).toArray();
        if (comparable.length < Math.min(events, FIRST)) {
            int head = Math.min(first.size(), other.first.size());
            long alike = IntStream.range(0, head)
                    .filter(i -> first.getLong(i) == other.first.getLong(i))
                    .count();
            return alike == 0 ? 0 : (double) alike / head;
        }
        long found = LongStream.of(comparable)
                .filter(hash -> Arrays.binarySearch(others, hash) >= 0)
                .count();
        double share = (double) found / comparable.length;
        double repeated = 1 - (double) LongStream.of(others).distinct().count() / others.length;
        return share > 3 * repeated || first.equals(other.first) ? share : 0;
    }
}
