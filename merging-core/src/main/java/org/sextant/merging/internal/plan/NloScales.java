package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.header.PowhegCard;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.HardScales;

/**
 * Finds the scales and the coupling of the hard process of NLO samples with jets. POWHEG's events do not hold them:
 * SCALUP and AQCDUP belong to the emission.
 */
final class NloScales {
    /** Scales that differ by less than this share are the same, such as two values of the W's mass. */
    private static final double SAME = 0.01;

    private NloScales() {}

    /** The samples with jets must share their scales. Of the others in the run, those that differ are warned of. */
    static HardScales of(
            List<Sample> withJets,
            List<Sample> all,
            NloSamples nlo,
            ShowerModel model,
            RunSettings settings,
            Notes notes) {
        Sample first = withJets.get(0);
        HardScales scales = scalesOf(first, settings, notes);
        for (Sample other : withJets.subList(1, withJets.size())) {
            HardScales own = scalesOf(other, settings, notes);
            if (differ(own.muR(), scales.muR()) || differ(own.muF(), scales.muF())) {
                throw new InputException(
                        other.file(),
                        "its scales, " + describe(own) + ", are not those of " + first.file() + ", " + describe(scales),
                        "Generate the NLO samples with jets at the same scales.");
            }
        }
        for (Sample sample : all) {
            boolean alike = withJets.contains(sample)
                    || (nlo.has(sample) ? bornIsAlike(sample, first) : isFixedAt(sample, scales.muF()));
            if (!alike) {
                notes.warn(sample.file() + " was not made at the scales of " + first.file() + ", " + describe(scales)
                        + ". The difference is beyond NLO, but it shows as a step at the merging scale.");
            }
        }
        double alphaS = coupling(scales.muR(), first, nlo.treeLevel(all), model, notes);
        notes.chose(
                "NLO scales",
                describe(scales) + ", alpha_s = " + number(alphaS),
                settings.nloScale().isPresent() ? "given, times the card's factors" : "from POWHEG's card");
        return new HardScales(scales.muR(), scales.muF(), alphaS);
    }

    private static HardScales scalesOf(Sample sample, RunSettings settings, Notes notes) {
        PowhegCard card = new PowhegCard(sample.header().provenance());
        OptionalDouble stated = centralScale(card);
        if (stated.isEmpty() && settings.nloScale().isEmpty()) {
            throw new InputException(
                    sample.file(),
                    "its card does not give one fixed scale for the hard process, and POWHEG's events do not hold it",
                    "Give the central scale with --nlo-scale GEV. If it varies, a typical value is right up to terms"
                            + " in the logarithm of their ratio.");
        }
        double central = settings.nloScale().orElseGet(stated::getAsDouble);
        if (stated.isPresent() && differ(central, stated.getAsDouble())) {
            notes.warn("--nlo-scale is " + number(central) + " GeV, but the card of " + sample.file() + " gives "
                    + number(stated.getAsDouble()) + " GeV. A wrong scale spoils the NLO accuracy.");
        } else if (card.isOn("runningscales") || card.isOn("runningscale")) {
            notes.warn(sample.file() + " has a running scale, for which --nlo-scale stands. The result is accurate to"
                    + " NLO only where the two are close.");
        }
        return new HardScales(central * factor(card, "renscfact"), central * factor(card, "facscfact"), 0);
    }

    /**
     * The programs for a W or a Z with a jet take the boson's mass, unless runningscales is on. For the W that is known
     * to be the default. Other programs give these keys other meanings.
     */
    private static OptionalDouble centralScale(PowhegCard card) {
        boolean isW = card.number("idvecbos").isPresent();
        boolean isZ = !isW && card.number("vdecaymode").isPresent();
        boolean fixed = card.number("runningscales").orElse(isW ? 0 : 1) == 0 && !card.isOn("runningscale");
        OptionalDouble mass = card.number(isW ? "Wmass" : "Zmass");
        return fixed && (isW || isZ) && mass.orElse(0) > 0 ? mass : OptionalDouble.empty();
    }

    /** POWHEG takes a factor that is not positive as not given. */
    private static double factor(PowhegCard card, String key) {
        double factor = card.number(key).orElse(1);
        return factor > 0 ? factor : 1;
    }

    /** The 0-jet programs for a W or a Z take the lepton pair's mass by default, which is nearly the boson's. */
    private static boolean bornIsAlike(Sample born, Sample withJets) {
        PowhegCard own = new PowhegCard(born.header().provenance());
        PowhegCard other = new PowhegCard(withJets.header().provenance());
        return Stream.of("renscfact", "facscfact").noneMatch(key -> differ(factor(own, key), factor(other, key)));
    }

    private static boolean isFixedAt(Sample sample, double muF) {
        return !differ(sample.survey().scales.getMin(), muF)
                && !differ(sample.survey().scales.getMax(), muF);
    }

    /**
     * POWHEG takes alpha_s from its PDF set. If another set stands in for that, a tree-level sample with the same set
     * knows the value, and the stand-in gives only the running.
     */
    private static double coupling(double muR, Sample sample, List<Sample> treeLevel, ShowerModel model, Notes notes) {
        BeamDensities densities = model.densities();
        if (densities == null) {
            throw new InputException(
                    sample.file(),
                    "with no hadron beam, no PDF set tells the coupling of its hard process",
                    "Merge the 0-jet NLO sample alone with the tree-level ones.");
        }
        PartonDensities set = densities.proton();
        if (PdfChoice.isOwn(set, sample)) {
            return HardScales.powhegCoupling(set, muR);
        }
        for (Sample tree : treeLevel) {
            double scale = tree.survey().scales.getMax();
            double atScale = tree.survey().traits.values().stream()
                    .mapToDouble(traits -> traits.couplings().getMin())
                    .min()
                    .orElse(0);
            if (PdfChoice.idsIn(tree.header()).equals(PdfChoice.idsIn(sample.header()))
                    && atScale > Event.LEAST_ALPHA_S
                    && scale > 0) {
                return atScale * set.alphaS(muR * muR) / set.alphaS(scale * scale);
            }
        }
        notes.warn("The coupling of " + sample.file() + " is taken from " + set.name() + ", which is not its PDF set."
                + " Install its own, or its cross section is off by the ratio of the two couplings.");
        return HardScales.powhegCoupling(set, muR);
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > SAME * Math.max(a, b);
    }

    private static String describe(HardScales scales) {
        return "mu_R = " + number(scales.muR()) + " and mu_F = " + number(scales.muF()) + " GeV";
    }
}
