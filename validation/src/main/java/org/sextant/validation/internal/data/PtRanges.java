package org.sextant.validation.internal.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/** Adjacent ranges of a jet's pT, in GeV, each with a distribution named like {@code pt30-40}. */
record PtRanges(List<Integer> edges) {
    List<Distribution> observables(String jet, String xTitle, String yTitle, Normalisation normalisation) {
        return IntStream.range(0, edges.size() - 1)
                .mapToObj(n -> new Distribution(
                        name(n),
                        jet + " of " + edges.get(n) + " to " + edges.get(n + 1) + " GeV",
                        xTitle,
                        yTitle,
                        false,
                        normalisation))
                .toList();
    }

    Optional<String> nameOf(double pt) {
        return IntStream.range(0, edges.size() - 1)
                .filter(n -> pt >= edges.get(n) && pt < edges.get(n + 1))
                .mapToObj(this::name)
                .findFirst();
    }

    private String name(int n) {
        return "pt" + edges.get(n) + "-" + edges.get(n + 1);
    }
}
