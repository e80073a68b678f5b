package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.VariationResult;
import org.sextant.merging.Variations;
import org.sextant.run.Run;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * A shower leaves the cross section alone. So for a 0-jet sample that is showered by itself, each of the seven totals
 * must be that of the Born events reweighted by hand: by the ratio of the couplings to the Born's power, and by the
 * ratios of both densities. The reweighting here reads the file and the PDF set, and nothing else.
 */
public final class BornBandCheck implements Check {
    private static final int PASSES = 3;

    /** The powers of alpha_s are the textbook's. */
    private record BornSample(String name, int power) {}

    private static final List<BornSample> SAMPLES =
            List.of(new BornSample("pp-w", 0), new BornSample("pp-ttbar", 2), new BornSample("pp-h", 2));

    private final int powerError;

    public BornBandCheck() {
        this(0);
    }

    /** With so many powers of alpha_s too many by hand, to show that the check can fail. */
    BornBandCheck(int powerError) {
        this.powerError = powerError;
    }

    @Override
    public String name() {
        return "band-born";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (BornSample sample : SAMPLES) {
            String path = Context.samples(sample.name, 0).get(0);
            context.compare(sample.name, report, () -> compare(context, sample, context.file(path)), path);
        }
    }

    private Verdict compare(Context context, BornSample sample, Path file) {
        RunSettings settings = context.settings()
                .withPasses(context.scaled(PASSES))
                .withVariations(Variations.none().withSevenPoints(true));
        RunResult result = Run.shower(List.of(file), settings).execute();
        double[] byHand =
                byHand(file, PdfSets.fromEnvironment().load(settings.pdf().orElseThrow()), sample.power + powerError);
        Agreement agreement = new Agreement();
        StringBuilder text = new StringBuilder();
        for (int n = 0; n < byHand.length; n++) {
            VariationResult varied = result.variations().get(n);
            Agreement.Point point = new Agreement.Point(
                    varied.name(),
                    "[pb]",
                    varied.crossSectionPb(),
                    varied.crossSectionErrorPb(),
                    byHand[n] * result.crossSectionPb(),
                    0,
                    0);
            agreement.add(point);
            text.append(point.describe()).append('\n');
        }
        return agreement.verdict(sample.name, text.toString(), 0);
    }

    /** The mean factor of each point. */
    private static double[] byHand(Path file, PartonDensities set, int power) {
        double[] sums = new double[BandCheck.POINTS.length];
        double total = 0;
        try (LheReader reader = LheReader.open(file)) {
            double beamEnergy = reader.header().beams().a().energy();
            for (EventBatch batch = reader.nextBatch(1000); batch != null; batch = reader.nextBatch(1000)) {
                for (int i = 0; i < batch.size(); i++) {
                    Event event = batch.parse(i);
                    total += event.weight();
                    for (int n = 0; n < sums.length; n++) {
                        sums[n] += event.weight() * factor(event, beamEnergy, set, power, BandCheck.POINTS[n]);
                    }
                }
            }
        }
        double all = total;
        return DoubleStream.of(sums).map(sum -> sum / all).toArray();
    }

    private static double factor(Event event, double beamEnergy, PartonDensities set, int power, double[] point) {
        double mu2 = event.scale() * event.scale();
        double factor = Math.pow(set.alphaS(point[0] * point[0] * mu2) / set.alphaS(mu2), power);
        for (Particle parton : event.particles().subList(0, 2)) {
            double x = parton.e() / beamEnergy;
            factor *= set.xf(parton.id(), x, point[1] * point[1] * mu2) / set.xf(parton.id(), x, mu2);
        }
        return factor;
    }
}
