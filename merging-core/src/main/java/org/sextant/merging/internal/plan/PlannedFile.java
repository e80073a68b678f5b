package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.record.Systems;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.internal.mlm.MlmFactor;
import org.sextant.merging.internal.process.BySignature;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.processor.MultiplicitySource;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.scheme.Slice;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.survey.Survey;

/**
 * How a run treats one file.
 *
 * @param source what to read for the events that the run uses
 * @param index the file's place in the run, which keys its random numbers
 * @param namedWeights reads an event's further weights, on any thread
 * @param slices by signature; events above the highest multiplicity have none
 * @param mlm null unless the run takes MLM's factors out of the file's weights
 */
public record PlannedFile(
        Excerpt source,
        int index,
        LheHeader header,
        SampleKind kind,
        Survey survey,
        NamedWeights namedWeights,
        Normalisation total,
        Map<Signature, Slice> slices,
        @Nullable MlmFactor mlm)
        implements MultiplicitySource {
    /** A file whose weights are taken as they are. */
    PlannedFile(
            Excerpt source,
            int index,
            LheHeader header,
            SampleKind kind,
            Survey survey,
            NamedWeights namedWeights,
            Normalisation total,
            Map<Signature, Slice> slices) {
        this(source, index, header, kind, survey, namedWeights, total, slices, null);
    }

    PlannedFile with(MlmFactor factor) {
        return new PlannedFile(source, index, header, kind, survey, namedWeights, total, slices, factor);
    }

    /** Returns what makes the weight of event i a plain one, at its own SCALUP and AQCDUP: 1 unless it is MLM's. */
    public double plainFactor(EventBatch batch, int i, Event event) {
        return mlm == null ? 1 : mlm.of(batch, i, event);
    }

    @Override
    public @Nullable Slice sliceOf(Systems systems) {
        return sliceOf(Signature.of(systems));
    }

    /** The same as this file, but quicker, and for one thread at a time. */
    public MultiplicitySource forOneThread() {
        BySignature<Optional<Slice>> known = new BySignature<>(signature -> Optional.ofNullable(sliceOf(signature)));
        return new MultiplicitySource() {
            @Override
            public @Nullable Slice sliceOf(Systems systems) {
                return known.of(systems).orElse(null);
            }

            @Override
            public SampleRole role() {
                return PlannedFile.this.role();
            }
        };
    }

    private @Nullable Slice sliceOf(Signature signature) {
        Slice slice = slices.get(signature);
        if (slice == null && !survey.groups.containsKey(signature)) {
            throw new EventException("was not there when the run began", "Do not change a file during a run.");
        }
        return slice;
    }

    @Override
    public SampleRole role() {
        if (kind == SampleKind.POWHEG || kind == SampleKind.MINLO) {
            return SampleRole.POWHEG;
        }
        return kind.isMatched() ? SampleRole.MATCHED : SampleRole.TREE_LEVEL;
    }

    /** The file as the user named it, for messages. It may be a stream, so read its {@link #source} instead. */
    public Path path() {
        return source.file().name();
    }
}
