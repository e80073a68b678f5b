package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.shower.Shower;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.Outcome.Fate;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.Multiplicity.Part;

/** The histories of all systems of one event, with their common cut and weight. Reused by one thread. */
final class MergedHistories {
    private final HistoryWeight weight;
    private final Shower shower;
    private final List<History> histories = new ArrayList<>();

    MergedHistories(HistoryWeight weight, Shower shower) {
        this.weight = weight;
        this.shower = shower;
    }

    History of(int system) {
        while (histories.size() <= system) {
            histories.add(new History());
        }
        return histories.get(system);
    }

    /** Builds the histories with no cut, for an event that has these scales. */
    void build(Event scales, LoadedEvent event) {
        List<Part> parts = event.multiplicity().systems();
        for (int n = 0; n < parts.size(); n++) {
            weight.build(scales, event.systems().get(n), parts.get(n).born(), of(n));
        }
    }

    /** Builds the histories. Rejects the event, and returns false, if it counts at none of the merging scales. */
    boolean count(LoadedEvent event, Outcome outcome) {
        weight.open().openAll();
        List<Part> parts = event.multiplicity().systems();
        for (int n = 0; n < parts.size(); n++) {
            if (!weight.counts(event.input(), event.systems().get(n), parts.get(n), of(n))) {
                outcome.reject(Fate.BELOW_CUT);
                return false;
            }
        }
        outcome.bornStart2 = of(0).pT2(0);
        for (int n = 0; n < parts.size(); n++) {
            outcome.unordered |= !of(n).isOrderedFrom(0);
            outcome.incomplete |= !of(n).isComplete();
        }
        return true;
    }

    /** The product of the histories' weights. If that is zero, the event is rejected. */
    double weigh(LoadedEvent event, Outcome outcome) {
        List<Part> parts = event.multiplicity().systems();
        double product = 1;
        for (int n = 0; n < parts.size() && product != 0; n++) {
            product = weight.times(product, event.input(), parts.get(n).born(), of(n));
        }
        shower.takeStranded(); // those of the trial showers are not the event's
        outcome.negated ^= product < 0;
        if (product == 0) {
            outcome.reject(weight.hadZeroDensity() ? Fate.ZERO_DENSITY : Fate.VETOED);
        }
        return product;
    }

    /** Gives the shower's scale weights the changes along the histories. */
    void varyScale(LoadedEvent event) {
        List<Part> parts = event.multiplicity().systems();
        for (int n = 0; n < parts.size(); n++) {
            weight.varyScale(of(n), parts.get(n).born());
        }
    }
}
