package org.sextant.merging.internal.output;

import org.sextant.io.internal.hepmc.CrossSection;

/**
 * Takes the kept events of a run. A batch is made and filled on a worker thread, then committed in order on the
 * thread that started the run.
 *
 * @param <B> what a batch of events is turned into
 */
public interface EventSink<B> {
    B newBatch();

    void add(B batch, ShoweredEvent event);

    void commit(B batch, CrossSection soFar);
}
