package org.sextant.merging.internal.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.merging.FileCombination;
import org.sextant.merging.internal.plan.FileShares;
import org.sextant.merging.internal.sums.Ledger;

/** Adds up the summaries of a run's shards, or of a merging's parts. */
public final class Combination {
    /** The shards that agree on what was run. */
    private static final class Group {
        final Map<String, String> identity;
        final int count;
        final SortedMap<Integer, List<Path>> filesByIndex = new TreeMap<>();
        final Ledger ledger = new Ledger();

        /** Those of the lowest shard, since the paths in them may differ. */
        RunFacts facts;

        Group(ShardFile first) {
            identity = first.identity();
            count = first.shard().count();
            facts = first.facts();
        }

        void add(Path file, ShardFile shard) {
            filesByIndex
                    .computeIfAbsent(shard.shard().index(), absent -> new ArrayList<>())
                    .add(file);
            if (filesByIndex.firstKey() == shard.shard().index()) {
                facts = shard.facts();
            }
            try {
                ledger.add(shard.ledger());
            } catch (IllegalArgumentException e) {
                throw new InputException(file, "the summary is damaged: " + e.getMessage(), "Run that shard again.");
            }
        }
    }

    private Combination() {}

    /** The result that a single run gives. An {@link InputException} names every shard that stands in the way. */
    public static Summary of(List<Path> summaries) {
        return of(summaries, Optional.empty());
    }

    /** The same, given what is done with several parts of one multiplicity. */
    public static Summary of(List<Path> summaries, Optional<FileCombination> ofParts) {
        if (summaries.isEmpty()) {
            throw new InputException("there is no summary to combine", "Give the summary of each shard.");
        }
        Map<Map<String, String>, Group> groups = new LinkedHashMap<>();
        for (Path file : summaries) {
            ShardFile shard = ShardFile.read(file);
            groups.computeIfAbsent(shard.identity(), absent -> new Group(shard)).add(file, shard);
        }
        // How the events were dealt out leaves no trace in their sum.
        groups.values().forEach(group -> group.facts.settings().remove(FileShares.WHOLE_FILES));
        if (groups.values().stream().anyMatch(group -> group.facts.isPart())) {
            return ofParts(groups.values(), ofParts);
        }
        Group run = Collections.max(groups.values(), Comparator.comparingInt(group -> group.filesByIndex.size()));
        List<String> faults = missingOrDoubled(run);
        groups.remove(run.identity);
        groups.values().forEach(other -> addStrangers(run, other, faults));
        if (!faults.isEmpty()) {
            throw new InputException(
                    "the shards do not make up one run:\n    " + String.join("\n    ", faults),
                    "Give each shard once. Run those that are missing with the files and options of the others.");
        }
        return new Summary(run.facts, run.ledger, null);
    }

    private static Summary ofParts(Collection<Group> groups, Optional<FileCombination> how) {
        List<Job> jobs = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Group group : groups) {
            Job job = new Job(group.filesByIndex.values().iterator().next().get(0), group.facts, group.ledger);
            if (group.facts.isPart()) {
                jobs.add(job);
                missingOrDoubled(group).stream()
                        .map(fault -> "the " + job.jets() + "-jet part"
                                + (group.count == 1 ? fault.replace("shard 1/1", "") : "'s " + fault))
                        .forEach(faults::add);
            } else {
                faults.add(job + " is from a run without --part");
            }
        }
        return Parts.combine(jobs, how, faults);
    }

    private static List<String> missingOrDoubled(Group run) {
        List<String> faults = new ArrayList<>();
        addMissing(run, faults);
        run.filesByIndex.forEach((index, files) -> {
            if (files.size() > 1) {
                faults.add("shard " + index + "/" + run.count + " is doubled: "
                        + files.stream().map(Path::toString).collect(Collectors.joining(" and ")));
            }
        });
        return faults;
    }

    private static void addMissing(Group run, List<String> faults) {
        List<Integer> bounds = new ArrayList<>(run.filesByIndex.keySet());
        bounds.add(run.count + 1);
        int next = 1;
        for (int present : bounds) {
            if (present == next + 1) {
                faults.add("shard " + next + "/" + run.count + " is missing");
            } else if (present > next) {
                faults.add("shards " + next + "/" + run.count + (present == next + 2 ? " and " : " to ") + (present - 1)
                        + "/" + run.count + " are missing");
            }
            next = present + 1;
        }
    }

    private static void addStrangers(Group run, Group other, List<String> faults) {
        String difference = difference(run.identity, other.identity);
        other.filesByIndex.forEach((index, files) -> files.forEach(file ->
                faults.add(file + " (shard " + index + "/" + other.count + ") is from another run: " + difference)));
    }

    /** The first way in which a stranger's identity differs from the usual one, in words. */
    static String difference(Map<String, String> usual, Map<String, String> stranger) {
        String key = Stream.concat(usual.keySet().stream(), stranger.keySet().stream())
                .filter(name -> !Objects.equals(usual.get(name), stranger.get(name)))
                .min(Comparator.comparing(name -> name.endsWith("weightDecade")))
                .orElseThrow();
        return "its " + key + " is " + stranger.getOrDefault(key, "not set") + ", and the others' is "
                + usual.getOrDefault(key, "not set");
    }
}
