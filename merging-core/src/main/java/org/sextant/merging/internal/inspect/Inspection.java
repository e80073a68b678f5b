package org.sextant.merging.internal.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.CrossSectionChoice;
import org.sextant.merging.internal.plan.InputChecks;
import org.sextant.merging.internal.plan.Normalisation;
import org.sextant.merging.internal.survey.BatchSurveyor;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.survey.SurveyLimits;
import org.sextant.merging.internal.survey.Surveyor;

/**
 * What one file holds, from a single pass over it. Events that cannot be showered count like any other.
 *
 * @param samples one, or one for each of the files that were joined
 * @param survey over all of them
 */
public record Inspection(Path file, List<Sample> samples, Survey survey, Contents contents) {
    private record Part(Survey survey, Contents contents) {}

    /** A cross section, and where it comes from. */
    public record CrossSection(Normalisation total, String source) {}

    /** Throws an {@link InputException} if the file cannot be read. */
    public static Inspection of(Path file, RunSettings settings) {
        Inspection whole = new Inspection(file, new ArrayList<>(), new Survey(), new Contents());
        try (Pipeline pipeline = new Pipeline(settings.threads());
                LheReader reader = LheReader.open(file)) {
            long left = settings.maxEvents();
            do {
                LheHeader header = reader.header();
                Survey survey = new Survey();
                left -= pipeline.<Part>feed(reader, left, batch -> inspect(batch, header, settings), part -> {
                    survey.append(part.survey());
                    SurveyLimits.checkSkipped(file, survey);
                    whole.contents.add(part.contents());
                });
                pipeline.drain();
                whole.samples.add(Surveyor.sample(reader, survey, left > 0));
                whole.survey.add(survey);
            } while (left > 0 && reader.nextDocument());
        }
        return whole;
    }

    private static Part inspect(EventBatch batch, LheHeader header, RunSettings settings) {
        BatchSurveyor surveyor = new BatchSurveyor(batch, header, id -> true, settings.skipsBadEvents());
        Contents contents = new Contents();
        for (int i = 0; i < batch.size(); i++) {
            Event event = surveyor.read(i);
            if (event != null) {
                contents.add(event, batch.weights(i), header.beams());
                surveyor.addWeight(i, event);
                InputException fault = surveyor.addParticles(i, event);
                if (fault != null) {
                    contents.unshowerable.add(fault);
                }
            }
        }
        return new Part(surveyor.survey(), contents);
    }

    /** That of the first, if files were joined. */
    public LheHeader header() {
        return samples.get(0).header();
    }

    /** As a run would take it; empty if the file has none. Joined files of one process average, and others add. */
    public Optional<CrossSection> crossSection() {
        double sum = 0;
        double variance = 0;
        String source = "from those of the " + samples.size() + " joined files";
        for (Sample sample : samples) {
            Optional<CrossSectionChoice.Result> own = choice(sample);
            if (own.isEmpty()) {
                return Optional.empty();
            }
            double share = shareOfAverage(sample);
            sum += share * own.get().total().crossSectionPb();
            variance += Math.pow(share * own.get().total().errorPb(), 2);
            source = samples.size() == 1 ? own.get().source() : source;
        }
        return Optional.of(new CrossSection(new Normalisation(sum, Math.sqrt(variance)), source));
    }

    /** What is amiss in the file, whatever is done with it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (Sample sample : samples) {
            warnings.addAll(InputChecks.warnings(sample));
            choice(sample).ifPresent(choice -> warnings.addAll(choice.warnings()));
        }
        return warnings;
    }

    private double shareOfAverage(Sample sample) {
        long alike = samples.stream()
                .map(Sample::survey)
                .filter(other ->
                        other.groups.isEmpty() == sample.survey().groups.isEmpty()
                                && (other.groups.isEmpty()
                                        || !Collections.disjoint(
                                                other.groups.keySet(),
                                                sample.survey().groups.keySet())))
                .mapToLong(Survey::events)
                .sum();
        return (double) sample.survey().events() / alike;
    }

    private static Optional<CrossSectionChoice.Result> choice(Sample sample) {
        try {
            return Optional.of(CrossSectionChoice.of(sample));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
