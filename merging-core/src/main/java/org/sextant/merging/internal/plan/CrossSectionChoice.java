package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import org.sextant.core.InputException;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.survey.WeightSums;

/** Settles a sample's total cross section, from its init block and its weights, and compares the two. */
public final class CrossSectionChoice {
    /**
     * A sample's total, and what the user should know about it.
     *
     * @param source where the total comes from, in a few words
     * @param weightFactors by IDPRUP, if the processes' weights are not on one scale; they keep the sum of weights
     */
    public record Result(
            Normalisation total, String source, Map<Integer, Double> weightFactors, List<String> warnings) {}

    private static final String STATED = "stated in the file";

    /** Weights that were made to add up to the stated total do so at least this well. */
    private static final double SAME_SUM = 1e-3;

    /** Cross sections and factors beyond this would overflow in the sums of their squares. */
    private static final double LARGEST = 1e100;

    private final Sample sample;
    private final LheHeader header;
    private final Survey survey;
    private final int strategy;
    private final Normalisation stated;
    private final Normalisation mean;
    private final boolean countsTrials;
    private final boolean unitWeights;
    private final List<String> warnings = new ArrayList<>();

    private CrossSectionChoice(Sample sample) {
        this.sample = sample;
        header = sample.header();
        survey = sample.survey();
        strategy = Math.abs(header.weightStrategy());
        stated = stated(header);
        unitWeights = survey.squaredWeights.getMin() == 1 && survey.squaredWeights.getMax() == 1;
        OptionalDouble trialsPerEvent = header.provenance().trialsPerEvent();
        countsTrials = survey.countsTrials() || trialsPerEvent.isPresent();
        if (survey.countsTrials()) {
            mean = new Normalisation(survey.weights.getSum() / survey.perTrial.trials(), survey.perTrial.error());
        } else {
            double trials = trialsPerEvent.orElse(1);
            double average = survey.weights.getAverage();
            double variance = survey.squaredWeights.getAverage() - average * average / trials;
            mean = new Normalisation(average / trials, Math.sqrt(Math.max(0, variance) / survey.events()) / trials);
        }
    }

    /** Throws an {@link InputException} if the sample has no cross section. */
    public static Result of(Sample sample) {
        return new CrossSectionChoice(sample).choose();
    }

    /** The sum of XSECUP or, if that is not positive, the total in {@code <xsecinfo>}. */
    public static Normalisation stated(LheHeader header) {
        double sum = 0;
        double variance = 0;
        for (ProcessLine line : header.processes()) {
            sum += line.crossSection();
            variance += line.error() > 0 ? line.error() * line.error() : 0;
        }
        return new Normalisation(
                sum > 0 ? sum : header.provenance().totalCrossSection().orElse(sum), Math.sqrt(variance));
    }

    private Result choose() {
        String eventNorm = header.runCard().text("event_norm").orElse("").toLowerCase(Locale.ROOT);
        boolean inPicobarn =
                (strategy == 1 || strategy == 4) && !eventNorm.equals("sum") && !eventNorm.startsWith("unit");
        Result result = inPicobarn ? fromWeights() : fromInitBlock();
        Normalisation total = result.total();
        if (strategy < 1
                || strategy > 4
                || !hasOneSign(total)
                || !(Math.abs(total.crossSectionPb()) + total.errorPb() < LARGEST)
                || !Double.isFinite(survey.squaredWeights.getSum())) {
            throw new InputException(
                    sample.file(),
                    "the file has no usable cross section: IDWTUP is " + header.weightStrategy()
                            + ", XSECUP adds up to "
                            + number(stated.crossSectionPb()) + " and " + meanName() + " is "
                            + number(mean.crossSectionPb()),
                    "Correct the <init> block, or generate the file again.");
        }
        return result;
    }

    /** An interference term may be negative, if IDWTUP allows negative weights and their sum is negative too. */
    private boolean hasOneSign(Normalisation total) {
        return mean.crossSectionPb() > 0
                ? total.crossSectionPb() > 0
                : mean.crossSectionPb() < 0 && total.crossSectionPb() < 0 && header.weightStrategy() < 0;
    }

    /** IDWTUP 1 and 4, of either sign: the weights are in pb. */
    private Result fromWeights() {
        if (strategy == 1 && hasSeparateProcesses()) {
            // Each process has its own mean, whatever its number of events, unless XSECUP shows that they were mixed.
            Map<Integer, Double> means = new HashMap<>();
            survey.byProcess.forEach((id, sums) -> means.put(id, sums.mean()));
            Normalisation sum = new Normalisation(
                    survey.byProcess.values().stream()
                            .mapToDouble(WeightSums::mean)
                            .sum(),
                    Math.sqrt(survey.byProcess.values().stream()
                            .mapToDouble(sums -> sums.error() * sums.error())
                            .sum()));
            if (!contradictsStated(sum) || contradictsStated(mean)) {
                return measured(sum, "the sum of its processes' mean weights", factorsFor(means));
            }
        }
        boolean addsUp = sample.isWhole() && Math.abs(sumOf(eventsRead()) / stated.crossSectionPb() - 1) < SAME_SUM;
        if (contradictsStated(mean) && (unitWeights || addsUp)) {
            warn("its weights " + (unitWeights ? "are all +-1" : "add up to it") + ", where IDWTUP = "
                    + header.weightStrategy() + " promises weights whose mean it is. The stated one is followed.");
            return new Result(stated, STATED, Map.of(), warnings);
        }
        return measured(mean, meanName(), Map.of());
    }

    /** IDWTUP 2 and 3, and MadGraph's other normalisations: only the ratios of weights count. */
    private Result fromInitBlock() {
        boolean placeholder = stated.crossSectionPb() == 1 && stated.errorPb() == 1; // Sherpa's
        if (!unitWeights && (placeholder || (countsTrials && !(stated.crossSectionPb() * mean.crossSectionPb() > 0)))) {
            warn("that is a placeholder: " + meanName() + " is " + number(mean.crossSectionPb())
                    + " pb. The weights are followed.");
            return new Result(mean, meanName(), Map.of(), warnings);
        }
        if (strategy == 2 && hasSeparateProcesses()) {
            Map<Integer, Double> own = new HashMap<>();
            header.processes().forEach(line -> own.merge(line.id(), line.crossSection(), Double::sum));
            return new Result(stated, STATED + ", for each process", factorsFor(own), warnings);
        }
        if (!unitWeights && contradictsStated(mean)) {
            checkSumOfWeights();
        }
        return new Result(stated, STATED, Map.of(), warnings);
    }

    /** Weights whose mean is not the total should add up to it, over all the events that were generated. */
    private void checkSumOfWeights() {
        double generated = header.runCard().number("nevents").orElse(Double.NaN);
        double events = sample.isWhole() ? eventsRead() : generated;
        if (!Double.isNaN(events) && sumContradictsStated(events)) {
            warn("its weights add up to " + number(sumOf(events)) + ", and " + meanName() + " is "
                    + number(mean.crossSectionPb()) + ". "
                    + (generated > events && !sumContradictsStated(generated)
                            ? "It has only " + number(events) + " of the " + number(generated) + " events generated. "
                            : "")
                    + "The stated one is followed.");
        }
    }

    private boolean sumContradictsStated(double events) {
        return contradictsStated(
                new Normalisation(sumOf(events), Math.abs(sumOf(events) * mean.errorPb() / mean.crossSectionPb())));
    }

    private double sumOf(double events) {
        return survey.weights.getAverage() * events;
    }

    private double eventsRead() {
        return (double) survey.events() + (double) survey.skipped;
    }

    private Result measured(Normalisation total, String name, Map<Integer, Double> factors) {
        if (contradictsStated(total)) {
            warn(name + " is " + number(total.crossSectionPb()) + " pb. The weights are followed.");
        }
        return new Result(
                new Normalisation(total.crossSectionPb(), Math.max(total.errorPb(), stated.errorPb())),
                name,
                factors,
                warnings);
    }

    /** Trials are counted over all processes together, which puts their weights on one scale. */
    private boolean hasSeparateProcesses() {
        return survey.byProcess.size() > 1 && !countsTrials;
    }

    /** The factors that give each process a share of the weights in proportion to its cross section, if any do. */
    private Map<Integer, Double> factorsFor(Map<Integer, Double> crossSections) {
        double total = survey.byProcess.keySet().stream()
                .mapToDouble(id -> crossSections.getOrDefault(id, Double.NaN))
                .sum();
        Map<Integer, Double> factors = new HashMap<>();
        survey.byProcess.forEach((id, sums) -> factors.put(
                id, crossSections.getOrDefault(id, Double.NaN) / total * survey.weights.getSum() / sums.sum()));
        if (factors.values().stream().allMatch(factor -> factor > 0 && factor < LARGEST)) {
            return factors;
        }
        warnings.add(sample.file() + " has events whose process (IDPRUP) has no cross section of its own, so all its"
                + " weights are taken to be on one scale.");
        return Map.of();
    }

    private boolean contradictsStated(Normalisation measured) {
        // Many generators write -1 for "not known", so a negative XSECUP counts only beside negative weights.
        boolean isStated = stated.crossSectionPb() > 0
                || (stated.crossSectionPb() < 0 && stated.crossSectionPb() != -1 && mean.crossSectionPb() < 0);
        return isStated && stated.differsFrom(measured);
    }

    private String meanName() {
        return countsTrials ? "its weight per trial" : "its mean weight";
    }

    private void warn(String disagreement) {
        warnings.add(sample.file() + " states a cross section of " + number(stated.crossSectionPb()) + " pb, but "
                + disagreement);
    }
}
