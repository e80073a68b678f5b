package org.sextant.validation.internal.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Makes gzipped samples of other lengths. */
final class LongFiles {
    private static final String END = "</event>\n";

    private LongFiles() {}

    /** Writes a sample with its first so many events, so many times over. */
    static Path write(Path sample, int events, int times, Path target) {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(sample));
                OutputStream out = Files.newOutputStream(target)) {
            String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            int first = text.indexOf("<event>", text.indexOf("</init>"));
            int end = first;
            for (int n = 0; n < events && text.indexOf(END, end) > 0; n++) {
                end = text.indexOf(END, end) + END.length();
            }
            out.write(member(text.substring(0, first)));
            byte[] body = member(text.substring(first, end));
            for (int n = 0; n < times; n++) {
                out.write(body);
            }
            out.write(member("</LesHouchesEvents>\n"));
            return target;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] member(String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream gzip = new GZIPOutputStream(bytes)) {
            gzip.write(text.getBytes(StandardCharsets.ISO_8859_1));
        }
        return bytes.toByteArray();
    }
}
