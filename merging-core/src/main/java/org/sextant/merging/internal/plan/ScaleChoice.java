package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.MergingScale;

/** Settles the merging scale and the jets' flavours, from the user's settings and MadGraph's run cards. */
final class ScaleChoice {
    private static final String CARD = "from the run card";
    private static final String GIVEN = "given";

    private ScaleChoice() {}

    /** The samples are those with extra jets, whose cuts matter; all of them if there is none. */
    static MergingRules rules(List<Sample> samples, RunSettings settings, Notes notes) {
        Sample tightest = samples.stream()
                .max(Comparator.comparingDouble(sample -> cuts(sample).ktdurham()))
                .orElseThrow();
        GenerationCuts cuts = cuts(tightest);
        boolean hasKtCut = cuts.ktdurham() > 0;
        boolean hadrons = tightest.header().beams().hasHadron();
        ScaleDefinition definition =
                settings.scaleDefinition().orElse(hasKtCut ? ScaleDefinition.KT : ScaleDefinition.PT);
        notes.chose(
                "Scale definition",
                definition.name().toLowerCase(Locale.ROOT),
                settings.scaleDefinition().isPresent() ? GIVEN : hasKtCut ? CARD : "the samples state no kT cut");
        double d = settings.dParameter().orElse(cuts.dparameter());
        if (definition == ScaleDefinition.KT && hadrons) {
            notes.chose("D", number(d), settings.dParameter().isPresent() ? GIVEN : hasKtCut ? CARD : "default");
        }
        boolean sameMeasure = hasKtCut && definition == ScaleDefinition.KT;
        double value = settings.mergingScale().orElse(cuts.ktdurham());
        if (settings.mergingScale().isEmpty() && !sameMeasure) {
            throw new InputException(
                    "there is no default merging scale: "
                            + (hasKtCut ? "the samples are cut in kT, not in pT" : "the samples state no kT cut"),
                    "Give one with --merging-scale, well above the samples' generation cuts.");
        }
        List<Double> others = settings.mergingScaleVariations();
        double lowest = others.stream().reduce(value, Math::min);
        if (sameMeasure && lowest < cuts.ktdurham()) {
            throw new InputException(
                    tightest.file(),
                    "the merging scale, " + number(lowest) + " GeV, is below the sample's own cut, ktdurham = "
                            + number(cuts.ktdurham()) + " GeV",
                    "Jets between the two would be missing. Choose a merging scale of at least "
                            + number(cuts.ktdurham()) + ".");
        }
        notes.chose(
                "Merging scale",
                number(value) + " GeV",
                settings.mergingScale().isPresent() ? GIVEN : "the samples' kT cut, " + CARD);
        return new MergingRules(
                new MergingScale(definition, value, d, hadrons),
                jetFlavours(samples, settings, notes),
                settings.trials(),
                others);
    }

    static int jetFlavours(List<Sample> samples, RunSettings settings, Notes notes) {
        double fromCards = samples.stream()
                .flatMapToDouble(sample -> sample.header().runCard().number("maxjetflavor").stream())
                .max()
                .orElse(5);
        int flavours = settings.jetFlavours().orElse((int) Math.min(5, fromCards));
        if (flavours < 5) {
            notes.chose("Jet flavours", number(flavours), settings.jetFlavours().isPresent() ? GIVEN : CARD);
        }
        return flavours;
    }

    private static GenerationCuts cuts(Sample sample) {
        return CardCuts.of(sample.header().runCard());
    }
}
