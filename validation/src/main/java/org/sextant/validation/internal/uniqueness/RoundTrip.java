package org.sextant.validation.internal.uniqueness;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.weight.Multiplicity;

/** Showers a Born, passes the result through the event record, and clusters it back. Owned by one thread. */
final class RoundTrip {
    private final PlannedFile file;
    private final UnaryOperator<Born> bornOfHistory;
    private final RunPlan plan;
    private final EventProcessor processor;
    private final EventBuilder builder;
    private final EventLoader loader;
    private final Systems reloaded = new Systems();
    private final List<ShowerPath> paths = new ArrayList<>();
    private final History history = new History();
    private final PathComparison comparison = new PathComparison();

    private RoundTrip(RunPlan plan, UnaryOperator<Born> bornOfHistory) {
        this.bornOfHistory = bornOfHistory;
        file = plan.files().get(0);
        this.plan = plan;
        history.setPairFloor2(plan.model().pairFloor2());
        processor = new EventProcessor(plan.setup());
        builder = new EventBuilder(plan.model().beams());
        loader = new EventLoader(
                plan.model().beams(),
                plan.model().masses(),
                plan.isNamed(),
                plan.settings().shower().usesHelicities());
    }

    /**
     * Makes a number of round trips from the plan's one file, which is read as often as that takes. If the
     * plan leaves some of its events out, it is read whole each time.
     *
     * @param bornOfHistory gives the Born to cluster to from the one that was showered; the identity for a fair trial
     */
    static RoundTripCounts run(RunPlan plan, long events, UnaryOperator<Born> bornOfHistory) {
        PlannedFile file = plan.files().get(0);
        long inFile = file.survey().events();
        long borns = file.slices().keySet().stream()
                .mapToLong(
                        signature -> Objects.requireNonNull(file.survey().groups.get(signature))
                                .events())
                .sum();
        long toRead = borns == inFile ? events : inFile * ((events + borns - 1) / borns);
        RoundTripCounts all = new RoundTripCounts();
        ThreadLocal<RoundTrip> workers = ThreadLocal.withInitial(() -> new RoundTrip(plan, bornOfHistory));
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            for (int n = 0; n * inFile < toRead; n++) {
                int pass = n;
                pipeline.<RoundTripCounts>feed(
                        file.path(),
                        Math.min(inFile, toRead - pass * inFile),
                        header -> batch -> workers.get().runBatch(batch, pass),
                        all::add);
            }
            pipeline.drain();
        } finally {
            workers.remove();
        }
        return all;
    }

    private RoundTripCounts runBatch(EventBatch batch, int pass) {
        RoundTripCounts findings = new RoundTripCounts();
        long exceededBefore = processor.shower().overestimatesExceeded();
        Batches.forEachEvent(file.path(), batch, (born, number) -> {
            Consumer<String> fail = fault -> findings.fail("event " + number + " in pass " + (pass + 1) + ", " + fault);
            try {
                LoadedEvent loaded = processor.load(born, file, plan.random(file, pass, number));
                if (loaded == null) {
                    return;
                }
                findings.events++;
                List<Multiplicity.Part> parts = loaded.multiplicity().systems();
                loader.load(shower(born, parts, findings), reloaded);
                for (int system = 0; system < parts.size(); system++) {
                    cluster(system, parts.get(system).born(), findings, fail);
                }
            } catch (RuntimeException e) {
                fail.accept(e.toString());
            }
        });
        findings.overestimatesExceeded = processor.shower().overestimatesExceeded() - exceededBefore;
        return findings;
    }

    private Event shower(Event born, List<Multiplicity.Part> parts, RoundTripCounts findings) {
        int branchings = 0;
        for (int system = 0; system < parts.size(); system++) {
            if (system == paths.size()) {
                paths.add(new ShowerPath());
            }
            PartonState state = processor.systems().get(system);
            double start2 = processor.factors().scales().start2(state, born);
            paths.get(system)
                    .follow(processor.shower(), state, parts.get(system).born(), start2);
            branchings += paths.get(system).steps();
            for (int i = 1; i < paths.get(system).steps(); i++) {
                findings.pairs += paths.get(system).isInsidePair(i) ? 1 : 0;
            }
        }
        List<Particle> particles = builder.particles(processor.systems());
        findings.branchings += branchings;
        findings.mostBranchings = Math.max(findings.mostBranchings, branchings);
        findings.mostQuarks = Math.max(findings.mostQuarks, finalQuarks(particles));
        return new Event(particles, born.weight(), born.scale(), born.alphaQed(), born.alphaS());
    }

    private void cluster(int system, Born born, RoundTripCounts findings, Consumer<String> fail) {
        ShowerPath path = paths.get(system);
        history.build(reloaded.get(system), bornOfHistory.apply(born));
        double scale = PathComparison.scaleDeviation(path, history);
        double momentum = comparison.bornDeviation(path, history);
        double worst = Math.max(scale, momentum);
        boolean recovered = worst <= PathComparison.TOLERANCE && history.isComplete();
        if (!recovered && comparison.partsAtTie(path, history, born)) {
            findings.ties++;
            return;
        }
        if (Double.isFinite(worst)) {
            findings.worstScale = Math.max(findings.worstScale, scale);
            findings.worstMomentum = Math.max(findings.worstMomentum, momentum);
        }
        if (!recovered) {
            fail.accept(String.format(
                    Locale.ROOT,
                    "system %d: %d branchings and %d clusterings, scales off by %.1e, Born by %.1e",
                    system,
                    path.steps(),
                    history.steps(),
                    scale,
                    momentum));
        }
    }

    private static int finalQuarks(List<Particle> particles) {
        int quarks = 0;
        for (Particle particle : particles) {
            quarks += particle.status() == Particle.FINAL && Pdg.isLightQuark(particle.id()) ? 1 : 0;
        }
        return quarks;
    }
}
