package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.cuts.MeasuredParticles;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.MergingScale;

/** Settles the merging scale and its measure, from the user's settings and MadGraph's run cards. */
final class ScaleChoice {
    private static final String CARD = "from the run card";
    private static final String GIVEN = "given";

    private ScaleChoice() {}

    /** The samples are those with extra jets, whose cuts matter; all of them if there is none. */
    static MergingRules rules(List<Sample> samples, int flavours, RunSettings settings, Notes notes) {
        Sample tightest = samples.stream()
                .max(Comparator.comparingDouble(sample -> cuts(sample).ktdurham()))
                .orElseThrow();
        GenerationCuts cuts = cuts(tightest);
        Optional<XqcutScale> xqcut = XqcutScale.of(samples);
        boolean hasKtCut = cuts.ktdurham() > 0 || xqcut.isPresent();
        // A part with no extra jets needs no cut on them. MadGraph's other parts then usually have ktdurham.
        boolean expectsKtCut = settings.isPart()
                && !tightest.header().runCard().isEmpty()
                && cuts.describe().isEmpty();
        boolean longitudinal = (hasKtCut || expectsKtCut)
                ? cuts.longitudinal()
                : tightest.header().beams().hasHadron();
        ScaleDefinition definition =
                settings.scaleDefinition().orElse(hasKtCut || expectsKtCut ? ScaleDefinition.KT : ScaleDefinition.PT);
        String byDefault = expectsKtCut ? "assumed for a part that has no cut on jets" : "the samples state no kT cut";
        notes.chose(
                "Scale definition",
                definition.name().toLowerCase(Locale.ROOT),
                settings.scaleDefinition().isPresent() ? GIVEN : hasKtCut ? CARD : byDefault);
        boolean followsXqcut = xqcut.isPresent() && cuts.ktdurham() == 0;
        double d = settings.dParameter().orElse(followsXqcut ? XqcutScale.D : cuts.dparameter());
        if (definition == ScaleDefinition.KT && longitudinal) {
            if (!tightest.header().beams().hasHadron()) {
                notes.chose("Form of kT", "that of hadron beams", "MadGraph cuts in it where leptons radiate");
            }
            String source = followsXqcut ? "the closest to xqcut's measure" : hasKtCut ? CARD : "default";
            notes.chose("D", number(d), settings.dParameter().isPresent() ? GIVEN : source);
        }
        MeasuredParticles measured =
                definition == ScaleDefinition.KT ? measured(samples, expectsKtCut, notes) : MeasuredParticles.PARTONS;
        boolean sameMeasure = hasKtCut && definition == ScaleDefinition.KT;
        double insideXqcut = xqcut.map(cut -> cut.lowestInside(d)).orElse(0.0);
        double value = settings.mergingScale().orElse(Math.max(cuts.ktdurham(), insideXqcut));
        if (settings.mergingScale().isEmpty() && !sameMeasure) {
            throw new InputException(
                    "there is no default merging scale: "
                            + (hasKtCut
                                    ? "the samples are cut in kT, and the scale definition is "
                                            + definition.name().toLowerCase(Locale.ROOT)
                                    : "the samples state no kT cut"),
                    "Give one with --merging-scale, well above the samples' generation cuts.");
        }
        List<Double> others = settings.mergingScaleVariations();
        double lowest = others.stream().reduce(value, Math::min);
        if (sameMeasure) {
            refuseBelowCut(lowest, tightest);
            xqcut.ifPresent(cut -> cut.check(lowest, d, notes));
        }
        String source = insideXqcut > cuts.ktdurham() ? "the lowest inside xqcut, " : "the samples' kT cut, ";
        notes.chose(
                "Merging scale", number(value) + " GeV", settings.mergingScale().isPresent() ? GIVEN : source + CARD);
        return new MergingRules(
                new MergingScale(definition, value, d, longitudinal, measured, null),
                flavours,
                settings.trials(),
                others);
    }

    private static void refuseBelowCut(double scale, Sample sample) {
        double cut = cuts(sample).ktdurham();
        if (scale < cut) {
            throw new InputException(
                    sample.file(),
                    "the merging scale, " + number(scale) + " GeV, is below the sample's own cut, ktdurham = "
                            + number(cut) + " GeV",
                    "Jets between the two would be missing. Choose a merging scale of at least " + number(cut) + ".");
        }
    }

    /**
     * The measure must cover every particle that some sample's kT cut covered, or states that pass it would be in no
     * sample. It covers no others, or it would take the samples' events away for the sake of the Born's own particles.
     */
    private static MeasuredParticles measured(List<Sample> samples, boolean expectsKtCut, Notes notes) {
        MeasuredParticles measured = samples.stream()
                .filter(sample -> expectsKtCut
                        || cuts(sample).ktdurham() > 0
                        || cuts(sample).xqcut() > 0)
                .map(sample ->
                        expectsKtCut ? SampleCuts.listed(sample) : cuts(sample).measured())
                .reduce(MeasuredParticles::and)
                .orElse(MeasuredParticles.PARTONS);
        if (samples.stream().anyMatch(sample -> changesTheMeasure(measured, sample))) {
            boolean hasKtdurham = expectsKtCut
                    || samples.stream().anyMatch(sample -> cuts(sample).ktdurham() > 0);
            notes.chose(
                    "kT covers",
                    measured.codes().intStream().mapToObj(ParticleNames::of).collect(Collectors.joining(" ")),
                    (hasKtdurham ? "pdgs_for_merging_cut, " : "the jets of xqcut, ") + CARD);
        }
        return measured;
    }

    /** Whether the hard system of some event has a particle that is treated otherwise than by default. */
    private static boolean changesTheMeasure(MeasuredParticles measured, Sample sample) {
        return sample.survey().groups.entrySet().stream()
                .flatMap(group -> Stream.concat(
                        group.getKey().contents().get(0).others().stream().map(SystemContent.Other::id),
                        group.getValue().census().get(0).heavyQuarks().stream()))
                .anyMatch(id -> measured.covers(id) != MeasuredParticles.PARTONS.covers(id));
    }

    private static GenerationCuts cuts(Sample sample) {
        return SampleCuts.onJets(sample, false);
    }
}
