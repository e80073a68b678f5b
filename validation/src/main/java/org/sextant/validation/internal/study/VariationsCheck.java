package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.core.ShowerParameter;
import org.sextant.merging.RunSettings;
import org.sextant.plots.RatioPanel;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/**
 * Each variation weight against a dedicated run with other random numbers: the cross section and three jet rates,
 * within four standard errors and with no allowance. For the renormalisation scale, the nominal weight must fail the
 * same comparison, or the verdict is inconclusive. For the merging scale it need not, as a smooth merging hardly
 * depends on that.
 */
public final class VariationsCheck implements Check {
    private static final int PASSES = 8;
    private static final List<Double> MUR = List.of(0.5, 2.0);

    private record SampleSet(String name, int bornJets, double scale, List<Double> otherScales) {}

    private static final List<SampleSet> SETS = List.of(
            new SampleSet("ee-jets", 2, 6, List.of(4.0, 12.0)), new SampleSet("pp-w", 0, 20, List.of(15.0, 30.0)));

    @Override
    public String name() {
        return "variations";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (SampleSet set : SETS) {
            List<String> names = Context.samples(set.name, 2);
            List<Path> files = names.stream().map(context::file).toList();
            context.compare(set.name, report, () -> compare(context, set, files), names.toArray(String[]::new));
        }
    }

    private static Verdict compare(Context context, SampleSet set, List<Path> files) {
        RunSettings nominal = context.settings().withMergingScale(set.scale).withPasses(context.scaled(PASSES));
        WeightedRates varied = WeightedRates.of(
                set.name,
                set.bornJets,
                files,
                nominal.withMurVariations(MUR).withMergingScaleVariations(set.otherScales));
        List<RunSettings> dedicated = new ArrayList<>();
        MUR.forEach(mur -> dedicated.add(nominal.withShower(nominal.shower().with(ShowerParameter.MUR, mur))));
        set.otherScales.forEach(scale -> dedicated.add(nominal.withMergingScale(scale)));
        StringBuilder text = new StringBuilder();
        List<RatioPanel> panels = new ArrayList<>();
        boolean agrees = true;
        boolean conclusive = true;
        for (int k = 1; k <= dedicated.size(); k++) {
            WeightedRates own = WeightedRates.of(
                    set.name, set.bornJets, files, dedicated.get(k - 1).withSeed(context.seed() + k));
            panels.addAll(varied.panels(k, own));
            Verdict weight = varied.against(k, own);
            Verdict unweighted = varied.against(0, own);
            agrees &= weight.status() != Status.DISAGREES;
            conclusive &=
                    weight.status() == Status.AGREES && (k > MUR.size() || unweighted.status() == Status.DISAGREES);
            text.append(varied.describe(k, own));
        }
        context.drawRatios("variations-" + set.name, WeightedRates.RATES, () -> panels);
        return Verdict.of(set.name, agrees, "%s", text).inconclusiveUnless(conclusive);
    }
}
