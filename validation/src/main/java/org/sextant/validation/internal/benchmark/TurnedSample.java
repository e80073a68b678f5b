package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * A sample made as long as wanted. Each copy of an event is turned about the beams by a random angle, which leaves its
 * physics as it is and makes it a distinct event. The numbers keep the form in which the sample prints them.
 */
final class TurnedSample {
    private static final Pattern EVENT = Pattern.compile("<event[ >].*?</event>\n", Pattern.DOTALL);
    private static final String NUMBER = "([-+]?)\\d\\.(\\d+)e[-+]\\d+";

    /** A particle's six whole numbers, and then px and py. */
    private static final Pattern TRANSVERSE =
            Pattern.compile("(?m)^ *(?:-?\\d+ +){6}(" + NUMBER + ") +(" + NUMBER + ")");

    /** It packs three times as fast as gzip's default level, and its files are no faster to read. */
    private static final int LEVEL = 3;

    private static final int BUFFER = 1 << 16;
    private static final int WEIGHT_DECIMALS = 7;

    /** The text up to a particle's transverse momentum, and that momentum. */
    private record Piece(String before, double px, double py, boolean signed, int decimals) {}

    /** The rest runs from the last piece to the closing tag. */
    private record Template(List<Piece> pieces, String rest, double weight) {}

    private final String header;
    private final List<Template> events;

    TurnedSample(Path sample) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(sample))) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int first = text.indexOf("<event", text.indexOf("</init>"));
            header = text.substring(0, first);
            events = EVENT.matcher(text)
                    .region(first, text.length())
                    .results()
                    .map(found -> template(found.group()))
                    .toList();
        }
    }

    /** Writes so many events, with so many named weights each, as one gzip member. The seed sets angles and start. */
    void write(int count, int weights, long seed, Path target) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        int start = random.nextInt(events.size());
        try (OutputStream out = new Gzip(Files.newOutputStream(target))) {
            StringBuilder text = new StringBuilder(headerWith(weights));
            for (int n = 0; n < count; n++) {
                append(events.get((start + n) % events.size()), weights, random, text);
                if (text.length() > BUFFER) {
                    out.write(text.toString().getBytes(StandardCharsets.ISO_8859_1));
                    text.setLength(0);
                }
            }
            out.write(text.append("</LesHouchesEvents>\n").toString().getBytes(StandardCharsets.ISO_8859_1));
        }
    }

    private static Template template(String event) {
        List<Piece> pieces = new ArrayList<>();
        int done = 0;
        for (Matcher m = TRANSVERSE.matcher(event); m.find(); done = m.end()) {
            pieces.add(new Piece(
                    event.substring(done, m.start(1)),
                    Double.parseDouble(m.group(1)),
                    Double.parseDouble(m.group(4)),
                    event.contains(" +"),
                    m.group(3).length()));
        }
        String weight = event.substring(event.indexOf('\n')).strip().split("\\s+", 4)[2];
        return new Template(pieces, event.substring(done, event.lastIndexOf("</event>")), Double.parseDouble(weight));
    }

    private String headerWith(int weights) {
        String names = IntStream.rangeClosed(1, weights)
                .mapToObj(n -> "<weight id='" + n + "'> member " + n + " </weight>\n")
                .collect(Collectors.joining("", "<initrwgt>\n", "</initrwgt>\n"));
        return weights == 0 ? header : header.replace("</header>", names + "</header>");
    }

    private static void append(Template event, int weights, SplittableRandom random, StringBuilder text) {
        double angle = random.nextDouble(2 * Math.PI);
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (Piece piece : event.pieces) {
            number(cos * piece.px - sin * piece.py, piece.signed, piece.decimals, text.append(piece.before));
            number(sin * piece.px + cos * piece.py, piece.signed, piece.decimals, text.append(' '));
        }
        text.append(event.rest);
        if (weights > 0) {
            text.append("<rwgt>\n");
            for (int n = 1; n <= weights; n++) {
                text.append("<wgt id='").append(n).append("'> ");
                number(event.weight * random.nextDouble(0.9, 1.1), true, WEIGHT_DECIMALS, text);
                text.append(" </wgt>\n");
            }
            text.append("</rwgt>\n");
        }
        text.append("</event>\n");
    }

    /** As C's %e prints it. {@link String#format} would take most of the benchmark's time. */
    private static void number(double value, boolean signed, int decimals, StringBuilder text) {
        int exponent = value == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(value)));
        String digits = Long.toString(Math.round(Math.abs(value) * Math.pow(10, decimals - exponent)));
        if (value == 0) {
            digits = "0".repeat(decimals + 1);
        } else if (digits.length() > decimals + 1) {
            exponent++;
        }
        text.append(value < 0 ? "-" : signed ? "+" : "")
                .append(digits.charAt(0))
                .append('.');
        text.append(digits, 1, decimals + 1).append(exponent < 0 ? "e-" : "e+");
        text.append(Math.abs(exponent) < 10 ? "0" : "").append(Math.abs(exponent));
    }

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, BUFFER);
            def.setLevel(LEVEL);
        }
    }
}
