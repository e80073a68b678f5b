package org.sextant.io.internal.batch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.source.Excerpt;

/** What {@code LheReader} needs of a file format. Its methods are described there. */
public interface Documents extends AutoCloseable {
    LheHeader header();

    Excerpt document();

    @Nullable
    EventBatch nextBatch(int maxEvents);

    List<String> warnings();

    boolean nextDocument();

    @Override
    void close();
}
