package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.Sample;

/** Averages the files of one process and multiplicity, by their numbers of events. */
record Averaging(Map<Sample, Normalisation> totals, Notes notes) {
    /** A file can lack a kind of event by chance if it should have fewer than this. */
    private static final double CAN_BE_MISSED = 10;

    Normalisation total(Sample sample) {
        return Objects.requireNonNull(totals.get(sample));
    }

    /** A file's part in the average for one kind of event. */
    double share(Member member, Ladder ladder) {
        Signature signature = member.signature();
        List<Sample> having = ladder.used().stream()
                .filter(other -> other.signature().equals(signature))
                .map(Member::sample)
                .toList();
        warnOfDifferentTotals(member.sample(), having.get(0));
        Set<Sample> have = Set.copyOf(having);
        long events = totals.keySet().stream()
                .filter(sample -> have.contains(sample) || lacksByChance(sample, signature, having))
                .mapToLong(sample -> sample.survey().events())
                .sum();
        return (double) member.sample().survey().events() / events;
    }

    /**
     * Whether a file is another run of the same generation that happened to miss a rare channel. It then measures that
     * channel as zero, and belongs in its average.
     */
    private boolean lacksByChance(Sample sample, Signature signature, List<Sample> having) {
        return !sample.survey().groups.containsKey(signature)
                && having.stream()
                        .anyMatch(other -> !Collections.disjoint(
                                        sample.survey().groups.keySet(),
                                        other.survey().groups.keySet())
                                && !total(sample).differsFrom(total(other))
                                && (double) new Member(other, signature).events()
                                                * sample.survey().events()
                                        < CAN_BE_MISSED
                                                * (double) other.survey().events());
    }

    private void warnOfDifferentTotals(Sample own, Sample first) {
        if (own.survey().groups.size() == 1
                && first.survey().groups.size() == 1
                && total(own).differsFrom(total(first))) {
            notes.warn(own.file() + " and " + first.file() + " are averaged as samples of one process, but their cross"
                    + " sections differ: " + number(total(own).crossSectionPb()) + " and "
                    + number(total(first).crossSectionPb()) + " pb.");
        }
    }
}
