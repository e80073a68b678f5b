package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sextant.core.ShowerParameter;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Variations;
import org.sextant.plots.RatioPanel;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * Each of the seven scale points, and two members of a PDF set, against a dedicated run: the cross section and three
 * jet rates. The nominal weight must fail each of these comparisons, or the verdict is inconclusive.
 *
 * <p>A run that changes the shower has other random numbers, and must agree within four standard errors with no
 * allowance. The factorisation scale alone changes no event. So its run has the same random numbers, and must agree to
 * rounding: that sees a change which is too small for the statistics, as it is for the Higgs boson.
 */
public final class BandCheck implements Check {
    /** The factors on the renormalisation and the factorisation scale, in the order of the weights. */
    static final double[][] POINTS = {{0.5, 0.5}, {0.5, 1}, {1, 0.5}, {1, 2}, {2, 1}, {2, 2}};

    static final String PDF_SET = "pdfsets/NNPDF40_nnlo_as_01180";

    private static final double ROUNDING = 1e-9;

    /** The passes are those that tell the weakest of the weights from the nominal one. */
    record SampleSet(String name, int jets, double scale, int passes) {}

    static final List<SampleSet> SETS = List.of(
            new SampleSet("pp-w", 2, 20, 2), new SampleSet("pp-ttbar", 1, 30, 4), new SampleSet("pp-h", 2, 20, 4));

    @Override
    public String name() {
        return "band";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (SampleSet set : SETS) {
            List<String> names = Context.samples(set.name, set.jets);
            List<Path> files = names.stream().map(context::file).toList();
            RunSettings nominal = context.settings().withMergingScale(set.scale).withPasses(context.scaled(set.passes));
            String[] needs = Stream.concat(names.stream(), Stream.of(PDF_SET)).toArray(String[]::new);
            context.compare(
                    set.name, report, () -> compare(context, set.name, files, nominal, context.file(PDF_SET)), needs);
        }
    }

    /** The comparison for any samples with hadron beams and no jets in their Born, and a set with three members. */
    static Verdict compare(Context context, String name, List<Path> files, RunSettings nominal, Path pdfSet) {
        Variations band = Variations.none().withSevenPoints(true).withPdfSets(List.of(pdfSet.toString()));
        WeightedRates varied = WeightedRates.of(name, 0, files, nominal.withVariations(band));
        Map<Integer, RunSettings> dedicated = new TreeMap<>();
        for (int n = 0; n < POINTS.length; n++) {
            if (POINTS[n][0] != 1) {
                dedicated.put(1 + n, at(POINTS[n], nominal));
            }
        }
        for (int member = 1; member <= 2; member++) {
            dedicated.put(
                    1 + POINTS.length + member,
                    nominal.withPdf(pdfSet + "/" + member)
                            .withVariations(Variations.none().withPdfReweighting(true)));
        }
        StringBuilder text = new StringBuilder();
        List<RatioPanel> panels = new ArrayList<>();
        boolean agrees = true;
        boolean conclusive = true;
        for (Map.Entry<Integer, RunSettings> run : dedicated.entrySet()) {
            int k = run.getKey();
            WeightedRates own = WeightedRates.of(name, 0, files, run.getValue().withSeed(context.seed() + k));
            Verdict.Status status = varied.against(k, own).status();
            agrees &= status != Verdict.Status.DISAGREES;
            conclusive &=
                    status == Verdict.Status.AGREES && varied.against(0, own).status() == Verdict.Status.DISAGREES;
            text.append(varied.describe(k, own));
            panels.addAll(varied.panels(k, own));
        }
        context.drawRatios("band-" + name, WeightedRates.RATES, () -> panels);
        Verdict paired = compareOnTheSameEvents(name, files, nominal.withPasses(1));
        return Verdict.of(name, agrees && paired.status() != Verdict.Status.DISAGREES, "%s%s", text, paired.figures())
                .inconclusiveUnless(conclusive && paired.status() == Verdict.Status.AGREES);
    }

    /** The points that change the factorisation scale alone. */
    static Verdict compareOnTheSameEvents(String name, List<Path> files, RunSettings nominal) {
        WeightedRates varied = WeightedRates.of(
                name, 0, files, nominal.withVariations(Variations.none().withSevenPoints(true)));
        StringBuilder text = new StringBuilder();
        boolean agrees = true;
        boolean conclusive = true;
        for (int n = 0; n < POINTS.length; n++) {
            if (POINTS[n][0] == 1) {
                WeightedRates own = WeightedRates.of(name, 0, files, at(POINTS[n], nominal));
                double difference = varied.largestDifference(1 + n, own);
                double control = varied.largestDifference(0, own);
                agrees &= difference <= ROUNDING;
                conclusive &= control > ROUNDING;
                text.append(String.format(
                        Locale.ROOT,
                        "%s: %s%n  on the same events, no number differs by more than %.1e of itself%n"
                                + "  the nominal weight is %s: %+.2f%% in the total, and up to %.2f%% in a bin%n",
                        varied.names.get(n),
                        varied.point(1 + n, own, 0).describe(),
                        difference,
                        control > ROUNDING ? "rejected" : "not rejected",
                        100 * (varied.sum(0, 0, 0, 0) / own.sum(0, 0, 0, 0) - 1),
                        100 * control));
            }
        }
        return Verdict.of(name, agrees, "%s", text).inconclusiveUnless(conclusive);
    }

    private static RunSettings at(double[] point, RunSettings nominal) {
        return nominal.withShower(
                nominal.shower().with(ShowerParameter.MUR, point[0]).with(ShowerParameter.MUF, point[1]));
    }
}
