package org.sextant.merging.internal.plan;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.cuts.CutSpecies;
import org.sextant.merging.internal.cuts.MeasuredParticles;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.process.ProcessParser;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.weight.MergingScale;

/** A run that is one multiplicity of a merging. It cannot see the others, so the user says what they are. */
public final class PartChoice {
    /** Of a part's entry among the settings of its summary. */
    public static final String KEY = "part";

    /** The settings of a run card that differ between runs of one gridpack. */
    private static final String OWN_TO_A_RUN = "iseed|gseed|python_seed|nevents|gevents|run_tag|nevt_job|gridrun|ngran";

    private PartChoice() {}

    /** Refuses settings with which a part cannot be made, before any file is read. */
    static void checkSettings(Mode mode, RunSettings settings) {
        if (!settings.isPart()) {
            return;
        }
        if (mode != Mode.MERGE) {
            throw new InputException("--part is one multiplicity of a merging", "Use 'merge', or leave it out.");
        }
        if (settings.process().isEmpty() || settings.maxJets().isEmpty()) {
            throw new InputException(
                    "--part needs --process and --max-jets: one multiplicity does not tell which of its jets are extra,"
                            + " or whether it is the highest",
                    "Give both, the same for every part, such as --process 'p p > e+ ve' --max-jets 2.");
        }
        if (settings.maxJetsInDecays().isPresent()) {
            throw new InputException(
                    "--part cannot be used with a limit on the jets in each decay", "Merge all samples in one run.");
        }
    }

    /** Refuses events that are not one multiplicity. */
    static void checkEvents(List<Ladder> ladders, Notes notes) {
        if (ladders.stream()
                .flatMap(ladder -> ladder.used().stream())
                .anyMatch(member -> member.sample().kind().isMatched())) {
            throw new InputException(
                    "--part cannot be used with NLO samples: they change the weights of the other multiplicities",
                    "Merge all samples in one run.");
        }
        List<Integer> jets = ladders.stream()
                .flatMap(ladder -> ladder.used().stream().map(ladder::totalJets))
                .distinct()
                .sorted()
                .toList();
        if (jets.size() > 1) {
            throw new InputException(
                    "--part takes one multiplicity, but the events have " + jets + " extra jets",
                    "Give each multiplicity to a job of its own, or merge them in one run without --part.");
        }
        if (ladders.stream().anyMatch(Ladder::hasJetsInDecays)) {
            throw new InputException(
                    "--part cannot be used with extra jets in decays", "Merge all samples in one run.");
        }
        jets.forEach(n -> notes.chose("Part", "the " + n + "-jet part of a merging", "given"));
    }

    /** The multiplicity of a part's file. */
    static int jetsOf(PlannedFile file) {
        return file.slices().values().iterator().next().multiplicity().jets();
    }

    /** What {@code combine} needs to know of a part. */
    public static JsonObject settings(RunPlan plan) {
        JsonObject json = new JsonObject();
        json.addProperty("jets", jetsOf(plan.files().get(0)));
        json.addProperty(
                "process",
                ProcessParser.parse(plan.settings().process().orElseThrow()).stream()
                        .map(HardProcess::toString)
                        .sorted()
                        .collect(Collectors.joining("; ")));
        json.addProperty(
                "cards",
                plan.files().stream()
                        .map(file -> cardsOf(file.header()))
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining()));
        json.addProperty(
                "bornCuts",
                plan.files().stream()
                        .flatMap(PartChoice::bornCuts)
                        .distinct()
                        .sorted()
                        .collect(Collectors.joining(", ")));
        return json;
    }

    /** The cuts on a file's particles other than jets, in words. */
    private static Stream<String> bornCuts(PlannedFile file) {
        CardCuts cuts = new CardCuts(file.header());
        return file.slices().keySet().stream()
                .map(signature -> signature.contents().stream()
                        .flatMap(content -> content.others().stream())
                        .map(SystemContent.Other::id)
                        .toList())
                .flatMap(others -> cuts.actingOn(0, others).entrySet().stream())
                .filter(cut -> !cut.getKey().involves(CutSpecies.JET))
                .map(cut -> cut.getKey().describe(cut.getValue()));
    }

    /**
     * Says in words how a run's kT differs from the usual one, in which parts must agree as they do in the merging
     * scale. Empty if it does not.
     */
    public static String unusualInMeasure(RunPlan plan, MergingScale scale) {
        Stream<String> particles = plan.files().stream()
                .flatMap(file -> file.slices().entrySet().stream())
                .flatMap(slice -> Stream.concat(
                        slice.getKey().contents().get(0).others().stream().map(SystemContent.Other::id),
                        slice.getValue()
                                .multiplicity()
                                .systems()
                                .get(0)
                                .born()
                                .namedQuarks()
                                .intStream()
                                .boxed()))
                .map(Math::abs)
                .distinct()
                .sorted()
                .filter(id -> scale.measured().covers(id) != MeasuredParticles.PARTONS.covers(id))
                .map(id -> (scale.measured().covers(id) ? "with " : "without ") + ParticleNames.of(id));
        boolean ofHadrons = scale.definition() == ScaleDefinition.KT
                && scale.longitudinal()
                && !plan.model().beams().hasHadron();
        return Stream.concat(ofHadrons ? Stream.of("that of hadron beams") : Stream.empty(), particles)
                .collect(Collectors.joining(", "));
    }

    /** A checksum of what was generated, which all runs of one gridpack share. Empty if there is no run card. */
    private static String cardsOf(LheHeader header) {
        List<String> card = header.runCard().keys().stream()
                .filter(key -> !key.matches(OWN_TO_A_RUN))
                .map(key -> key + "=" + header.runCard().text(key).orElse(""))
                .toList();
        return card.isEmpty() ? "" : Integer.toHexString((header.processCard() + " " + card).hashCode());
    }
}
