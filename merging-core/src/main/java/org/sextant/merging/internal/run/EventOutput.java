package org.sextant.merging.internal.run;

/**
 * A sink that writes a file. Closing it removes the file unless it was finished.
 *
 * @param <B> a batch of formatted events
 */
interface EventOutput<B> extends EventSink<B>, AutoCloseable {
    void finish(Summary summary);

    @Override
    void close();
}
