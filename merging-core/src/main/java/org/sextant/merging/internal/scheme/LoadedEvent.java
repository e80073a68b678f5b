package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.Systems;
import org.sextant.merging.internal.weight.Multiplicity;

/** An input event with its systems, checked and ready for a scheme. Valid until its processor loads the next. */
public record LoadedEvent(Event input, Systems systems, Slice slice, SampleRole role) {
    public Multiplicity multiplicity() {
        return slice.multiplicity();
    }
}
