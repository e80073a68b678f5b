package org.sextant.validation.internal.nlo;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.processor.EventRandom;
import org.sextant.merging.internal.scheme.HardnessVeto;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.Scheme;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Showers POWHEG's events as a run does, and measures each branching in POWHEG's own way: none may be harder than the
 * event's SCALUP. It also measures what a shower that merely starts at SCALUP would count twice or leave out.
 */
public final class HardnessCheck implements Check {
    private static final int EVENTS = 10_000;

    /** Momenta in the beams' frame and invariants agree to this share. */
    private static final double ROUNDING = 1e-6;

    private final List<String> files;

    public HardnessCheck() {
        this(List.of("lhe-zoo/powheg-hvq.lhe", "samples/pp-w-nlo/0j-nlo.lhe.gz", "samples/pp-w-nlo/1j-nlo.lhe.gz"));
    }

    HardnessCheck(List<String> files) {
        this.files = files;
    }

    /** What one shower's hardest branchings were, in the shower's pT and in POWHEG's measure. */
    private static final class Hardest implements BranchingListener {
        private final Shower shower;
        private final DoubleArrayList scales2 = new DoubleArrayList();
        private double pT;
        private double hardness;

        Hardest(Shower shower) {
            this.shower = shower;
        }

        @Override
        public void branched(BranchingKind kind, double pT2) {
            scales2.add(pT2);
            pT = Math.max(pT, Math.sqrt(pT2));
            hardness = Math.max(hardness, hardness(shower.branched(), shower.branching().j));
        }
    }

    /** Counts of events. */
    private static final class Counts {
        long events;
        long branchings;
        long unlikeRun;
        long tooHard;
        long inGap;
        long tooHardFromScale;
        long tooHardFromLastStep;
        long inGapOfLastStep;
    }

    @Override
    public String name() {
        return "powheg";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (String file : files) {
            context.compare(file, report, () -> compare(context, file), file);
        }
    }

    private static Verdict compare(Context context, String path) {
        int wanted = context.scaled(EVENTS);
        RunPlan plan = Planner.plan(
                Mode.SHOWER, List.of(context.file(path)), context.settings().withMaxEvents(wanted));
        PlannedFile file = plan.files().get(0);
        EventProcessor processor = new EventProcessor(plan.setup());
        Scheme scheme = processor.plainShower();
        Counts counts = new Counts();
        for (int pass = 0; counts.events < wanted; pass++) {
            try (LheReader reader = LheReader.open(file.source())) {
                EventBatch batch = reader.nextBatch(1);
                for (long n = 1; batch != null && n <= file.survey().events(); n++, batch = reader.nextBatch(1)) {
                    Event event = batch.parse(0);
                    EventRandom random = plan.random(file, pass, n);
                    shower(
                            plan,
                            processor,
                            scheme,
                            () -> Objects.requireNonNull(processor.load(event, file, random)),
                            counts);
                }
            }
        }
        double percent = 100.0 / counts.events;
        return Verdict.of(
                        path,
                        counts.tooHard == 0 && counts.unlikeRun == 0 && processor.overestimatesExceeded() == 0,
                        "%d events with %d branchings, %d harder than SCALUP, %d showers unlike the run's%n"
                                + "a start at SCALUP is too hard in %.1f%% of the events,"
                                + " and misses a branching in %.1f%%%n"
                                + "a start at the last step of the history: %.1f%% and %.1f%%",
                        counts.events,
                        counts.branchings,
                        counts.tooHard,
                        counts.unlikeRun,
                        percent * counts.tooHardFromScale,
                        percent * counts.inGap,
                        percent * counts.tooHardFromLastStep,
                        percent * counts.inGapOfLastStep)
                .seeing(1.0 / counts.events, "in the share of events that are too hard");
    }

    /** Each loading gives the same event with the same random numbers. */
    private static void shower(
            RunPlan plan, EventProcessor processor, Scheme scheme, Supplier<LoadedEvent> load, Counts counts) {
        DoubleArrayList ofRun = processor.process(scheme, load.get()).get(0).scales2;
        LoadedEvent event = load.get();
        double scale = event.input().scale();
        History history = new History().build(event.systems().get(0), bornOf(event));
        double lastStep = history.steps() > 0 ? Math.sqrt(history.pT2(history.steps())) : scale;
        processor.shower().setVeto(new HardnessVeto(plan.model().beams()).above(scale));
        Hardest vetoed = evolve(processor, event, plan.model().beams().sqrtS());
        processor.shower().setVeto(null);
        counts.events++;
        counts.branchings += vetoed.scales2.size();
        boolean alike = ofRun.size() >= vetoed.scales2.size()
                && ofRun.subList(0, vetoed.scales2.size()).equals(vetoed.scales2);
        counts.unlikeRun += alike ? 0 : 1;
        counts.tooHard += vetoed.hardness > scale * (1 + ROUNDING) ? 1 : 0;
        counts.inGap += vetoed.pT > scale ? 1 : 0;
        counts.inGapOfLastStep += vetoed.pT > lastStep ? 1 : 0;
        counts.tooHardFromScale += evolve(processor, load.get(), scale).hardness > scale ? 1 : 0;
        counts.tooHardFromLastStep += evolve(processor, load.get(), lastStep).hardness > scale ? 1 : 0;
    }

    private static Hardest evolve(EventProcessor processor, LoadedEvent event, double start) {
        Hardest hardest = new Hardest(processor.shower());
        processor.shower().evolve(event.systems().get(0), bornOf(event), start * start, hardest);
        return hardest;
    }

    private static Born bornOf(LoadedEvent event) {
        return event.multiplicity().systems().get(0).born();
    }

    /** POWHEG's measure from momenta in the colliding partons' rest frame, where the veto uses invariants. */
    private static double hardness(PartonState state, int j) {
        FourVector p = inRestFrame(state, j);
        double least2 = p.x * p.x + p.y * p.y;
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (i != j && Pdg.isParton(state.id(i))) {
                FourVector q = inRestFrame(state, i);
                double dot = p.e() * q.e() - p.x * q.x - p.y * q.y - p.z() * q.z();
                least2 = Math.min(least2, 2 * dot * p.e() * q.e() / Math.pow(p.e() + q.e(), 2));
            }
        }
        return Math.sqrt(Math.max(0, least2));
    }

    private static FourVector inRestFrame(PartonState state, int i) {
        FourVector p = state.momentum(i, new FourVector());
        p.boostAlongBeams(Math.sqrt(state.beamComponent(1) / state.beamComponent(0)));
        return p;
    }
}
