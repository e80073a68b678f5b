package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.record.Systems;

/**
 * What tells an event's process and multiplicity.
 *
 * @param partons the number of final gluons and light quarks in each system
 */
public record Signature(List<SystemContent> contents, List<Integer> partons) {
    public static Signature of(Systems systems) {
        List<SystemContent> contents = new ArrayList<>(systems.count());
        List<Integer> partons = new ArrayList<>(systems.count());
        for (int system = 0; system < systems.count(); system++) {
            contents.add(SystemContent.of(systems.get(system)));
            partons.add(systems.get(system).finalPartons());
        }
        return new Signature(contents, partons);
    }
}
