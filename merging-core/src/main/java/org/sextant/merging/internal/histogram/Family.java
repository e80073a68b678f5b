package org.sextant.merging.internal.histogram;

import java.util.List;
import java.util.stream.IntStream;
import org.sextant.merging.internal.sums.Ledger;

/**
 * The histograms of one observable.
 *
 * @param byWeight in the order of the run's weights
 * @param byJets the nominal histogram's parts, by the extra jets of the input event
 * @param shifts filled with a weight minus the nominal one, for the first few after that. Their errors are a band's
 *     noise
 */
public record Family(Observable observable, List<Bins> byWeight, List<Bins> byJets, List<Bins> shifts) {
    static Family in(Ledger ledger, Observable observable, int weights, int highestJets, int shifts) {
        return new Family(
                observable,
                rows(ledger, observable, " weight ", weights),
                rows(ledger, observable, " jets ", highestJets + 1),
                rows(ledger, observable, " shift ", shifts));
    }

    public Bins nominal() {
        return byWeight.get(0);
    }

    void fill(double x, int jets, double[] weights) {
        int bin = observable.axis().binOf(x);
        byJets.get(jets).fill(bin, x, weights[0]);
        for (int k = 0; k < byWeight.size(); k++) {
            byWeight.get(k).fill(bin, x, weights[k]);
        }
        for (int k = 0; k < shifts.size(); k++) {
            shifts.get(k).fill(bin, x, weights[1 + k] - weights[0]);
        }
    }

    private static List<Bins> rows(Ledger ledger, Observable observable, String kind, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Bins(ledger, observable.name() + kind + i, observable.axis()))
                .toList();
    }
}
