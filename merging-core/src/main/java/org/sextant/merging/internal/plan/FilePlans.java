package org.sextant.merging.internal.plan;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.scheme.Slice;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.Multiplicity;

/** Settles each file's cross section, its part among the files of its kind, and how its events are treated. */
record FilePlans(Mode mode, RunSettings settings, Notes notes) {
    /** Plans the samples in their order. The mends say what a run must do to each event as it reads it. */
    List<PlannedFile> of(List<Sample> used, List<Ladder> ladders, NloSamples nlo, Function<Sample, EventMend> mends) {
        // NLO samples neither add to nor average with the tree-level ones, or with those of another Born.
        Map<Integer, Map<Sample, Normalisation>> totalsByBorn = new LinkedHashMap<>();
        Map<Sample, Excerpt> sources = new HashMap<>();
        for (Sample sample : used) {
            Excerpt source = nlo.has(sample) ? sample.source() : sample.source().withMend(mends.apply(sample));
            Normalisation total = new Normalisation(1, 0);
            if (mode != Mode.HISTORY) {
                CrossSectionChoice.Result chosen = CrossSectionChoice.of(sample);
                chosen.warnings().forEach(notes::warn);
                total = chosen.total();
                source = source.withWeightFactors(chosen.weightFactors());
            }
            sources.put(sample, source);
            totalsByBorn
                    .computeIfAbsent(nlo.bornPartons().getOrDefault(sample, -1), born -> new LinkedHashMap<>())
                    .put(sample, total);
        }
        PlannedFile[] planned = new PlannedFile[used.size()];
        Map<Sample, Integer> places = new HashMap<>();
        used.forEach(sample -> places.put(sample, places.size()));
        for (Map<Sample, Normalisation> totals : totalsByBorn.values()) {
            List<Ladder> own =
                    ladders.stream().map(ladder -> ladder.only(totals.keySet())).toList();
            Grouping grouping = Grouping.of(totals, own, mode, settings, notes);
            Map<Sample, Map<Signature, Slice>> slices = slices(ladders, totals.keySet(), nlo, grouping);
            for (Sample sample : totals.keySet()) {
                int index = Objects.requireNonNull(places.get(sample));
                planned[index] = new PlannedFile(
                        Objects.requireNonNull(sources.get(sample)),
                        index,
                        sample.header(),
                        sample.kind(),
                        sample.survey(),
                        new NamedWeights(sample.header()),
                        grouping.total(sample),
                        slices.getOrDefault(sample, Map.of()));
            }
        }
        return List.of(planned);
    }

    private static Map<Sample, Map<Signature, Slice>> slices(
            List<Ladder> ladders, Set<Sample> samples, NloSamples nlo, Grouping grouping) {
        Map<Sample, Map<Signature, Slice>> slices = new HashMap<>();
        for (Ladder ladder : ladders) {
            Map<Signature, Multiplicity> multiplicities = new HashMap<>();
            for (Member member : ladder.only(samples).used()) {
                Multiplicity multiplicity =
                        multiplicities.computeIfAbsent(member.signature(), kind -> ladder.multiplicityOf(member));
                slices.computeIfAbsent(member.sample(), sample -> new HashMap<>())
                        .put(member.signature(), new Slice(multiplicity, grouping.share(member), nlo.emitted(member)));
            }
        }
        return slices;
    }
}
