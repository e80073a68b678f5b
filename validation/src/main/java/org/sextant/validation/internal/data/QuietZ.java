package org.sextant.validation.internal.data;

import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.List;
import java.util.Locale;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.Tune;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/** Shows how a showered Z comes to have a low pT: because nothing hard was emitted, or because recoils cancelled. */
final class QuietZ implements EventSink<QuietZ> {
    static final String SAMPLE = "samples/pp-z/0j.lhe.gz";

    /** In GeV. */
    private static final double LOW = 2;

    private static final int PASSES = 5;

    private long events;
    private long low;

    /** Of the low ones: those whose first branching is below that pT too, and those where it is above twice that. */
    private long quiet;

    private long cancelled;

    static Verdict measure(Context context) {
        ShowerSettings paper = ShowerSettings.defaults();
        return new Verdict(
                "cause",
                Status.MEASURED,
                "              alpha_s at 2 GeV   Z pT < 2 GeV   of these, first branching < 2 GeV   > 4 GeV"
                        + row("--tune paper", paper, context)
                        + row("--cmw 0", paper.with(ShowerParameter.CMW, 0), context)
                        + row("--tune hadron", Tune.HADRON.applyTo(paper), context));
    }

    private static String row(String label, ShowerSettings shower, Context context) {
        QuietZ counts = new QuietZ();
        Execution.run(
                Planner.plan(
                        Mode.SHOWER,
                        List.of(context.file(SAMPLE)),
                        context.settings().withShower(shower).withPasses(context.scaled(PASSES))),
                (done, all) -> {},
                counts);
        return String.format(
                Locale.ROOT,
                "%n%-13s %17.2f %7.2f +- %.2f%% %32.0f%% %8.0f%%",
                label,
                new BranchingCoupling(shower).at(BranchingKind.II_EMISSION, LOW * LOW),
                100.0 * (double) counts.low / (double) counts.events,
                100 * Math.sqrt((double) counts.low) / (double) counts.events,
                100.0 * (double) counts.quiet / (double) counts.low,
                100.0 * (double) counts.cancelled / (double) counts.low);
    }

    @Override
    public QuietZ newBatch() {
        return new QuietZ();
    }

    @Override
    public void add(QuietZ batch, ShoweredEvent event) {
        Momentum z = Selection.finals(event.toEvent().particles())
                .filter(particle -> Pdg.isLepton(particle.id()))
                .map(Momentum::of)
                .reduce(Momentum::plus)
                .orElseThrow();
        DoubleList scales2 = event.contribution().scales2;
        double first = scales2.isEmpty() ? 0 : Math.sqrt(scales2.getDouble(0));
        batch.events++;
        if (z.pt() < LOW) {
            batch.low++;
            batch.quiet += first < LOW ? 1 : 0;
            batch.cancelled += first > 2 * LOW ? 1 : 0;
        }
    }

    @Override
    public void commit(QuietZ batch, CrossSection soFar) {
        events += batch.events;
        low += batch.low;
        quiet += batch.quiet;
        cancelled += batch.cancelled;
    }
}
