package org.sextant.merging.internal.survey;

import java.nio.file.Path;
import java.util.List;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.source.Excerpt;

/**
 * One input file, or one of those that were joined in it, after a first reading of the events that the run will use.
 * Each reading is a sample of its own, equal only to itself.
 *
 * @param source what to read for the same events again, without those that were skipped
 * @param isWhole whether the reading reached the end
 * @param warnings the reader's, each of which reads on from the file's name
 */
public record Sample(Excerpt source, LheHeader header, Survey survey, boolean isWhole, List<String> warnings) {
    /** As the user named it. */
    public Path file() {
        return source.file().name();
    }

    public SampleKind kind() {
        SampleKind stated = SampleKind.of(header);
        return stated == SampleKind.LEADING_ORDER && survey.hasNloEvents ? SampleKind.NLO : stated;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Sample sample && survey.equals(sample.survey);
    }

    @Override
    public int hashCode() {
        return survey.hashCode();
    }
}
