package org.sextant.merging.internal.scheme;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.FirstOrder;
import org.sextant.merging.internal.weight.NloRules;
import org.sextant.merging.internal.weight.Variation;

/**
 * NLO merging of POWHEG samples with tree-level ones. A POWHEG event gets the CKKW-L weight w of its Born state. That
 * adds w1 times the tree level, which is already in the NLO sample, so the tree-level sample of the same multiplicity
 * takes it out again with the weight -w w1. Tree-level samples above the NLO ones get K w.
 */
public final class Nlo implements Scheme {
    /** The scatter of the count of trial branchings is the main source of negative weights, and these are cheap. */
    private static final int LEAST_TRIALS = 4;

    private final SchemeTools tools;
    private final NloRules rules;
    private final @Nullable FirstOrder firstOrder;
    private final List<Variation.Scales> variations;
    private final int[] slots;
    private final Scheme powheg;
    private final Scheme treeLevel;

    /** The first-order term is null exactly if the rules have no fixed order to expand about. */
    public Nlo(SchemeTools tools, NloRules rules, @Nullable FirstOrder firstOrder) {
        this.tools = tools;
        this.rules = rules;
        this.firstOrder = firstOrder;
        variations = tools.layout().ofKind(Variation.Scales.class);
        slots = tools.layout().slotsOf(Variation.Scales.class);
        powheg = new PowhegMerging(tools, rules);
        treeLevel = tools.weight().rules().unitary()
                ? new Unitarised(tools, this::reweight)
                : new CkkwL(tools, this::reweight);
    }

    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        if (event.role() == SampleRole.POWHEG) {
            powheg.apply(event, outcome);
        } else if (event.multiplicity().jets() == 0) {
            outcome.reject(Outcome.Fate.VETOED); // the 0-jet NLO sample stands in its place
        } else {
            treeLevel.apply(event, outcome);
        }
    }

    private void reweight(double[] weights, LoadedEvent event, History hard) {
        if (firstOrder == null || event.multiplicity().jets() > rules.highest()) {
            for (int k = 0; k < weights.length; k++) {
                weights[k] *= rules.kFactor();
            }
            return;
        }
        Born born = event.multiplicity().systems().get(0).born();
        int trials = Math.max(LEAST_TRIALS, tools.weight().rules().trials());
        double common = firstOrder.ofDensities(hard, born, event.input())
                + firstOrder.ofNoEmission(
                        hard, born, trials, RandomStreams.of(tools.keys().getAsLong(), 0, 0, 0));
        double nominal = common + firstOrder.ofCouplings(hard, 1);
        double[] w1 = new double[weights.length];
        Arrays.fill(w1, nominal);
        for (int n = 0; n < slots.length; n++) {
            w1[slots[n]] =
                    common + firstOrder.ofCouplings(hard, variations.get(n).muR());
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] *= -w1[k];
        }
    }
}
