package org.sextant.merging.internal.scheme;

import java.util.List;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.Outcome.Fate;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.merging.internal.weight.Multiplicity.Part;
import org.sextant.merging.internal.weight.OpenScales;

/** CKKW-L merging: the cut, the weight, the veto and the shower, in order of cost. A kept event is one contribution. */
public final class CkkwL implements Scheme {
    private final MergingScale scale;
    private final MergedHistories histories;
    private final OpenScales open;
    private final VetoedShower vetoed;
    private final TreeFactor factor;
    private final HardFactors hard;
    private final boolean measuresJets;

    public CkkwL(SchemeTools tools) {
        this(tools, TreeFactor.ONE);
    }

    CkkwL(SchemeTools tools, TreeFactor factor) {
        this.factor = factor;
        hard = tools.hard();
        measuresJets = tools.measuresJets();
        scale = tools.weight().rules().scale();
        histories = new MergedHistories(tools.weight(), tools.shower());
        open = tools.weight().open();
        vetoed = new VetoedShower(tools);
    }

    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        if (!histories.count(event, outcome)) {
            return;
        }
        List<Part> parts = event.multiplicity().systems();
        Contribution kept = outcome.add(event.systems(), event.multiplicity().jets());
        kept.setWeight(histories.weigh(event, outcome));
        if (outcome.fate() == Fate.KEPT) {
            double vetoed2 = parts.get(0).room() > 0 ? open.scale2(0) : Double.POSITIVE_INFINITY;
            hard.multiply(
                    kept.weights(), event.input(), histories.of(0), parts.get(0).born(), factor.order(event), vetoed2);
            factor.multiply(kept.weights(), event, histories.of(0));
        }
        if (measuresJets && outcome.fate() == Fate.KEPT) {
            kept.measureJets(scale, histories.of(0), parts.get(0).jets());
        }
        for (int n = 0; n < parts.size() && outcome.fate() == Fate.KEPT; n++) {
            History history = histories.of(n);
            if (!vetoed.run(event.systems().get(n), parts.get(n), history.pT2(history.steps()), kept, outcome)) {
                outcome.reject(Fate.VETOED);
            }
        }
        if (outcome.fate() == Fate.KEPT) {
            histories.varyScale(event);
        }
        outcome.finish(kept, open);
    }
}
