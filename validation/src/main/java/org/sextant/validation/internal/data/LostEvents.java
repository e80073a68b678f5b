package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.HadronisationResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** Counts the events that Pythia loses, and adds up the momentum and the charge of each one that is written. */
final class LostEvents implements EventSink<LostEvents> {
    private static final double MOST_LOST = 1e-3;

    /** With none lost among this many, the share is below 0.1% at a confidence of 95%. */
    private static final int ENOUGH = 3000;

    /** Of the beams' energy. */
    private static final double MOST_IMBALANCE = 1e-6;

    /**
     * A set of samples.
     *
     * @param mergingScale in GeV; 0 for the Born alone, which is showered
     * @param events how many to read from each file, so that enough are kept
     */
    private record Case(String set, int maxJets, double mergingScale, int events) {}

    private static final List<Case> CASES = List.of(
            new Case("pp-w", 2, 20, 2600),
            new Case("pp-z", 2, 20, 2600),
            new Case("pp-h", 2, 20, 4200),
            new Case("pp-jets", 1, 40, 4000),
            new Case("pp-ttbar", 1, 40, 4000),
            new Case("pp-ttbar-decayed", 0, 0, 3000),
            new Case("ee-jets", 2, 5, 20000));

    private double imbalance;
    private long charged;

    static void compareAll(Context context, Consumer<Verdict> report) {
        for (Case sample : CASES) {
            String subject = "losses in " + sample.set;
            List<String> files = Context.samples(sample.set, sample.maxJets);
            context.compare(subject, report, () -> count(context, subject, sample), files.toArray(String[]::new));
        }
    }

    private static Verdict count(Context context, String subject, Case sample) {
        List<Path> files = Context.samples(sample.set, sample.maxJets).stream()
                .map(context::file)
                .toList();
        RunSettings settings = context.settings()
                .withHadronisation(Hadronisation.defaults())
                .withMaxEvents(context.scaled(sample.events));
        LostEvents sums = new LostEvents();
        HadronisationResult result = Execution.run(
                        sample.mergingScale > 0
                                ? Planner.plan(Mode.MERGE, files, settings.withMergingScale(sample.mergingScale))
                                : Planner.plan(Mode.SHOWER, files, settings),
                        (done, all) -> {},
                        sums)
                .hadronisation()
                .orElseThrow();
        long events = result.eventsHadronised() + result.eventsLost();
        return Verdict.of(
                        subject,
                        result.eventsLost() < MOST_LOST * events
                                && sums.imbalance < MOST_IMBALANCE
                                && sums.charged == 0,
                        "%d of %d events lost, %.2g pb; momentum conserved to %.0e of the beams' energy;"
                                + " %d events change the charge",
                        result.eventsLost(),
                        events,
                        result.crossSectionLostPb(),
                        sums.imbalance,
                        sums.charged)
                .inconclusiveUnless(events >= ENOUGH);
    }

    /** Three times the charge of a Standard Model particle that is stable, or a beam's, from its quarks. */
    static int threeCharge(int id) {
        int code = Math.abs(id);
        int first = code / 1000 % 10;
        int second = code / 100 % 10;
        int third = code / 10 % 10;
        int charge;
        if (code < 100) {
            charge = code == Selection.ELECTRON || code == Selection.MUON ? -3 : 0;
        } else if (first > 0) {
            charge = ofQuark(first) + ofQuark(second) + ofQuark(third);
        } else {
            // A meson with a positive code holds its heavier flavour as a quark if that is of the up type.
            charge = (second % 2 == 0 ? 1 : -1) * (ofQuark(second) - ofQuark(third));
        }
        return Integer.signum(id) * charge;
    }

    private static int ofQuark(int flavour) {
        return flavour % 2 == 0 ? 2 : -1;
    }

    @Override
    public LostEvents newBatch() {
        return new LostEvents();
    }

    @Override
    public void add(LostEvents batch, ShoweredEvent event) {
        EventGraph whole = Objects.requireNonNull(event.whole);
        double[] sum = new double[4];
        int charge = 0;
        for (int i = 0; i < whole.size(); i++) {
            EventGraph.Node p = whole.node(i);
            int sign = p.status == EventGraph.FINAL ? 1 : p.status == EventGraph.BEAM ? -1 : 0;
            sum[0] += sign * p.px;
            sum[1] += sign * p.py;
            sum[2] += sign * p.pz;
            sum[3] += sign * p.e;
            charge += sign * threeCharge(p.id);
        }
        for (double component : sum) {
            batch.imbalance = Math.max(batch.imbalance, Math.abs(component) / (whole.node(0).e + whole.node(1).e));
        }
        batch.charged += charge == 0 ? 0 : 1;
    }

    @Override
    public void commit(LostEvents batch, CrossSection soFar) {
        imbalance = Math.max(imbalance, batch.imbalance);
        charged += batch.charged;
    }
}
