package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.process.ProcessInference;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey.Group;

/**
 * The events of one Born process, at all multiplicities.
 *
 * @param members where they are: a file and a signature in it
 * @param nlo the run's NLO samples, whose events count as their Born
 */
record ProcessFamily(ProcessInference inference, List<Member> members, NloSamples nlo) {
    /** A flavour that this many events of a file all have is taken to be named by the process. */
    private static final int EVENTS_TO_NAME_A_FLAVOUR = 30;

    record Member(Sample sample, Signature signature) {
        long events() {
            return Objects.requireNonNull(sample.survey().groups.get(signature)).events();
        }

        /** Whether these are more than 1% of their file's events. */
        boolean isCommon() {
            return 100 * events() > sample.survey().events();
        }
    }

    private record Key(List<SystemContent> contents, List<List<Integer>> namedQuarks) {}

    /** The events of one file that have one content. */
    private record Part(Sample sample, List<SystemContent> contents, Group group) {
        /** The c and b quarks that each system always has. In a decay only pairs count: a lone flavour stays anyway. */
        List<List<Integer>> constantQuarks() {
            return IntStream.range(0, contents.size())
                    .mapToObj(system -> {
                        List<Integer> always = group.census().get(system).heavyQuarks();
                        return always.stream()
                                .filter(id -> system == 0 || always.contains(-id))
                                .toList();
                    })
                    .toList();
        }

        boolean has(List<List<Integer>> quarks) {
            return IntStream.range(0, quarks.size())
                    .allMatch(system -> constantQuarks().get(system).containsAll(quarks.get(system)));
        }
    }

    /** Sorts the events of all files into families, by their content and the quarks that their process names. */
    static List<ProcessFamily> of(List<Sample> samples, NloSamples nlo, Beams beams, QuarkMasses masses) {
        List<Part> parts = new ArrayList<>();
        for (Sample sample : samples) {
            Map<List<SystemContent>, Group> byContent = new LinkedHashMap<>();
            sample.survey().groups.forEach((key, group) -> byContent.merge(key.contents(), group, Group::and));
            byContent.forEach((contents, group) -> parts.add(new Part(sample, contents, group)));
        }
        Map<Key, ProcessFamily> families = new LinkedHashMap<>();
        for (Part part : parts) {
            List<List<Integer>> named = namedQuarks(part, parts, masses);
            List<PartonCensus> census = IntStream.range(0, named.size())
                    .mapToObj(system -> part.group.census().get(system).withHeavyQuarks(named.get(system)))
                    .toList();
            List<Member> members = part.sample.survey().groups.keySet().stream()
                    .filter(signature -> signature.contents().equals(part.contents))
                    .map(signature -> new Member(part.sample, signature))
                    .toList();
            families.merge(
                    new Key(part.contents, named),
                    new ProcessFamily(
                            new ProcessInference(beams, part.contents, nlo.withBorn(part.sample, census)),
                            members,
                            nlo),
                    ProcessFamily::and);
        }
        return List.copyOf(families.values());
    }

    /**
     * A part with too few events to tell follows a larger one of the same content. If there is none, only a massive b
     * that all such events have is named.
     */
    private static List<List<Integer>> namedQuarks(Part part, List<Part> parts, QuarkMasses masses) {
        List<Part> alike = parts.stream()
                .filter(other -> other.contents.equals(part.contents))
                .toList();
        return Stream.concat(Stream.of(part), alike.stream())
                .filter(other -> other.group.events() >= EVENTS_TO_NAME_A_FLAVOUR)
                .map(Part::constantQuarks)
                .filter(part::has)
                .findFirst()
                .orElseGet(() -> alike.stream()
                        .reduce((a, b) -> new Part(a.sample, a.contents, a.group.and(b.group)))
                        .orElseThrow()
                        .constantQuarks()
                        .stream()
                        .map(quarks -> quarks.stream()
                                .filter(id -> Math.abs(id) == Pdg.BOTTOM && masses.bottom() > 0)
                                .toList())
                        .toList());
    }

    private ProcessFamily and(ProcessFamily other) {
        List<Member> all = new ArrayList<>(members);
        all.addAll(other.members);
        List<PartonCensus> census = PartonCensus.combine(inference.census(), other.inference.census());
        return new ProcessFamily(new ProcessInference(inference.beams(), inference.contents(), census), all, nlo);
    }
}
