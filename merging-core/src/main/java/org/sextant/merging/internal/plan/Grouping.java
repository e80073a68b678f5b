package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.FileCombination;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Kinship.Finding;
import org.sextant.merging.internal.plan.Kinship.Verdict;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.EventTraits;
import org.sextant.merging.internal.survey.Sample;

/**
 * Sorts the files that have events of one process and multiplicity into groups. The files of a group are runs of one
 * generation, and are averaged by their numbers of events. The groups add.
 */
final class Grouping {
    /** A file can lack a kind of event by chance if it should have fewer than this. */
    private static final double CAN_BE_MISSED = 10;

    private static final int MOST_NAMED = 3;
    private static final String REMEDY = "If they are parts of one sample, such as slices or channels, pass --add."
            + " If they are runs of the same generation, pass --average.";

    private final Map<Sample, Candidate> candidates = new LinkedHashMap<>();
    private final Map<List<Sample>, Kinship> kinships = new HashMap<>();
    private final Map<Member, Double> shares = new HashMap<>();
    private final Set<List<String>> lines = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final boolean merges;
    private final @Nullable FileCombination wish;

    /** Whether the user's wish holds even where the evidence decides. */
    private final boolean overrules;

    private boolean wishWasNeeded;

    private Grouping(
            Map<Sample, Normalisation> totals, boolean merges, @Nullable FileCombination wish, boolean overrules) {
        totals.forEach((sample, total) -> candidates.put(sample, Candidate.of(sample, total)));
        this.merges = merges;
        this.wish = wish;
        this.overrules = overrules;
    }

    /**
     * Groups the samples, and notes how. The user's wish settles the pairs of files that the evidence leaves open; if
     * it leaves none open, the wish overrules it.
     *
     * @throws InputException if the evidence leaves a pair open, and the user has no wish
     */
    static Grouping of(
            Map<Sample, Normalisation> totals, List<Ladder> ladders, Mode mode, RunSettings settings, Notes notes) {
        FileCombination wish = settings.fileCombination().orElse(null);
        Grouping grouping = new Grouping(totals, mode == Mode.MERGE, wish, false);
        if (mode == Mode.HISTORY) {
            return grouping;
        }
        ladders.forEach(grouping::group);
        if (wish != null && !grouping.wishWasNeeded) {
            grouping = new Grouping(totals, mode == Mode.MERGE, wish, true);
            ladders.forEach(grouping::group);
        }
        if (wish != FileCombination.ADD) {
            grouping.findOverlapsOfProcesses(ladders);
        }
        grouping.lines.forEach(line -> notes.chose(line.get(0), line.get(1), line.get(2)));
        grouping.warnings.forEach(notes::warn);
        return grouping;
    }

    /** A file's own total cross section. */
    Normalisation total(Sample sample) {
        return candidate(sample).total();
    }

    /** A file's part in the average for one kind of event. */
    double share(Member member) {
        return shares.getOrDefault(member, 1.0);
    }

    private void group(Ladder ladder) {
        Map<Signature, List<Sample>> having = new LinkedHashMap<>();
        ladder.used()
                .forEach(member -> having.computeIfAbsent(member.signature(), none -> new ArrayList<>())
                        .add(member.sample()));
        having.forEach(this::group);
    }

    private void group(Signature signature, List<Sample> having) {
        List<List<Sample>> groups = new ArrayList<>();
        Set<String> whyAveraged = new LinkedHashSet<>();
        Set<String> whyAdded = new LinkedHashSet<>();
        for (Sample sample : having) {
            List<Sample> home = null;
            for (List<Sample> group : groups) {
                Finding finding = judge(group.get(0), sample, signature);
                boolean adds = finding.verdict() == Verdict.ADD;
                (adds ? whyAdded : whyAveraged).add(finding.reason());
                if (!adds && home != null) {
                    throw new InputException(
                            sample.file(),
                            "it overlaps both " + home.get(0).file() + " and "
                                    + group.get(0).file() + ", which add",
                            "Give either the slices or the file that spans them.");
                }
                home = adds ? home : group;
            }
            if (home == null) {
                home = new ArrayList<>();
                groups.add(home);
            }
            home.add(sample);
        }
        for (List<Sample> group : groups) {
            average(signature, group);
            if (group.size() > 1) {
                lines.add(List.of("Averaged", names(group, ", "), String.join("; ", whyAveraged)));
            }
        }
        if (groups.size() > 1) {
            String added = shortened(
                    groups.stream()
                            .map(group -> group.get(0).file() + (group.size() > 1 ? " with its group" : ""))
                            .toList(),
                    " + ");
            lines.add(List.of("Added", added, String.join("; ", whyAdded)));
        }
    }

    /**
     * Processes that differ only in the quarks that they name add, though the jets of one may hold those of the other.
     */
    private void findOverlapsOfProcesses(List<Ladder> ladders) {
        Map<Signature, List<Member>> earlier = new HashMap<>();
        for (Ladder ladder : ladders) {
            List<Member> used = ladder.used();
            for (Member member : used) {
                earlier.getOrDefault(member.signature(), List.of()).stream()
                        .filter(other -> warnings.size() < MOST_NAMED && shareFlavours(other, member))
                        .findFirst()
                        .ifPresent(other -> warnings.add(other.sample().file() + " and "
                                + member.sample().file()
                                + " are added as different processes, but both have events with the same quarks,"
                                + " which count twice. Leave those quarks out of the jets, or leave one file out."));
            }
            used.forEach(member -> earlier.computeIfAbsent(member.signature(), none -> new ArrayList<>())
                    .add(member));
        }
    }

    private boolean shareFlavours(Member one, Member other) {
        EventTraits traits = candidate(one.sample()).traits(one.signature());
        return traits.eventsWithFlavoursNotIn(candidate(other.sample()).traits(one.signature()))
                        < traits.weights().events()
                && kinship(one.sample(), other.sample()).about(one.signature()).verdict() != Verdict.ADD;
    }

    private void average(Signature signature, List<Sample> group) {
        long events = Stream.concat(
                        group.stream(),
                        candidates.keySet().stream().filter(sample -> lacksByChance(sample, signature, group)))
                .mapToLong(sample -> sample.survey().events())
                .sum();
        group.forEach(sample -> shares.put(
                new Member(sample, signature), (double) sample.survey().events() / events));
    }

    /**
     * Whether a file is another run of a group's generation that happened to miss a rare channel. It then measures that
     * channel as zero, and belongs in its average.
     */
    private boolean lacksByChance(Sample sample, Signature signature, List<Sample> group) {
        if (sample.survey().groups.containsKey(signature) || (overrules && wish == FileCombination.ADD)) {
            return false;
        }
        return group.stream()
                .anyMatch(other -> (double) new Member(other, signature).events()
                                        * sample.survey().events()
                                < CAN_BE_MISSED * (double) other.survey().events()
                        && !candidate(sample)
                                .total()
                                .differsFrom(candidate(other).total())
                        && kinship(other, sample).about(signature).verdict() == Verdict.AVERAGE);
    }

    /** Never leaves the case open. */
    private Finding judge(Sample one, Sample other, Signature signature) {
        Finding found = kinship(one, other).about(signature);
        String both = one.file() + " and " + other.file();
        if (found.verdict() != Verdict.OPEN && !overrules) {
            if (found.verdict() == Verdict.AVERAGE_UNLIKE) {
                warnings.add(both + " are averaged, because " + found.reason() + ".");
            }
            return found;
        }
        if (wish == null) {
            throw new InputException(
                    "cannot tell whether " + both
                            + " add or average: they have events of one process and multiplicity, and "
                            + found.reason(),
                    REMEDY);
        }
        wishWasNeeded = true;
        boolean adds = wish == FileCombination.ADD;
        if (overrules && adds != (found.verdict() == Verdict.ADD) && warnings.size() < MOST_NAMED) {
            warnings.add(both + " are " + (adds ? "added" : "averaged") + " as asked, though they would "
                    + (adds ? "average" : "add") + " because " + found.reason() + ".");
        }
        return new Finding(adds ? Verdict.ADD : Verdict.AVERAGE, "given");
    }

    private Kinship kinship(Sample one, Sample other) {
        return kinships.computeIfAbsent(
                List.of(one, other), pair -> new Kinship(candidate(one), candidate(other), merges));
    }

    private Candidate candidate(Sample sample) {
        return Objects.requireNonNull(candidates.get(sample));
    }

    private static String names(List<Sample> samples, String between) {
        return shortened(
                samples.stream().map(sample -> sample.file().toString()).toList(), between);
    }

    private static String shortened(List<String> names, String between) {
        return names.size() <= MOST_NAMED + 1
                ? String.join(between, names)
                : String.join(between, names.subList(0, MOST_NAMED)) + between + (names.size() - MOST_NAMED) + " more";
    }
}
