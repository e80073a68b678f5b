package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Variations;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.CopiedSet;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * What the weights of a set's members leave out. Within a set, a member differs from the central one in the hard
 * process and the history, by a few look-ups. Named alone, it is varied through the trial showers and the shower as
 * well. This study gives the same events both weights, and prints each one's change from the central member.
 */
public final class MemberStudy implements Check {
    /** A range of kT in one jet rate. Rate 0 is the total. */
    private record Region(String label, int rate, double low, double high) {}

    private static final List<Region> REGIONS = List.of(
            new Region("total", 0, 0, 0),
            new Region("first jet, 2 to 8 GeV", 1, 2, 8),
            new Region("first jet, 8 to 32 GeV", 1, 8, 32),
            new Region("first jet, above 32 GeV", 1, 32, 512),
            new Region("second jet, above 32 GeV", 2, 32, 512),
            new Region("third jet, above 32 GeV", 3, 32, 512));

    private static final int MEMBERS = 3;

    @Override
    public String name() {
        return "band-members";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (BandCheck.SampleSet set : BandCheck.SETS) {
            List<String> names = Context.samples(set.name(), set.jets());
            String[] needs =
                    Stream.concat(names.stream(), Stream.of(BandCheck.PDF_SET)).toArray(String[]::new);
            context.compare(
                    set.name(),
                    report,
                    () -> measure(
                            context, set, names.stream().map(context::file).toList()),
                    needs);
        }
    }

    private static Verdict measure(Context context, BandCheck.SampleSet set, List<Path> files) {
        Path original = context.file(BandCheck.PDF_SET);
        WeightedRates rates;
        try (TemporaryFolder folder = new TemporaryFolder()) {
            List<String> sets = List.of(
                    CopiedSet.write(original, MEMBERS, folder.path()).toString(), original + "/1", original + "/2");
            RunSettings settings =
                    context.settings().withMergingScale(set.scale()).withPasses(context.scaled(1));
            rates = WeightedRates.of(
                    set.name(),
                    0,
                    files,
                    settings.withVariations(Variations.none().withPdfSets(sets)));
        }
        StringBuilder text =
                new StringBuilder("members 1 and 2 over the central one: within the set (varied throughout)");
        for (Region region : REGIONS) {
            text.append(String.format(Locale.ROOT, "%n%-26s", region.label));
            IntToDoubleFunction change = weight -> 100
                    * (rates.sum(weight, region.rate, region.low, region.high)
                                    / rates.sum(1, region.rate, region.low, region.high)
                            - 1);
            for (int member = 1; member < MEMBERS; member++) {
                text.append(String.format(
                        Locale.ROOT,
                        "  %+.2f%% (%+.2f%%)",
                        change.applyAsDouble(1 + member),
                        change.applyAsDouble(MEMBERS + member)));
            }
        }
        return new Verdict(set.name(), Verdict.Status.MEASURED, text.toString());
    }
}
