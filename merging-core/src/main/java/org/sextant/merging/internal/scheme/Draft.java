package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.Multiplicity.Part;

/**
 * A merged state that waits for its shower: an event, or the event with one system put back to an earlier state of its
 * history. It refers to the event's systems and to histories, which must stay as they are until it is showered.
 *
 * @param sampleJets the extra jets that the event's sample stands for
 */
record Draft(Systems original, List<Start> starts, int sampleJets) {
    /**
     * How one system's shower starts, from the last state of a history.
     *
     * @param from2 the pT^2 at which it starts; zero for no shower
     * @param room how many multiplicities above this state have a sample. A first step into one of them is skipped if
     *     its state passes the merging scale
     */
    record Start(History history, Part part, double from2, int room) {
        /** From its last step, as merging continues an event. */
        static Start of(History history, Part part) {
            return new Start(history, part, history.pT2(history.steps()), part.room());
        }

        PartonState state() {
            return history.state(history.steps());
        }
    }

    /** An event as it was loaded. */
    static Draft of(LoadedEvent event, MergedHistories histories) {
        List<Part> parts = event.multiplicity().systems();
        List<Start> starts = new ArrayList<>(parts.size());
        for (int n = 0; n < parts.size(); n++) {
            starts.add(Start.of(histories.of(n), parts.get(n)));
        }
        return new Draft(event.systems(), starts, event.slice().jets());
    }

    Draft with(int system, Start start) {
        List<Start> changed = new ArrayList<>(starts);
        changed.set(system, start);
        return new Draft(original, changed, sampleJets);
    }

    void copyInto(Systems systems) {
        systems.copyFrom(original);
        for (int n = 0; n < starts.size(); n++) {
            systems.get(n).copyFrom(starts.get(n).state());
        }
    }

    /** POWHEG's emission is not counted, since it stands for the shower's first branching. */
    int jets() {
        int jets = 0;
        for (Start start : starts) {
            jets += start.part().jets();
        }
        return Math.min(jets, sampleJets);
    }
}
