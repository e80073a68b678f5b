package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.process.ProcessInference;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Signature;
import org.sextant.merging.internal.survey.Survey.Group;

/**
 * The events of one Born process, at all multiplicities.
 *
 * @param members where they are: a file and a signature in it
 */
record Family(ProcessInference inference, List<Member> members) {
    /** A flavour that this many events of a file all have is taken to be named by the process. */
    private static final int EVENTS_TO_NAME_A_FLAVOUR = 30;

    record Member(Sample sample, Signature signature) {}

    private record Key(List<SystemContent> contents, List<List<Integer>> namedQuarks) {}

    /** Sorts the events of all files into families, by their content and the quarks that their process names. */
    static List<Family> of(List<Sample> samples, Beams beams, QuarkMasses masses) {
        Map<Key, Family> families = new LinkedHashMap<>();
        for (Sample sample : samples) {
            Map<List<SystemContent>, Group> byContent = new LinkedHashMap<>();
            sample.survey().groups.forEach((key, group) -> byContent.merge(key.contents(), group, Group::and));
            byContent.forEach((contents, group) -> {
                List<PartonCensus> census = IntStream.range(0, contents.size())
                        .mapToObj(system -> withNamedQuarks(group, system, masses))
                        .toList();
                List<Member> members = sample.survey().groups.keySet().stream()
                        .filter(signature -> signature.contents().equals(contents))
                        .map(signature -> new Member(sample, signature))
                        .toList();
                families.merge(
                        new Key(
                                contents,
                                census.stream().map(PartonCensus::heavyQuarks).toList()),
                        new Family(new ProcessInference(beams, contents, census), members),
                        Family::and);
            });
        }
        return List.copyOf(families.values());
    }

    /** In a decay only pairs are named: no clustering can remove a lone flavour. */
    private static PartonCensus withNamedQuarks(Group group, int system, QuarkMasses masses) {
        List<Integer> always = group.census().get(system).heavyQuarks();
        List<Integer> named = always.stream()
                .filter(id -> group.events() >= EVENTS_TO_NAME_A_FLAVOUR
                        || (Math.abs(id) == Pdg.BOTTOM && masses.bottom() > 0))
                .filter(id -> system == 0 || always.contains(-id))
                .toList();
        return group.census().get(system).withHeavyQuarks(named);
    }

    private Family and(Family other) {
        List<Member> all = new ArrayList<>(members);
        all.addAll(other.members);
        List<PartonCensus> census = PartonCensus.combine(inference.census(), other.inference.census());
        return new Family(new ProcessInference(inference.beams(), inference.contents(), census), all);
    }
}
