package org.sextant.merging.internal.pipeline;

import org.sextant.io.internal.batch.EventBatch;

/** Consecutive events of a {@link Schedule}, from any of its files. One thread works on them, in this order. */
public final class Round {
    static final int MOST_EVENTS = 256;

    /** A round ends once this much has been read for it. */
    private static final int MOST_BYTES = 1 << 20;

    private final int[] files = new int[MOST_EVENTS];
    private final EventBatch[] batches = new EventBatch[MOST_EVENTS];
    private final int[] indices = new int[MOST_EVENTS];
    private int size;
    private int bytes;

    public int size() {
        return size;
    }

    /** The index that the source of event i was given. */
    public int file(int i) {
        return files[i];
    }

    public EventBatch batch(int i) {
        return batches[i];
    }

    /** Where event i is in its batch. */
    public int index(int i) {
        return indices[i];
    }

    /** The number of event i in its file, from 1. */
    public long number(int i) {
        return batches[i].number(indices[i]);
    }

    /** Roughly the memory that the round keeps in use. */
    public int bytes() {
        return bytes;
    }

    void add(int file, EventBatch batch, int index) {
        files[size] = file;
        batches[size] = batch;
        indices[size++] = index;
    }

    void charge(EventBatch batch) {
        bytes += batch.bytes();
    }

    boolean isFull() {
        return size == MOST_EVENTS || bytes >= MOST_BYTES;
    }
}
