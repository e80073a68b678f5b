package org.sextant.validation.internal.expansion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Series;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;
import org.sextant.validation.internal.expansion.Spectra.Bin;

/**
 * The corrected shower, expanded to tree level at full colour, against MadGraph's 1- and 2-jet events with complete,
 * ordered histories: rates and shapes for each kind of last branching, within four standard errors and with no
 * allowance. Each event is shared among its colour flows, in proportion to their matrix elements. The uncorrected
 * shower must fail the same comparison, or the verdict is inconclusive.
 *
 * <p>The comparisons that are marked as unordered do the same for the shower's pairs and the unordered 2-jet events.
 */
public final class ExpansionCheck implements Check {
    /** A bin is compared if either side puts this many of the sample's events into it, so that errors are Gaussian. */
    private static final int LEAST_EVENTS = 30;

    /** The errors take the shower's value for the true one, so it must be known better than the sample's. */
    private static final int LEAST_REPEATS = 5;

    private static final double D = 0.4;

    /** Each Born is expanded so many times for single branchings, and for pairs. */
    private record SampleSet(String name, double alphaS, double cut, int repeats, int pairRepeats) {
        String subject(boolean unordered) {
            return name + (unordered ? ", unordered" : ", ordered");
        }
    }

    private static final List<SampleSet> SETS = List.of(
            new SampleSet("ee-jets", 0.118, 3, 20, 25),
            new SampleSet("pp-w", 0.1327867, 10, 20, 16),
            new SampleSet("pp-h", 0.1235069, 10, 8, 10));

    @Override
    public String name() {
        return "expansion";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        List<Figure> panels = new ArrayList<>();
        List<Figure> pairPanels = new ArrayList<>();
        for (SampleSet set : SETS) {
            List<String> files = Context.samples(set.name, 2);
            String[] needs = files.toArray(String[]::new);
            context.compare(set.subject(false), report, () -> compare(context, set, false, files, panels), needs);
            context.compare(set.subject(true), report, () -> compare(context, set, true, files, pairPanels), needs);
        }
        context.draw("expansion-unordered", 3, pairPanels);
        context.draw("expansion", 3, panels);
    }

    private static Verdict compare(
            Context context, SampleSet set, boolean unordered, List<String> names, List<Figure> panels) {
        List<Path> files = names.stream().map(context::file).toList();
        // With the floor below the samples' cut, all their unordered events take part.
        ShowerSettings shower = TreeLevel.settings(set.alphaS)
                .withUnordered(unordered)
                .with(ShowerParameter.UNORDERED_FLOOR, set.cut / 2);
        RunSettings settings =
                context.settings().withShower(shower).withCorrections(2).withCorrectionColour(ColourAccuracy.FULL);
        RunPlan plan = Planner.plan(Mode.SHOWER, files, settings);
        Expansion expansion = new Expansion(
                plan,
                new MergingScale(
                        ScaleDefinition.KT, set.cut, D, plan.model().beams().hasHadron()));
        int repeats = Math.max(LEAST_REPEATS, context.scaled(unordered ? set.pairRepeats : set.repeats));
        Spectra corrected = expansion.ofShower(plan.corrections(), repeats);
        Spectra plain = expansion.ofShower(Corrections.NONE, Math.max(LEAST_REPEATS, repeats / 4));
        Spectra corner = expansion.ofSoftCorner(set.alphaS, repeats);
        StringBuilder text = new StringBuilder();
        boolean agrees = true;
        boolean conclusive = true;
        boolean plainFails = false;
        for (int jets = unordered ? 2 : 1; jets <= 2; jets++) {
            PlannedFile file = plan.files().get(jets);
            Comparison comparison = new Comparison(jets, expansion.ofSample(file), corner, file);
            Verdict with = comparison.verdict(corrected);
            Verdict without = comparison.verdict(plain);
            agrees &= with.status() != Status.DISAGREES;
            conclusive &= with.status() == Status.AGREES;
            plainFails |= without.status() == Status.DISAGREES;
            text.append(String.format(
                    Locale.ROOT,
                    "branching %d, corrected: %s%nbranching %d, uncorrected: %s%n",
                    jets,
                    with.figures(),
                    jets,
                    firstLine(without)));
            Agreement.Point total = comparison.total(corrected);
            boolean isSampleShort = with.status() == Status.INCONCLUSIVE && 2 * total.error() < total.referenceError();
            text.append("  ").append(total.describe()).append('\n');
            text.append(
                    isSampleShort ? "  The sample's size sets the errors, so more effort cannot decide this.\n" : "");
            text.append(comparison.softCorner(corrected));
            if (comparison.sample.weakExpected > 0) {
                text.append(String.format(
                        Locale.ROOT,
                        "  MadGraph tags %.0f events with a weak flow, whose shares give %.0f; with its tags: %s%n",
                        comparison.sample.weakSeen,
                        comparison.sample.weakExpected,
                        firstLine(new Comparison(jets, expansion.ofSampleAsTagged(file), corner, file)
                                .verdict(corrected))));
            }
            for (BranchingKind kind : comparison.kinds(corrected)) {
                text.append(comparison.rates(kind, corrected, plain));
                if (context.report().isPresent()
                        && !comparison.binsInPt(kind, corrected).isEmpty()) {
                    panels.add(comparison.draw(set.name, kind, corrected, plain));
                }
            }
        }
        return Verdict.of(set.subject(unordered), agrees, "%s", text).inconclusiveUnless(conclusive && plainFails);
    }

    private static String firstLine(Verdict verdict) {
        return verdict.figures().lines().findFirst().orElse("");
    }

    /** One sample, against which expansions are held, and the integral that stands in for its {@link SoftCorner}. */
    private record Comparison(int jets, Spectra sample, Spectra corner, PlannedFile file) {
        Verdict verdict(Spectra shower) {
            Agreement agreement = new Agreement();
            for (Bin bin : bins(shower)) {
                agreement.add(new Agreement.Point(
                        bin.kind().label() + ", " + bin.observable(),
                        "bin " + bin.index(),
                        shower.value(bin),
                        shower.error(bin),
                        SoftCorner.holds(bin) ? corner.value(bin) : sample.value(bin),
                        SoftCorner.holds(bin) ? corner.error(bin) : sampleError(bin, shower),
                        0));
            }
            agreement.add(total(shower));
            return agreement.verdict("", "", shower.overestimatesExceeded);
        }

        /** The rate of all kinds together, which is known best. */
        Agreement.Point total(Spectra shower) {
            Bin bin = SpectrumFiller.total(jets);
            return new Agreement.Point(
                    "all kinds",
                    SpectrumFiller.RATE,
                    shower.value(bin),
                    shower.error(bin),
                    sample.value(bin),
                    sampleError(bin, shower),
                    0);
        }

        String softCorner(Spectra shower) {
            return bins(shower).stream()
                    .filter(SoftCorner::holds)
                    .map(bin -> String.format(
                            Locale.ROOT,
                            "  %s, bin %d: %.1f +- %.1f against %.1f +- %.1f by direct integration;"
                                    + " MadGraph's sample has %.1f +- %.1f%n",
                            bin.observable(),
                            bin.index(),
                            shower.value(bin),
                            shower.error(bin),
                            corner.value(bin),
                            corner.error(bin),
                            sample.value(bin),
                            sampleError(bin, corner)))
                    .collect(Collectors.joining());
        }

        List<BranchingKind> kinds(Spectra shower) {
            return bins(shower).stream().map(Bin::kind).distinct().toList();
        }

        String rates(BranchingKind kind, Spectra corrected, Spectra plain) {
            Bin bin = new Bin(jets, kind, SpectrumFiller.RATE, 0);
            return String.format(
                    Locale.ROOT,
                    "  %-20s %9.4g pb; corrected / MadGraph %.3f +- %.3f, uncorrected %.3f%n",
                    kind.label(),
                    sample.value(bin),
                    corrected.value(bin) / sample.value(bin),
                    ratioError(bin, corrected),
                    plain.value(bin) / sample.value(bin));
        }

        List<Bin> binsInPt(BranchingKind kind, Spectra shower) {
            return bins(shower).stream()
                    .filter(bin -> bin.kind() == kind && bin.observable().equals(SpectrumFiller.LAST_PT))
                    .toList();
        }

        Figure draw(String set, BranchingKind kind, Spectra corrected, Spectra plain) {
            Panel panel = new Panel(Range.between(1, 1000, true), 260, "shower / MadGraph", 0, 2, false)
                    .withXAxis("pT [GeV]");
            panel.line(Panel.INK, new double[] {1, 1000}, new double[] {1, 1});
            List<Bin> bins = binsInPt(kind, corrected);
            panel.points(new Series("corrected", 0, ratios(bins, corrected)));
            panel.points(new Series("uncorrected", 1, ratios(bins, plain)));
            return Figure.of(set + ", branching " + jets + ": " + kind.label(), panel);
        }

        private List<Series.Bin> ratios(List<Bin> bins, Spectra shower) {
            return bins.stream()
                    .map(bin -> new Series.Bin(
                            Math.pow(2, (double) bin.index() / SpectrumFiller.BINS_PER_OCTAVE),
                            Math.pow(2, (bin.index() + 1.0) / SpectrumFiller.BINS_PER_OCTAVE),
                            shower.value(bin) / sample.value(bin),
                            ratioError(bin, shower)))
                    .toList();
        }

        private double ratioError(Bin bin, Spectra shower) {
            return Math.hypot(shower.error(bin), sampleError(bin, shower)) / sample.value(bin);
        }

        /**
         * The error of the rate that the shower expects, since that of the sample's own is too small where it falls
         * short; and the error of the sample's cross section. An event that is shared among flows enters a bin with a
         * part of its weight, which is taken as the bin's mean or that of all, whichever is greater.
         */
        private double sampleError(Bin bin, Spectra shower) {
            double total = file.total().crossSectionPb();
            double expected = Math.min(total, Math.max(shower.value(bin), 0));
            double entry = Math.max(sample.meanEntry(bin), sample.meanEntry(SpectrumFiller.total(jets)));
            return Math.hypot(
                    Math.sqrt(expected
                            * Math.max(0, entry - expected / file.survey().events())),
                    expected / total * file.total().errorPb());
        }

        private List<Bin> bins(Spectra shower) {
            Spectra either = new Spectra();
            either.add(sample);
            either.add(shower);
            double least =
                    LEAST_EVENTS * file.total().crossSectionPb() / file.survey().events();
            List<Bin> bins = new ArrayList<>();
            for (Bin bin : either.bins()) {
                if (bin.jets() == jets
                        && !bin.equals(SpectrumFiller.total(jets))
                        && Math.max(sample.value(bin), shower.value(bin)) >= least) {
                    bins.add(bin);
                }
            }
            return bins;
        }
    }
}
