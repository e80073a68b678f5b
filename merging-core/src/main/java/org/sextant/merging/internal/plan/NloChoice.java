package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.io.internal.header.PowhegCard;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.scheme.Slice;
import org.sextant.merging.internal.survey.EventTraits;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.NloRules;

/** Checks that NLO and tree-level samples belong together, settles K, and says what role each file plays. */
final class NloChoice {
    /** Real K factors lie well within this factor of one; gluon fusion's is about 2.3. */
    private static final double LARGEST_K = 3.5;

    private static final double SMALLEST_K = 0.6;

    /** A generation cut on the Born acts before POWHEG's emission, which moves events across it. */
    private static final double SAFE_BORN_CUT = 0.5;

    private final NloSamples nlo;
    private final List<Ladder> ladders;
    private final RunSettings settings;
    private final Notes notes;
    private final int highest;

    /** Throws an {@link InputException} if a sample that the scheme needs is missing. */
    NloChoice(NloSamples nlo, List<Ladder> ladders, RunSettings settings, Notes notes) {
        this.nlo = nlo;
        this.ladders = ladders;
        this.settings = settings;
        this.notes = notes;
        highest = ladders.stream()
                .mapToInt(ladder -> jets(ladder, true).stream().reduce(-1, Math::max))
                .max()
                .orElse(-1);
        if (highest >= 0) {
            ladders.forEach(this::requireSamples);
        } else if (settings.nloScale().isPresent() || settings.kFactor().isPresent()) {
            throw new InputException(
                    (settings.nloScale().isPresent() ? "--nlo-scale" : "--k-factor")
                            + " is for merging with NLO samples, and no file is one",
                    "Add the POWHEG files, or leave the option out.");
        }
    }

    /** Null if the run has no NLO sample. */
    @Nullable
    NloRules rules(List<Sample> used, List<PlannedFile> files, ShowerModel model, MergingRules merging) {
        if (highest < 0) {
            return null;
        }
        List<Sample> withJets = new ArrayList<>();
        for (Sample sample : used) {
            Set<Integer> jets = jetsOf(sample);
            notes.chose(
                    "Role",
                    sample.file().toString(),
                    jets.stream().map(n -> role(sample, n)).collect(Collectors.joining("; ")));
            if (nlo.has(sample) && !jets.contains(0)) {
                withJets.add(sample);
                checkBornCut(sample, merging);
            }
            if (nlo.has(sample) && new PowhegCard(sample.header().provenance()).isOn("bornonly")) {
                notes.warn(sample.file() + " was made with bornonly 1, so its cross section is a leading-order one.");
            }
        }
        double kFactor = kFactor(files);
        if (highest == 0) {
            if (settings.nloScale().isPresent()) {
                notes.warn("--nlo-scale is not used: a 0-jet NLO sample alone needs no scales.");
            }
            return new NloRules(0, kFactor, null);
        }
        HardScales scales = NloScales.of(withJets, used, nlo, model, settings, notes);
        return new NloRules(highest, kFactor, NloRules.FixedOrder.of(scales, model));
    }

    private String role(Sample sample, int jets) {
        if (nlo.has(sample)) {
            return "NLO with " + jets + (jets == 1 ? " jet" : " jets");
        }
        String tree = "tree level with " + jets + (jets == 1 ? " jet, " : " jets, ");
        if (jets == 0) {
            return tree + (settings.kFactor().isPresent() ? "replaced by NLO" : "gives K, and no events");
        }
        return tree + (jets <= highest ? "takes out what the NLO sample's weight counts twice" : "times K");
    }

    private void requireSamples(Ladder ladder) {
        if (ladder.hasJetsInDecays()) {
            throw new InputException(
                    "NLO merging cannot take extra jets in decays, and '" + ladder.process() + "' has some",
                    "Use samples whose extra jets and whose POWHEG emission come from production.");
        }
        Set<Integer> atNlo = jets(ladder, true);
        Set<Integer> atTreeLevel = jets(ladder, false);
        for (int jets = 0; jets <= Math.max(1, highest); jets++) {
            if (jets <= highest && !atNlo.contains(jets)) {
                missing(ladder, "NLO", jets, "every process needs one for each number of jets from 0 to " + highest);
            }
            if (jets > 0 && !atTreeLevel.contains(jets)) {
                missing(
                        ladder,
                        "tree-level",
                        jets,
                        jets <= highest
                                ? "it takes out the term that the " + jets
                                        + "-jet NLO sample would otherwise count twice"
                                : "without it there is nothing to merge with");
            }
        }
    }

    /** A rare channel of a file with many can be absent by chance. */
    private void missing(Ladder ladder, String order, int jets, String why) {
        String cause = "the " + order + " " + jets + "-jet sample of '" + ladder.process() + "' is missing: " + why;
        if (ladder.used().stream().anyMatch(Member::isCommon)) {
            throw new InputException(
                    cause, "Add that sample, and check that all files are of the same process and decays.");
        }
        notes.warn("Among the events read, " + cause + ". That rare channel's cross section is incomplete.");
    }

    private Set<Integer> jets(Ladder ladder, boolean atNlo) {
        return ladder.used().stream()
                .filter(member -> nlo.has(member.sample()) == atNlo)
                .map(ladder::totalJets)
                .collect(Collectors.toSet());
    }

    private Set<Integer> jetsOf(Sample sample) {
        return ladders.stream()
                .flatMap(ladder -> ladder.used().stream()
                        .filter(member -> member.sample().equals(sample))
                        .map(ladder::totalJets))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private void checkBornCut(Sample sample, MergingRules merging) {
        double cut =
                new PowhegCard(sample.header().provenance()).number("bornktmin").orElse(0);
        double lowest = merging.otherScales().stream().reduce(merging.scale().value(), Math::min);
        String remedy = "Choose a merging scale above " + number(cut / SAFE_BORN_CUT) + " GeV, or lower bornktmin.";
        if (cut > lowest) {
            throw new InputException(
                    sample.file(),
                    "the merging scale, " + number(lowest) + " GeV, is below the sample's own cut, bornktmin = "
                            + number(cut) + " GeV",
                    remedy);
        }
        if (cut >= SAFE_BORN_CUT * lowest) {
            notes.warn(sample.file() + " has bornktmin = " + number(cut) + " GeV, near the merging scale of "
                    + number(lowest)
                    + " GeV. Events that POWHEG's emission would have lifted from below that cut are missing. "
                    + remedy);
        }
    }

    /** The 0-jet NLO cross section over the tree-level one. */
    private double kFactor(List<PlannedFile> files) {
        double atTreeLevel = bornPb(files, SampleRole.TREE_LEVEL);
        double ratio = atTreeLevel == 0 ? 1 : bornPb(files, SampleRole.POWHEG) / atTreeLevel;
        if (!(ratio > SMALLEST_K && ratio < LARGEST_K)) {
            notes.warn("The 0-jet NLO cross section is " + number(ratio) + " times the tree-level one, which no NLO"
                    + " correction explains. Check that the samples have the same cuts, decays and parameters.");
        }
        double k = settings.kFactor().orElse(ratio);
        notes.chose(
                "K",
                number(k),
                settings.kFactor().isPresent()
                        ? "given"
                        : atTreeLevel == 0
                                ? "no tree-level 0-jet sample gives another"
                                : "NLO over tree level, with 0 jets");
        return k;
    }

    private static double bornPb(List<PlannedFile> files, SampleRole role) {
        double sum = 0;
        for (PlannedFile file : files) {
            Survey survey = file.survey();
            for (Map.Entry<Signature, EventTraits> kind : survey.traits.entrySet()) {
                Slice slice = file.slices().get(kind.getKey());
                if (file.role() == role && slice != null && slice.jets() == 0) {
                    sum += slice.share()
                            * file.total().crossSectionPb()
                            * kind.getValue().weights().sum()
                            / survey.weights.getSum();
                }
            }
        }
        return sum;
    }
}
