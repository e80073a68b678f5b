package org.sextant.validation.internal.closure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.sextant.validation.internal.check.Verdict;

/**
 * How a merged run compares with the plain shower.
 *
 * @param jetShare the jet sample's part of the merged cross section
 * @param differences in every bin, the total among them
 */
record ClosureResult(int borns, int eventsWithJets, double jetShare, List<Difference> differences) {
    private static final double MOST_STANDARD_ERRORS = 4;

    Difference total() {
        return differences.stream()
                .filter(difference -> difference.observable().equals("total"))
                .findFirst()
                .orElseThrow();
    }

    Verdict verdict(String subject) {
        Difference worst = Collections.max(differences, Comparator.comparingDouble(bin -> Math.abs(bin.pull())));
        double squares =
                differences.stream().mapToDouble(bin -> bin.pull() * bin.pull()).sum();
        return Verdict.of(
                        subject,
                        Math.abs(worst.pull()) <= MOST_STANDARD_ERRORS,
                        "merged / plain = %.4f +- %.4f from %d Borns and %d events with jets, which give %.0f%%;"
                                + " %d bins, rms pull %.2f, worst %+.1f in %s from %.3g to %.3g",
                        1 + total().value() / total().plain(),
                        total().error() / total().plain(),
                        borns,
                        eventsWithJets,
                        100 * jetShare,
                        differences.size(),
                        Math.sqrt(squares / differences.size()),
                        worst.pull(),
                        worst.observable(),
                        worst.low(),
                        worst.high())
                .seeing(MOST_STANDARD_ERRORS * total().error() / total().plain(), "in the total");
    }
}
