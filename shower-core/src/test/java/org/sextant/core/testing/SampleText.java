package org.sextant.core.testing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The text of a sample, for tests that need a changed copy of it. */
public record SampleText(String header, List<String> events) {
    private static final Pattern EVENT = Pattern.compile("<event>.*?</event>\n", Pattern.DOTALL);

    /** The example file of a set with this many extra jets. */
    public static Path path(String set, int jets) {
        return TestFiles.inRepository("examples/samples/" + set + "/" + jets + "j.lhe.gz");
    }

    public static SampleText of(String set, int jets) {
        return read(path(set, jets));
    }

    public static SampleText read(Path gzipped) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(gzipped))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
            return new SampleText(
                    text.substring(0, text.indexOf("<event>")),
                    EVENT.matcher(text).results().map(MatchResult::group).toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public SampleText slice(int from, int to) {
        return new SampleText(header, events.subList(from, to));
    }

    /** Replaces a regular expression, which must occur, in the header. */
    public SampleText inHeader(String regex, String replacement) {
        String changed = header.replaceAll(regex, replacement);
        if (changed.equals(header)) {
            throw new IllegalArgumentException("the header has no " + regex);
        }
        return new SampleText(changed, events);
    }

    public SampleText inEvents(UnaryOperator<String> change) {
        return new SampleText(header, events.stream().map(change).toList());
    }

    public SampleText inEvents(String regex, String replacement) {
        return inEvents(event -> event.replaceAll(regex, replacement));
    }

    /** Sets one number, counted from 0, of each event's first line. */
    public SampleText withEventField(int field, double value) {
        return inEvents("(<event>\\s+(?:\\S+\\s+){" + field + "})\\S+", "$1" + value);
    }

    public SampleText plus(SampleText other) {
        List<String> both = new ArrayList<>(events);
        both.addAll(other.events);
        return new SampleText(header, both);
    }

    public Path writeTo(Path file) {
        try {
            return Files.writeString(file, header + String.join("", events) + "</LesHouchesEvents>\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
