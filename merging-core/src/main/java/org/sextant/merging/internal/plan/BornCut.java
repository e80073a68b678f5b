package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.List;
import java.util.Locale;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.SampleRole;

/**
 * Says how much of a Born with jets of its own, such as single top, the samples' cut on jets has taken away. The
 * merging cannot make that part again, since every shower starts from an event of the samples.
 */
final class BornCut {
    /** So many events are read in all, which gives a loss of 10% to about a twentieth of itself. */
    private static final long EVENTS = 5_000;

    private static final long LEAST_OF_A_FILE = 200;

    /** With fewer Born events nothing is said. */
    private static final long LEAST_EVENTS = 100;

    /** A smaller loss is stated, but not warned of. */
    private static final double LARGE_LOSS = 0.01;

    private final RunPlan plan;
    private final EventProcessor processor;
    private final JetSpectrum spectrum;
    private final FourVector p = new FourVector();

    private BornCut(RunPlan plan, double cut) {
        this.plan = plan;
        processor = new EventProcessor(plan.setup());
        spectrum = new JetSpectrum(cut);
    }

    /**
     * Adds to the plan's notes, unless the run is a shard that leaves some of the Born's files to others. Where those
     * files differ in their cuts, they are slices, and the lowest cut counts.
     */
    static void describe(RunPlan plan) {
        List<PlannedFile> files =
                plan.files().stream().filter(BornCut::hasBornJets).toList();
        double cut = files.stream()
                .mapToDouble(file -> new CardCuts(file.header()).leastJetPt())
                .min()
                .orElse(0);
        boolean hasAll = files.stream().allMatch(file -> plan.shareOf(file).isPresent());
        if (plan.mode() == Mode.MERGE && cut > 0 && hasAll) {
            BornCut born = new BornCut(plan, cut);
            files.forEach(file -> born.read(file, Math.max(LEAST_OF_A_FILE, EVENTS / files.size())));
            if (born.spectrum.events() >= LEAST_EVENTS) {
                born.report(cut, plan.notes());
            }
        }
    }

    private static boolean hasBornJets(PlannedFile file) {
        return file.role() == SampleRole.TREE_LEVEL
                && file.slices().entrySet().stream()
                        .anyMatch(slice -> slice.getValue().multiplicity().jets() == 0
                                && slice.getKey().partons().get(0) > 0);
    }

    private void read(PlannedFile file, long most) {
        long wanted = Math.min(most, file.survey().events());
        double toPb = file.total().crossSectionPb() / (file.survey().weights.getAverage() * (double) wanted);
        int flavours = new CardCuts(file.header()).jetFlavours();
        try (LheReader reader = LheReader.open(file.source())) {
            for (long read = 0; read < wanted; ) {
                EventBatch batch = reader.nextBatch((int) (wanted - read));
                if (batch == null) {
                    return;
                }
                for (int i = 0; i < batch.size(); i++) {
                    add(file, batch, i, flavours, toPb);
                }
                read += batch.size();
            }
        }
    }

    private void add(PlannedFile file, EventBatch batch, int i, int flavours, double toPb) {
        Event event = batch.parse(i);
        LoadedEvent loaded;
        try {
            loaded = processor.load(event, file, plan.random(file, 0, batch.number(i)));
        } catch (EventException e) {
            throw batch.fault(i, String.valueOf(e.getMessage()), e.remedy());
        }
        if (loaded != null && loaded.multiplicity().jets() == 0) {
            double pT = softestJet(processor.systems().get(0), flavours);
            if (Double.isFinite(pT)) {
                spectrum.add(pT, toPb * event.weight() * loaded.slice().share());
            }
        }
    }

    /** Infinite if the state has no jet, as when its only partons are the b quarks of a four-flavour sample. */
    private double softestJet(PartonState state, int flavours) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (state.id(i) == Pdg.GLUON || Math.abs(state.id(i)) <= flavours) {
                state.momentum(i, p);
                least = Math.min(least, Math.hypot(p.x, p.y));
            }
        }
        return least;
    }

    private void report(double cut, Notes notes) {
        String what = "Cut on the Born";
        String above = "jets above " + number(cut) + " GeV";
        if (!spectrum.reachesCut()) {
            notes.chose(
                    what, "the cut on jets takes none of it", format("its jets start at %.3g GeV", spectrum.least()));
        } else if (!spectrum.isFinite()) {
            notes.chose(
                    what,
                    above + ", so use the result only for jets well above that",
                    "their spectrum rises too steeply for the rest to have a finite estimate");
        } else if (spectrum.share() < LARGE_LOSS) {
            notes.chose(
                    what, above + format(", which takes %.1f%% of it", 100 * spectrum.share()), "from their spectrum");
        } else {
            notes.warn(format(
                    "The Born has jets of its own, and the samples hold it only with %s. By their spectrum, that takes"
                            + " %.1f +- %.1f%% of the Born away, about %.3g pb. The result is not the total cross"
                            + " section. For that, generate the lowest multiplicity with no cut on jets.",
                    above, 100 * spectrum.share(), 100 * spectrum.shareError(), spectrum.below()));
        }
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
