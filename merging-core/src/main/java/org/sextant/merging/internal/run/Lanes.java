package org.sextant.merging.internal.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.merging.internal.pipeline.Schedule;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;

/** Puts a run's files in the lanes of a {@link Schedule}. Each has a lane of its own, unless there are too many. */
final class Lanes {
    /** An open file takes a descriptor and some hundreds of kB. */
    static final int MOST = 32;

    private record Entry(String kind, double logSize, Schedule.Source source) {
        /** How much two files differ: first in their commonest kind of event, and then in their cross sections. */
        double distanceTo(Entry other) {
            return kind.equals(other.kind) ? Math.abs(logSize - other.logSize) : Double.POSITIVE_INFINITY;
        }
    }

    private Lanes() {}

    static List<List<Schedule.Source>> of(RunPlan plan) {
        List<Entry> entries = new ArrayList<>();
        for (PlannedFile file : plan.files()) {
            plan.shareOf(file)
                    .map(share -> new Schedule.Source(
                            file.index(), file.source(), file.survey().sequence.strands(), share))
                    .ifPresent(source -> entries.add(new Entry(
                            commonestKind(file),
                            StrictMath.log(Math.abs(file.total().crossSectionPb()) + Double.MIN_NORMAL),
                            source)));
        }
        if (entries.size() <= MOST) {
            return entries.stream().map(entry -> List.of(entry.source)).toList();
        }
        entries.sort(Comparator.comparing(Entry::kind).thenComparingDouble(Entry::logSize));
        Set<Integer> starts = IntStream.range(1, entries.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -entries.get(i).distanceTo(entries.get(i - 1))))
                .limit(MOST - 1)
                .collect(Collectors.toSet());
        List<List<Schedule.Source>> lanes = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            if (i == 0 || starts.contains(i)) {
                lanes.add(new ArrayList<>());
            }
            lanes.get(lanes.size() - 1).add(entries.get(i).source);
        }
        return lanes;
    }

    private static String commonestKind(PlannedFile file) {
        return Collections.max(
                        file.survey().groups.entrySet(),
                        Comparator.comparingLong(group -> group.getValue().events()))
                .getKey()
                .toString();
    }
}
