package org.sextant.merging.internal.run;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.merging.internal.hadron.Children;
import org.sextant.merging.internal.hadron.HadronLevelView;
import org.sextant.merging.internal.hadron.Hadroniser;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.processor.EventRandom;
import org.sextant.merging.internal.result.HadronTotals;
import org.sextant.merging.internal.weight.WeightLayout;

/** Has one thread's kept events completed by Pythia, and counts those that are lost. */
final class HadronStep {
    private final Children children;
    private @Nullable Hadroniser hadroniser;

    HadronStep(Children children) {
        this.children = children;
    }

    /**
     * Gives a showered event its whole form. Returns false if it is lost.
     *
     * @param bornScale in GeV: where the Born's shower starts
     */
    boolean complete(ShoweredEvent event, EventRandom random, double bornScale, BatchResult result) {
        EventRecord lines = event.toFullRecord();
        HadronTotals totals = new HadronTotals(result.ledger, children.pythiaVersion());
        if (hadroniser().complete(lines, event.toGraph(lines), random.seedOfHadrons(), bornScale)) {
            totals.addHadronised();
            event.whole = hadroniser().forOutput();
            return true;
        }
        totals.addLost(event.weights[WeightLayout.NOMINAL]);
        if (result.firstLoss.isEmpty()) {
            result.firstLoss = "event " + event.number + hadroniser().failure();
        }
        return false;
    }

    /** The observables of the event that was last completed. */
    EventMeasures measures() {
        return HadronLevelView.measures(hadroniser().whole());
    }

    /** A thread that keeps no event starts no child. */
    private Hadroniser hadroniser() {
        if (hadroniser == null) {
            hadroniser = children.start();
        }
        return hadroniser;
    }
}
