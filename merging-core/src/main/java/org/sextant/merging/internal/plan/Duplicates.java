package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.sextant.merging.internal.survey.Sample;

/** Finds the files whose events another file has too, so that no event counts twice. */
final class Duplicates {
    /** Rounding changes a few events' hashes, so this share stands for all. */
    private static final double ALL = 0.9;

    /** A smaller share of common events changes an error by less than 3%. */
    private static final double NOTABLE = 0.1;

    private Duplicates() {}

    /**
     * Returns the samples without those that another one contains; of two equal ones, the first stays. Files with the
     * same momenta and different cross sections are different samples, such as one that was reweighted, and both stay.
     */
    static List<Sample> removedFrom(List<Sample> samples, Notes notes) {
        if (samples.size() == 1) {
            return samples;
        }
        Map<Long, List<Sample>> byProbe = new HashMap<>();
        for (Sample sample : samples) {
            sample.survey()
                    .sketch
                    .probes()
                    .forEach(hash -> byProbe.computeIfAbsent(hash, none -> new ArrayList<>())
                            .add(sample));
        }
        Set<Sample> kept = new LinkedHashSet<>(samples);
        Set<Sample> judged = new HashSet<>();
        // The longest first, so that a file gives way to one that holds more.
        for (Sample whole : samples.stream()
                .sorted(Comparator.comparingLong(sample -> -sample.survey().events()))
                .toList()) {
            judged.add(whole);
            if (kept.contains(whole)) {
                whole
                        .survey()
                        .sketch
                        .all()
                        .boxed()
                        .flatMap(hash -> byProbe.getOrDefault(hash, List.of()).stream())
                        .distinct()
                        .filter(part -> !judged.contains(part) && kept.contains(part))
                        .toList()
                        .stream()
                        .filter(part -> isCopy(part, whole, notes))
                        .forEach(kept::remove);
            }
        }
        return List.copyOf(kept);
    }

    private static boolean isCopy(Sample part, Sample whole, Notes notes) {
        long events = part.survey().events();
        double share = part.survey().sketch.shareIn(whole.survey().sketch, events);
        if (share < NOTABLE || !new Kinship(Candidate.of(part), Candidate.of(whole), false).haveEqualCrossSections()) {
            return false;
        }
        if (share >= ALL) {
            notes.chose(
                    "Counted once",
                    part.file() + " is left out",
                    "its " + events + " events are in " + whole.file() + " too");
            return true;
        }
        notes.warn(String.format(
                Locale.ROOT,
                "About %.0f%% of the events of %s are in %s too, so the errors come out too small."
                        + " Give each event once.",
                100 * share,
                part.file(),
                whole.file()));
        return false;
    }
}
