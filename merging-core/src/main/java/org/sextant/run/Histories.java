package org.sextant.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.HistoryLines;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;

/**
 * The shower histories of the events in Les Houches files, each as one line of JSON. Immutable. Every fault in a file
 * or a setting is an {@link InputException}.
 */
public final class Histories {
    private final RunPlan plan;

    private Histories(RunPlan plan) {
        this.plan = plan;
    }

    /** Reads the files once. Unless the settings name a process, histories go back to the smallest Born. */
    public static Histories of(List<Path> files, RunSettings settings) {
        return new Histories(Planner.plan(Mode.HISTORY, files, settings));
    }

    /** What was inferred, in lines for people to read. */
    public List<String> description() {
        return plan.notes().choices();
    }

    /** What the user should know before trusting the histories. */
    public List<String> warnings() {
        return plan.notes().warnings();
    }

    /** Hands over one line for each event, in order. */
    public void forEachLine(Consumer<String> out) {
        HistoryLines.write(plan, 0, out);
    }

    /** The same, with the no-emission probabilities from the settings' number of trial showers. */
    public void forEachLineWithTrials(Consumer<String> out) {
        HistoryLines.write(plan, plan.settings().trials(), out);
    }
}
