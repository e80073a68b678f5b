package org.sextant.validation.internal.study;

import static org.sextant.validation.internal.study.JetRates.BINS_PER_OCTAVE;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Agreement.Point;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * Merges W + jets from an MLM sample, and from samples with plain weights at a fixed scale. With MLM's factors taken
 * out they are the same matrix elements, so each multiplicity and the jet rates must agree. The files are read once,
 * since the errors of the jet rates assume independent events.
 */
public final class MlmCheck implements Check {
    private static final String MLM = "samples-users/mlm-w/012j.lhe.gz";
    private static final List<String> PLAIN = Context.samples("pp-w", 2);
    private static final double MERGING_SCALE = 20;

    /** The jet rates are compared in so many octaves of kT, from half the merging scale on. */
    private static final int OCTAVES = 4;

    /** How well the two blocks must agree, on the same events with the same random numbers. */
    private static final double BETWEEN_BLOCKS = 0.03;

    private record Merged(Summary summary, JetRates rates) {
        static Merged of(Context context, List<Path> files) {
            RunSettings settings =
                    context.settings().withMergingScale(MERGING_SCALE).withDParameter(1);
            JetRates rates = new JetRates(true, 0, MERGING_SCALE / 2);
            return new Merged(
                    Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, all) -> {}, rates), rates);
        }

        /** The cross section of each multiplicity, and the ratio in each octave of the jet rates. */
        List<Point> against(Merged other) {
            List<Point> points = new ArrayList<>();
            for (MultiplicityResult own : summary.multiplicities()) {
                MultiplicityResult theirs = other.summary.multiplicities().get(own.jets());
                points.add(new Point(
                        "cross section",
                        own.jets() + " jets",
                        own.crossSectionPb(),
                        own.crossSectionErrorPb(),
                        theirs.crossSectionPb(),
                        theirs.crossSectionErrorPb(),
                        0));
            }
            for (int rate = 0; rate < JetRates.RATES; rate++) {
                for (int from = 0; from < OCTAVES * BINS_PER_OCTAVE; from += BINS_PER_OCTAVE) {
                    JetRates.Ratio ratio = rates.over(other.rates, rate, from, from + BINS_PER_OCTAVE);
                    String label = "from " + Math.round(rates.kT(from)) + " GeV";
                    points.add(new Point("jet rate " + (rate + 1), label, ratio.value(), ratio.error(), 1, 0, 0));
                }
            }
            return points;
        }
    }

    @Override
    public String name() {
        return "mlm";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        String[] both = Stream.concat(PLAIN.stream(), Stream.of(MLM)).toArray(String[]::new);
        String samples = "mlm-w against pp-w";
        context.compare(samples, report, () -> againstPlain(samples, context), both);
        String blocks = "mlm-w without its <mgrwt> blocks, against itself";
        context.compare(blocks, report, () -> fromClustering(blocks, context), MLM);
    }

    private static Verdict againstPlain(String subject, Context context) {
        Merged mlm = Merged.of(context, List.of(context.file(MLM)));
        Merged plain = Merged.of(context, PLAIN.stream().map(context::file).toList());
        List<Point> points = mlm.against(plain);
        Agreement agreement = new Agreement();
        points.forEach(agreement::add);
        return agreement.verdict(
                subject,
                points.stream().map(point -> point.describe() + "\n").collect(Collectors.joining()),
                mlm.summary.counts().overestimatesExceeded()
                        + plain.summary.counts().overestimatesExceeded());
    }

    private static Verdict fromClustering(String subject, Context context) {
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path stripped = withoutReweighting(context.file(MLM), folder.path().resolve("mlm.lhe"));
            Merged listed = Merged.of(context, List.of(context.file(MLM)));
            double worst = Merged.of(context, List.of(stripped)).against(listed).stream()
                    .mapToDouble(point -> Math.abs(point.value() / point.reference() - 1))
                    .max()
                    .orElseThrow();
            return Verdict.of(
                            subject,
                            worst < BETWEEN_BLOCKS,
                            "the multiplicities and the jet rates differ by at most %.3f%%",
                            100 * worst)
                    .seeing(BETWEEN_BLOCKS, "in any of them");
        }
    }

    private static Path withoutReweighting(Path gzipped, Path copy) {
        try (BufferedReader in = new BufferedReader(new InputStreamReader(
                        new GZIPInputStream(Files.newInputStream(gzipped)), StandardCharsets.UTF_8));
                BufferedWriter out = Files.newBufferedWriter(copy)) {
            boolean inBlock = false;
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                inBlock |= line.startsWith("<mgrwt>");
                if (!inBlock) {
                    out.write(line + "\n");
                }
                inBlock &= !line.startsWith("</mgrwt>");
            }
            return copy;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
