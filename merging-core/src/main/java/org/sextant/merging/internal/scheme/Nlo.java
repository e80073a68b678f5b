package org.sextant.merging.internal.scheme;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.FirstOrder;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.NloRules;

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

    private final Scheme powheg;
    private final Scheme treeLevel;

    /** The first-order term is null exactly if the rules have no fixed order to expand about. */
    public Nlo(SchemeTools tools, NloRules rules, @Nullable FirstOrder firstOrder) {
        this.tools = tools;
        this.rules = rules;
        this.firstOrder = firstOrder;

        powheg = new PowhegMerging(tools, rules);
        treeLevel = tools.weight().rules().unitary()
                ? new Unitarised(tools, new OfTreeLevel())
                : new CkkwL(tools, new OfTreeLevel());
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

    /** Gives a tree-level event the factor K or -w1. */
    private final class OfTreeLevel implements TreeFactor {
        @Override
        public void multiply(double[] weights, LoadedEvent event, History hard) {
            reweight(weights, event, hard);
        }

        @Override
        public HardFactors.Order order(LoadedEvent event) {
            return event.multiplicity().jets() > rules.highest()
                    ? HardFactors.Order.TREE_LEVEL
                    : HardFactors.Order.SUBTRACTION;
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
        double[] w1 = firstOrder.ofWeights(
                tools.hard(),
                weights.length,
                hard,
                born,
                event.input(),
                trials,
                RandomStreams.of(tools.keys().getAsLong(), 0, 0, 0));
        for (int k = 0; k < weights.length; k++) {
            weights[k] *= -w1[k];
        }
    }
}
