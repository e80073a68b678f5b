package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.VariationResult;
import org.sextant.merging.Variations;
import org.sextant.run.Run;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** In W + jets, no scale weight may have more than 1.5 times the nominal weight's relative error on the total. */
public final class BandNoiseCheck implements Check {
    private static final double MOST = 1.5;

    private record Setup(int jets, double scale) {}

    private static final List<Setup> SETUPS = List.of(
            new Setup(2, 10), new Setup(2, 20), new Setup(2, 40), new Setup(3, 10), new Setup(3, 20), new Setup(3, 40));

    @Override
    public String name() {
        return "band-noise";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (Setup setup : SETUPS) {
            String subject = "pp-w, " + setup.jets + " jets, kT " + (int) setup.scale;
            List<String> names = Context.samples("pp-w", setup.jets);
            List<Path> files = names.stream().map(context::file).toList();
            RunSettings settings = context.settings().withMergingScale(setup.scale);
            context.compare(subject, report, () -> compare(subject, files, settings), names.toArray(String[]::new));
        }
    }

    static Verdict compare(String subject, List<Path> files, RunSettings settings) {
        RunResult result = Run.merge(
                        files, settings.withVariations(Variations.none().withSevenPoints(true)))
                .execute();
        double nominal = result.crossSectionErrorPb() / result.crossSectionPb();
        StringBuilder text = new StringBuilder();
        boolean holds = true;
        for (VariationResult varied : result.variations()) {
            double ratio = varied.crossSectionErrorPb() / varied.crossSectionPb() / nominal;
            holds &= ratio <= MOST;
            text.append(String.format(Locale.ROOT, "%n%s: %.2f", varied.name(), ratio));
        }
        return Verdict.of(
                subject, holds, "relative errors over the nominal weight's, which is %.2f%%%s", 100 * nominal, text);
    }
}
