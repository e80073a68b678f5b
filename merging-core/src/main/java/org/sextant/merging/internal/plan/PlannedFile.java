package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Map;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.weight.Multiplicity;

/**
 * How a run treats one file.
 *
 * @param source what to read for the events that the run uses
 * @param index the file's place in the run, which keys its random numbers
 * @param namedWeights reads an event's further weights, on any thread
 * @param slices by signature; events above the highest multiplicity have none
 */
public record PlannedFile(
        Excerpt source,
        int index,
        SampleKind kind,
        Survey survey,
        NamedWeights namedWeights,
        Normalisation total,
        Map<Signature, Slice> slices) {
    /**
     * The file's events of one process and multiplicity.
     *
     * @param share this file's part in the average over all files that have such events
     */
    public record Slice(Multiplicity multiplicity, double share) {}

    /** The file as the user named it, for messages. It may be a stream, so read its {@link #source} instead. */
    public Path path() {
        return source.file().name();
    }
}
