package org.sextant.merging.internal.processor;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.record.Systems;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.scheme.Slice;

/** Knows how the events of one origin are to be treated: a planned file, or a library engine's process. */
public interface MultiplicitySource {
    /** Null if the run leaves such events out. Throws an {@code EventException} if they do not belong to it. */
    @Nullable
    Slice sliceOf(Systems systems);

    SampleRole role();
}
