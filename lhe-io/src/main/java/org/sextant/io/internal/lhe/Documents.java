package org.sextant.io.internal.lhe;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link LheReader} needs of a file format. Its methods are described there. */
interface Documents extends AutoCloseable {
    LheHeader header();

    Excerpt document();

    @Nullable
    EventBatch nextBatch(int maxEvents);

    List<String> warnings();

    boolean nextDocument();

    @Override
    void close();
}
