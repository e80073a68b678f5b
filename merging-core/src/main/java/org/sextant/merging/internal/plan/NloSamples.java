package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.core.InputException;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.SampleKind;

/**
 * The POWHEG samples of a merged run. A POWHEG event has the partons of its Born and, nearly always, one more. So the
 * Born has one parton fewer than the file's fullest events.
 *
 * @param bornPartons by sample, those of the hard system
 */
record NloSamples(Map<Sample, Integer> bornPartons) {
    /** Only merging treats POWHEG's samples apart. */
    static NloSamples of(Mode mode, List<Sample> samples) {
        Map<Sample, Integer> bornPartons = new LinkedHashMap<>();
        for (Sample sample : samples) {
            if (mode == Mode.MERGE && sample.kind() == SampleKind.POWHEG) {
                IntSummaryStatistics partons = sample.survey().groups.keySet().stream()
                        .mapToInt(signature -> signature.partons().get(0))
                        .summaryStatistics();
                if (partons.getMax() == 0 || partons.getMax() - partons.getMin() > 1) {
                    throw new InputException(
                            sample.file(),
                            "its events have " + partons.getMin() + " to " + partons.getMax()
                                    + " partons, where POWHEG's have those of one Born and at most one more",
                            "Give a file for each Born, as POWHEG wrote it.");
                }
                bornPartons.put(sample, partons.getMax() - 1);
            }
        }
        return new NloSamples(bornPartons);
    }

    boolean isEmpty() {
        return bornPartons.isEmpty();
    }

    boolean has(Sample sample) {
        return bornPartons.containsKey(sample);
    }

    /** The others. */
    List<Sample> treeLevel(List<Sample> samples) {
        List<Sample> tree = samples.stream().filter(sample -> !has(sample)).toList();
        if (tree.isEmpty()) {
            throw new InputException(
                    samples.get(0).file(),
                    "this is a POWHEG sample, and no tree-level sample with extra jets is given to merge it with",
                    "Add the tree-level 1-jet sample and any above it, or use 'sextant shower' for POWHEG alone.");
        }
        return tree;
    }

    /** One for POWHEG's events that have a parton more than their Born, else zero. */
    int emitted(Member member) {
        int partons = member.signature().partons().get(0);
        return partons - bornPartons.getOrDefault(member.sample(), partons);
    }

    /** The census of a sample's events, with the Born of a POWHEG sample counted among them. */
    List<PartonCensus> withBorn(Sample sample, List<PartonCensus> census) {
        List<PartonCensus> changed = new ArrayList<>(census);
        changed.set(
                0,
                census.get(0)
                        .withLeastPartons(
                                bornPartons.getOrDefault(sample, census.get(0).leastPartons())));
        return changed;
    }
}
