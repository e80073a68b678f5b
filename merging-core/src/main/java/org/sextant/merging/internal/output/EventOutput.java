package org.sextant.merging.internal.output;

import org.sextant.merging.internal.result.Summary;

/**
 * A sink that writes a file. Closing it removes the file unless it was finished.
 *
 * @param <B> a batch of formatted events
 */
public interface EventOutput<B> extends EventSink<B>, AutoCloseable {
    void finish(Summary summary);

    @Override
    void close();
}
