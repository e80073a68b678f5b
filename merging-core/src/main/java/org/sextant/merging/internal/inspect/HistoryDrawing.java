package org.sextant.merging.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.TrialShowers;
import org.sextant.merging.internal.weight.WeightFactors;

/** Draws one event's history for a terminal, from the Born down to the event. */
final class HistoryDrawing {
    private static final String RAIL = " |   ";

    private final RunPlan plan;
    private final EventProcessor processor;
    private final WeightFactors factors;
    private final Event event;
    private final int trials;
    private final History history = new History();
    private final List<String> lines = new ArrayList<>();
    private double coupling = 1;
    private double bornCoupling = 1;
    private double bornScales = 1;
    private double densities = 1;
    private double noEmission = 1;

    /** The processor holds the event. With 0 trials there are no no-emission probabilities. */
    HistoryDrawing(RunPlan plan, EventProcessor processor, Event event, int trials) {
        this.plan = plan;
        this.processor = processor;
        this.event = event;
        this.trials = trials;
        factors = processor.factors();
        history.setPairFloor2(plan.model().pairFloor2());
    }

    /** The last argument is the factor that makes an MLM weight a plain one, and 1 for other events. */
    String draw(String title, Multiplicity multiplicity, double mlm) {
        int jets = multiplicity.jets();
        lines.add(title + ": " + jets + (jets == 1 ? " extra jet" : " extra jets"));
        add("Its own scale is %.6g GeV, and its alpha_s %.6g. Momenta are in GeV.", event.scale(), event.alphaS());
        for (int system = 0; system < processor.systems().count(); system++) {
            Born born = multiplicity.systems().get(system).born();
            history.build(processor.systems().get(system), born);
            history.setStart2(factors.scales().start2(history.state(0), event));
            system(born);
        }
        lines.add("");
        lines.add("Weight");
        if (mlm != 1) {
            add("  %-26s %.6g", "MLM's factors taken out", mlm);
        }
        add("  %-26s %.6g", "coupling ratios", coupling);
        add("  %-26s %.6g", "density ratios", densities);
        if (plan.dynamicScales()) {
            add("  %-26s %.6g", "the Born's couplings", bornCoupling);
        }
        if (bornScales != 1) {
            add("  %-26s %.6g", "the Born at --mur, --muf", bornScales);
        }
        if (trials > 0) {
            add("  %-26s %.6g", "no-emission probabilities", noEmission);
        }
        add(
                "  %-26s %.6g%s",
                "product",
                mlm * coupling * densities * bornCoupling * bornScales * noEmission,
                trials > 0 || jets == 0 ? "" : "   (--trials N adds the no-emission probabilities)");
        return String.join("\n", lines) + "\n";
    }

    private void system(Born born) {
        lines.add("");
        lines.add((history.state(0).isDecay()
                        ? "Decay of " + ParticleNames.of(history.state(0).id(0)) + ", at rest"
                        : "Hard process")
                + ": " + (history.isComplete() ? "complete" : "incomplete")
                + " and " + (history.isOrderedFrom(0) ? "ordered" : "unordered"));
        lines.add("");
        for (int i = 0; i <= history.steps(); i++) {
            if (i > 0) {
                step(i);
            }
            state(i, born);
        }
        coupling *= factors.coupling(history, event);
        bornCoupling *= factors.bornCoupling(history, born, event);
        densities *= factors.densities(history, event);
        bornScales *= history.state(0).isDecay() ? 1 : processor.bornScaleFactor(event, history, born);
    }

    private void state(int i, Born born) {
        StateDrawing state = new StateDrawing(history.state(i));
        boolean last = i == history.steps();
        String role = last ? "the event" : history.isComplete() ? "the Born" : "no clustering is left";
        add("%-4s %s%s", "S" + i, state.process(), i == 0 || last ? "   (" + role + ")" : "");
        String rail = last ? " ".repeat(RAIL.length()) : RAIL;
        state.particles().forEach(line -> lines.add(rail + line));
        state.chains().forEach(line -> lines.add(rail + line));
        if (plan.model().densities() != null && !history.state(0).isDecay()) {
            double from = Math.sqrt(factors.densityScale2(history, i, event));
            double to = Math.sqrt(factors.densityScale2(history, i + 1, event));
            add("%sdensities at %.5g over %.5g GeV: %.6g", rail, from, to, factors.densityRatio(history, i, event));
        }
        double start = Math.sqrt(history.effective2(i));
        if (last) {
            add("%sthe shower goes on from %.5g GeV", rail, start);
            return;
        }
        String interval = String.format(
                Locale.ROOT, "no emission from %.5g to %.5g GeV", start, Math.sqrt(history.effective2(i + 1)));
        if (trials > 0) {
            double quiet =
                    new TrialShowers(processor.shower(), plan.jetFlavours()).noEmission(history, i, born, trials);
            noEmission *= quiet;
            add("%s%s: %.6g (%d trials)", rail, interval, quiet, trials);
        } else {
            lines.add(rail + interval);
        }
    }

    private void step(int i) {
        double alphaS = plan.model().coupling().at(history.invariants(i), history.effective2(i));
        lines.add(" |");
        add(
                " +-- %s at pT = %.5g GeV (resolution %.5g GeV)",
                history.kind(i).label(), Math.sqrt(history.pT2(i)), Math.sqrt(history.resolution2(i)));
        if (history.isInsidePair(i - 1)) {
            add("%sunordered pair: made in one step with the %.5g GeV before it", RAIL, Math.sqrt(history.pT2(i - 1)));
        } else if (!(history.pT2(i - 1) > history.pT2(i))) {
            add("%sunordered: harder than the %.5g GeV before it", RAIL, Math.sqrt(history.pT2(i - 1)));
        }
        add(
                "%salpha_s at %.5g GeV is %.5g, over the event's: %.6g",
                RAIL, Math.sqrt(history.effective2(i)), alphaS, alphaS / event.alphaS());
        lines.add(" v");
    }

    private void add(String pattern, Object... values) {
        lines.add(String.format(Locale.ROOT, pattern, values));
    }
}
