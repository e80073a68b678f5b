package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.ProcessParser;
import org.sextant.merging.internal.survey.MadGraphFolder;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.survey.StoredScan;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.survey.Surveyor;
import org.sextant.merging.internal.weight.MergingRules;

/** Turns files and settings into a {@link RunPlan}, inferring whatever the user left unsaid. */
public final class Planner {
    private final Mode mode;
    private final RunSettings settings;
    private final Notes notes = new Notes();
    private final @Nullable PythiaChoice pythia;

    private Planner(Mode mode, RunSettings settings) {
        this.mode = mode;
        this.settings = settings;
        pythia = PythiaChoice.find(settings);
    }

    /** Reads the files once, and throws an {@link InputException} if they cannot be run with these settings. */
    public static RunPlan plan(Mode mode, List<Path> files, RunSettings settings) {
        return new Planner(mode, settings).plan(files);
    }

    /** The same for samples that were surveyed with no process named, and have the same beams. */
    public static RunPlan planSurveyed(Mode mode, List<Sample> samples, RunSettings settings) {
        return new Planner(mode, settings).plan(samples, List.of(), id -> true);
    }

    /** Tells which resonances the given process names. With no process, all count as named. */
    public static IntPredicate namedResonances(RunSettings settings) {
        List<HardProcess> given = settings.process().map(ProcessParser::parse).orElse(List.of());
        return id -> given.isEmpty() || given.stream().anyMatch(process -> process.names(id));
    }

    private RunPlan plan(List<Path> files) {
        if (mode != Mode.SHOWER && settings.shower().isGlobal()) {
            throw new InputException(
                    "the global shower cannot be merged: it reaches a state along many histories,"
                            + " where merging needs the sector shower's single one",
                    "Leave out --global, or use 'shower --global'.");
        }
        if (mode == Mode.SHOWER && !settings.mergingScaleVariations().isEmpty()) {
            throw new InputException("a plain shower has no merging scale to vary", "Use 'merge', or vary mur alone.");
        }
        if (settings.stopsAtMergingScale() && !settings.mergingScaleVariations().isEmpty()) {
            throw new InputException(
                    "events that stop at the merging scale cannot carry weights for other merging scales",
                    "Make one run with --no-shower for each scale.");
        }
        refuseSelections();
        PartChoice.checkSettings(mode, settings);
        List<HardProcess> given = settings.process().map(ProcessParser::parse).orElse(List.of());
        IntPredicate isNamed = namedResonances(settings);
        List<Path> eventFiles = MadGraphFolder.eventFiles(files);
        BiConsumer<Path, LheHeader> check =
                (file, header) -> InputChecks.refuseMisuse(mode, file, SampleKind.of(header));
        Optional<StoredScan> scan = settings.scan().map(name -> StoredScan.read(name, eventFiles, settings));
        List<Sample> samples = scan.map(stored -> stored.samples(settings, check))
                .orElseGet(() -> Surveyor.survey(eventFiles, settings, isNamed, check));
        RunPlan plan = plan(samples, given, isNamed);
        plan.files().forEach(file -> file.survey().reweight(file.source().weightFactors()));
        scan.ifPresent(stored -> stored.verify(plan.files().stream()
                .filter(file -> plan.shareOf(file).isPresent())
                .map(PlannedFile::path)
                .collect(Collectors.toSet())));
        BornCut.describe(plan);
        CorrectionReach.describe(plan);
        return plan;
    }

    private void refuseSelections() {
        if (settings.events().isPresent() && settings.shard().isPresent()) {
            throw new InputException(
                    "--events cannot be used with --shard: each shard would stop at another place",
                    "Limit the shards' input with --max-events.");
        }
        if (settings.unweights() && settings.isUnitary() && mode == Mode.MERGE) {
            throw new InputException(
                    "--unweight cannot be used with --unitary: an event and its subtraction must stay together",
                    "Leave out one of the two.");
        }
        if (settings.unweights() && !settings.mergingScaleVariations().isEmpty()) {
            throw new InputException(
                    "--unweight cannot be used with --vary merging-scale: some events count only at another scale",
                    "Make one unweighted run for each merging scale.");
        }
    }

    private RunPlan plan(List<Sample> surveyed, List<HardProcess> given, IntPredicate isNamed) {
        List<Sample> samples = mode == Mode.HISTORY ? surveyed : Duplicates.removedFrom(surveyed, notes);
        if (settings.shower().usesHelicities()) {
            samples.forEach(Planner::requireHelicities);
        }
        Survey all = new Survey();
        NloSamples nlo = NloSamples.of(mode, samples);
        // POWHEG gives c and b quarks masses after the fact, which say nothing of the matrix elements.
        nlo.treeLevel(samples).forEach(sample -> all.add(sample.survey()));
        Beams beams = samples.get(0).header().beams();
        notes.chose("Beams", Surveyor.describe(beams), "from the files");
        InputChecks.check(mode, samples, notes);
        QuarkMasses masses = MassChoice.of(nlo.treeLevel(samples), all, notes);
        NewParticles newParticles = ParticleChoice.of(samples, notes);
        Beams colliding = all.incoming.colliding(beams);
        List<Ladder> ladders =
                ProcessChoice.ladders(ProcessFamily.of(samples, nlo, colliding, masses), given, mode, settings, notes);
        List<Sample> used = usedSamples(samples, ladders);
        NloChoice nloChoice = new NloChoice(nlo, ladders, settings, notes);
        int highest = describeMultiplicities(used, ladders);
        List<Sample> tree = nlo.treeLevel(used);
        List<Ladder> treeLadders =
                ladders.stream().map(ladder -> ladder.only(Set.copyOf(tree))).toList();
        List<Sample> withJets = tree.stream()
                .filter(sample -> jetsIn(sample, ladders).getMax() > 0)
                .toList();
        CouplingChoice couplings = new CouplingChoice(tree, mode == Mode.SHOWER ? List.of() : treeLadders, notes);
        boolean dynamic = mode != Mode.SHOWER && couplings.hasDynamicScales();
        if (mode != Mode.SHOWER && colliding.hasHadron()) {
            (dynamic ? tree : withJets).forEach(CouplingChoice::requireScale);
        }
        List<Sample> cutOnJets = withJets.isEmpty() ? tree : withJets;
        int flavours = mode == Mode.SHOWER ? Pdg.BOTTOM : FlavourChoice.of(cutOnJets, treeLadders, settings, notes);
        MergingRules rules = mode == Mode.MERGE ? ScaleChoice.rules(cutOnJets, flavours, settings, notes) : null;
        if (mode == Mode.MERGE) {
            CardChecks.check(tree, treeLadders, notes);
        }
        PartonDensities densities = colliding.hasHadron() ? PdfChoice.of(used, settings, notes) : null;
        ShowerModel model =
                ShowerModel.of(settings.shower(), beams, masses, densities).with(newParticles);
        Corrections corrections = ModelChoice.corrections(mode, tree.get(0), highest, settings, notes);
        List<PlannedFile> planned = new FilePlans(mode, settings, notes)
                .of(used, ladders, nlo, sample -> couplings.mend(sample, densities, dynamic));
        planned = MlmChoice.withFactors(mode, planned, model.densities(), settings, notes);
        if (rules != null) {
            rules = rules.withScheme(settings.isUnitary(), nloChoice.rules(used, planned, model, rules));
        }
        InputChecks.describeReading(samples, notes);
        String process = ProcessChoice.names(ladders);
        PythiaChoice.describeTune(settings, notes);
        return new RunPlan(
                mode,
                SeedChoice.of(mode, used, settings, notes),
                planned,
                process,
                isNamed,
                highest,
                dynamic,
                flavours,
                model,
                corrections,
                rules,
                pythia == null ? null : pythia.setUp(used, settings, notes),
                notes);
    }

    /** In order of multiplicity; files of one multiplicity keep the order in which they were given. */
    private List<Sample> usedSamples(List<Sample> samples, List<Ladder> ladders) {
        List<Sample> used = new ArrayList<>();
        for (Sample sample : samples) {
            if (jetsIn(sample, ladders).getCount() > 0) {
                used.add(sample);
            } else {
                notes.warn(sample.file() + " is left out: its "
                        + sample.survey().events() + " events have more jets than max-jets.");
            }
        }
        if (used.isEmpty()) {
            throw new InputException("every event has more jets than max-jets", "Raise --max-jets, or leave it out.");
        }
        if (mode != Mode.HISTORY) {
            used.sort(Comparator.comparingInt(sample -> jetsIn(sample, ladders).getMin()));
        }
        return used;
    }

    /** The multiplicities of a file that the run uses. */
    private static IntSummaryStatistics jetsIn(Sample sample, List<Ladder> ladders) {
        return ladders.stream()
                .flatMapToInt(ladder -> ladder.used().stream()
                        .filter(member -> member.sample().equals(sample))
                        .mapToInt(ladder::totalJets))
                .summaryStatistics();
    }

    private int describeMultiplicities(List<Sample> used, List<Ladder> ladders) {
        IntSummaryStatistics all = new IntSummaryStatistics();
        for (Sample sample : used) {
            IntSummaryStatistics jets = jetsIn(sample, ladders);
            all.combine(jets);
            String range = jets.getMin() + (jets.getMax() > jets.getMin() ? " to " + jets.getMax() : "");
            notes.chose(
                    "Sample",
                    sample.file().toString(),
                    range + (range.equals("1") ? " extra jet, " : " extra jets, ")
                            + sample.survey().events() + " events");
        }
        int highest = settings.isPart() ? settings.maxJets().orElseThrow() : all.getMax();
        if (mode == Mode.MERGE) {
            notes.chose("Max jets", number(highest), settings.maxJets().isPresent() ? "given" : "the highest sample");
        } else if (mode == Mode.SHOWER && all.getMax() > all.getMin() && !areOneMatchedSample(used, ladders)) {
            notes.warn(
                    "Samples of several multiplicities overlap unless they are merged; their sum counts jets twice.");
        }
        return highest;
    }

    /** A matched sample has several multiplicities by itself. POWHEG's files for different Borns still overlap. */
    private static boolean areOneMatchedSample(List<Sample> used, List<Ladder> ladders) {
        return used.stream().allMatch(sample -> sample.kind().isMatched())
                && used.stream()
                                .filter(sample -> sample.kind() != SampleKind.STOPPED)
                                .map(sample -> jetsIn(sample, ladders).getMax())
                                .distinct()
                                .count()
                        <= 1;
    }

    private static void requireHelicities(Sample sample) {
        if (!sample.survey().hasHelicities) {
            throw new InputException(
                    sample.file(),
                    "no coloured particle has a helicity: the SPINUP column is never +1 or -1",
                    "Leave out --helicities, or generate the sample with helicities.");
        }
    }
}
