package org.sextant.merging.internal.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.merging.FileCombination;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.plan.Normalisation;
import org.sextant.merging.internal.plan.PartChoice;
import org.sextant.merging.internal.sums.Ledger;

/**
 * Adds up the parts of a merging, each of which is one multiplicity. Several jobs of one multiplicity are averaged by
 * their numbers of events if they are runs of one generation.
 */
final class Parts {
    /** The settings that each job may choose for itself, or that follow from its own events. */
    private static final List<String> OWN_SETTINGS = List.of(
            PartChoice.KEY,
            "process",
            "maxEvents",
            "events",
            "unweight",
            "passes",
            "trials",
            "dynamicScales",
            "fileCombination");

    private final List<Job> jobs;
    private final Optional<FileCombination> given;
    private final List<String> faults;
    private final Map<Integer, Long> eventsByJets = new HashMap<>();

    private Parts(List<Job> jobs, Optional<FileCombination> given, List<String> faults) {
        this.jobs = jobs.stream()
                .sorted(Comparator.comparingInt(Job::jets)
                        .thenComparing(job -> job.facts().checksums().toString()))
                .toList();
        this.given = given;
        this.faults = faults;
    }

    /**
     * The result of the whole merging.
     *
     * @param given what is done with jobs of one multiplicity, if the user says
     * @param faults those that were found in the jobs' shards
     */
    static Summary combine(List<Job> jobs, Optional<FileCombination> given, List<String> faults) {
        Parts parts = new Parts(jobs, given, new ArrayList<>(faults));
        parts.check();
        return parts.sum();
    }

    private void check() {
        Map<Map<String, String>, List<Job>> runs =
                jobs.stream().collect(Collectors.groupingBy(Parts::identity, LinkedHashMap::new, Collectors.toList()));
        Map.Entry<Map<String, String>, List<Job>> run = Collections.max(
                runs.entrySet(),
                Comparator.comparingInt(entry -> entry.getValue().size()));
        runs.forEach((identity, others) -> {
            if (!identity.equals(run.getKey())) {
                others.forEach(job -> faults.add(job + " (the " + job.jets() + "-jet part) is from another merging: "
                        + Combination.difference(run.getKey(), identity)));
            }
        });
        IntStream.rangeClosed(0, run.getValue().get(0).facts().highestJets())
                .filter(jets -> withJets(jets).isEmpty())
                .forEach(jets -> faults.add("the " + jets + "-jet part is missing"));
        Map<String, Job> byEvents = new HashMap<>();
        for (Job job : jobs) {
            job.facts().checksums().stream()
                    .flatMap(checksum -> Stream.ofNullable(byEvents.putIfAbsent(checksum, job)))
                    .filter(earlier -> !earlier.equals(job))
                    .findFirst()
                    .ifPresent(earlier -> faults.add("the " + job.jets() + "-jet part is doubled: " + earlier + " and "
                            + job + " have the same events"));
        }
        if (!faults.isEmpty()) {
            throw new InputException(
                    "the parts do not make up one merging:\n    " + String.join("\n    ", faults),
                    "Give each part once. Run those that are missing with --part and the options of the others.");
        }
    }

    private static Map<String, String> identity(Job job) {
        Map<String, String> identity = new LinkedHashMap<>(ShardFile.identityOfSettings(job.facts()));
        identity.keySet()
                .removeIf(key -> key.endsWith("weightDecade")
                        || OWN_SETTINGS.stream().anyMatch(own -> key.matches("setting " + own + "(\\..*)?")));
        identity.put("process", Json.get(job.part(), "process").getAsString());
        return identity;
    }

    private List<Job> withJets(int jets) {
        return jobs.stream().filter(job -> job.jets() == jets).toList();
    }

    private Summary sum() {
        RunFacts first = jobs.get(0).facts();
        Booking booking = first.booking();
        JsonObject settings = first.settings().deepCopy();
        Stream.of(PartChoice.KEY, "maxEvents", "events", "unweight").forEach(settings::remove);
        JsonArray described = new JsonArray();
        settings.add(RunFacts.PARTS, described);
        Ledger ledger = new Ledger();
        int filesBefore = 0;
        for (Job job : jobs) {
            double share = shareOf(job);
            PartSums.add(job, filesBefore, share, booking, ledger);
            described.add(describe(job, share));
            filesBefore += job.facts().files().size();
        }
        RunFacts facts = new RunFacts(
                first.version(),
                first.command(),
                first.seed(),
                settings,
                all(RunFacts::files).toList(),
                first.highestJets(),
                first.weightNames(),
                Stream.concat(all(RunFacts::warnings).distinct(), warnings().stream())
                        .toList(),
                all(each -> List.of(each.cuts().split("; ", -1)))
                        .filter(cuts -> !cuts.isEmpty())
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining("; ")),
                all(RunFacts::checksums).toList(),
                booking);
        return new Summary(facts, ledger, null);
    }

    private <T> Stream<T> all(Function<RunFacts, List<T>> list) {
        return jobs.stream().flatMap(job -> list.apply(job.facts()).stream());
    }

    /** What a job's weights are multiplied by in the whole. */
    private double shareOf(Job job) {
        List<Job> alike = withJets(job.jets());
        if (alike.size() == 1 || given.equals(Optional.of(FileCombination.ADD))) {
            return 1;
        }
        if (given.isEmpty()) {
            requireOneGeneration(alike.get(0), job);
        }
        return (double) job.events()
                / (double) eventsByJets.computeIfAbsent(
                        job.jets(),
                        jets -> alike.stream().mapToLong(Job::events).sum());
    }

    private static void requireOneGeneration(Job one, Job other) {
        String cards = Json.get(one.part(), "cards").getAsString();
        String doubt = cards.isEmpty()
                ? "their files have no run card"
                : !cards.equals(Json.get(other.part(), "cards").getAsString())
                        ? "their files' cards differ"
                        : input(one).differsFrom(input(other)) ? "their files' cross sections differ" : "";
        if (!doubt.isEmpty() && !Objects.equals(one, other)) {
            throw new InputException(
                    one + " and " + other + " are both " + one.jets() + "-jet parts, and " + doubt,
                    "Give --average if they are independent runs of one generation, or --add if they are slices or"
                            + " channels of it.");
        }
    }

    private static Normalisation input(Job job) {
        RunFacts.Input file = job.facts().files().get(0);
        return new Normalisation(file.crossSectionPb(), file.errorPb());
    }

    private static JsonObject describe(Job job, double share) {
        JsonObject json = new JsonObject();
        json.addProperty("summary", job.summary().toString());
        json.addProperty("jets", job.jets());
        json.addProperty("share", share);
        json.addProperty("seed", job.facts().seed());
        json.addProperty("passes", job.facts().passes());
        json.addProperty("files", job.facts().files().size());
        return json;
    }

    private List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (jobs.stream()
                        .map(job -> job.facts().settings().get("dynamicScales"))
                        .distinct()
                        .count()
                > 1) {
            warnings.add("The events of some parts have a fixed scale, and those of others a dynamic one. A single run"
                    + " would give all a dynamic one, so its weights would differ a little.");
        }
        if (jobs.stream()
                        .map(job -> job.jets() + " " + job.facts().seed())
                        .distinct()
                        .count()
                < jobs.size()) {
            warnings.add("Jobs of one multiplicity were given the same --seed, so their showers are correlated and the"
                    + " errors are too small. Leave the seed out, or give each job its own.");
        }
        Map<Integer, Set<String>> bornCuts = jobs.stream()
                .collect(Collectors.groupingBy(
                        Job::jets,
                        TreeMap::new,
                        Collectors.mapping(
                                job -> Json.get(job.part(), "bornCuts").getAsString(),
                                Collectors.toCollection(TreeSet::new))));
        if (Set.copyOf(bornCuts.values()).size() > 1) {
            warnings.add("The cuts on the Born differ between the parts, which by their jets have " + bornCuts
                    + ". Unless these are slices of one range, the result is too high or too low where they differ.");
        }
        return warnings;
    }
}
