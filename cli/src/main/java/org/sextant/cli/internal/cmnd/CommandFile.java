package org.sextant.cli.internal.cmnd;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/** Cuts Pythia settings files into settings, following their {@code include} lines. */
final class CommandFile {
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_FILES = 32;
    private static final String NOT_SETTINGS = "Give a Pythia settings file, with lines such as 'Merging:TMS = 20'.";

    private static final Pattern SETTING = Pattern.compile(
            "([^\\s=]++(?:(?<=:)\\s++[a-z][^\\s=]*+|\\s++:\\s*+[^\\s=]++)?)\\s*+(?:FORCE\\s*+=|=)?\\s*+(.*)",
            Pattern.CASE_INSENSITIVE);

    final List<Setting> settings = new ArrayList<>();

    /** Every file that was read. */
    final List<Path> files = new ArrayList<>();

    void read(Path file) {
        files.add(file);
        List<String> lines =
                decode(file, bytes(file)).lines().map(String::strip).toList();
        int next = 0;
        while (next < lines.size()) {
            String line = lines.get(next);
            if (line.startsWith("/*")) {
                next = endOfComment(file, lines, next);
            } else if (!line.isEmpty() && Character.isLetterOrDigit(line.charAt(0))) {
                next = add(file, lines, next);
            }
            next++;
        }
    }

    /** Adds the setting that starts at an index, and returns that of its last line: braces can span several. */
    private int add(Path file, List<String> lines, int first) {
        Matcher parts = SETTING.matcher(lines.get(first));
        if (!parts.matches()) {
            throw new InputException(file, first + 1L, "the line is not a setting", NOT_SETTINGS);
        }
        String key = parts.group(1).replaceAll("\\s", "");
        if (key.contains("\"")) {
            throw new InputException(
                    file,
                    first + 1L,
                    "the key holds a quotation mark",
                    "Put quotes only around the value, after the '='.");
        }
        StringBuilder text = new StringBuilder(parts.group(2));
        int last = first;
        if (parts.group(2).startsWith("{")) {
            for (String part = parts.group(2);
                    !part.contains("}");
                    text.append(' ').append(part)) {
                if (++last == lines.size()) {
                    throw new InputException(file, first + 1L, "the '{' is never closed", "Add the '}'.");
                }
                part = lines.get(last);
            }
        }
        Setting setting = new Setting(file, first + 1, key, text.toString());
        if (!setting.name().equals("include")) {
            settings.add(setting);
        } else if (files.size() >= MAX_FILES) {
            throw setting.fault("more than " + MAX_FILES + " files are included", "See that none includes itself.");
        } else if (Files.isRegularFile(setting.path())) {
            read(setting.path());
        } else {
            throw setting.fault(
                    "found no file " + Setting.shortened(setting.path().toString()) + " to include",
                    "Give its path from the working folder or from this file's, or remove the line.");
        }
        return last;
    }

    private static int endOfComment(Path file, List<String> lines, int first) {
        for (int last = first; last < lines.size(); last++) {
            if (lines.get(last).startsWith("*/") || lines.get(last).endsWith("*/")) {
                return last;
            }
        }
        throw new InputException(file, first + 1L, "the comment is never closed", "End it with a line '*/'.");
    }

    private static byte[] bytes(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(file, "a settings file can have up to 1 MiB", NOT_SETTINGS);
            }
            return bytes;
        } catch (IOException e) {
            throw new InputException(
                    file, "the settings cannot be read: " + IoFaults.reason(e), "Check the name after --settings.");
        }
    }

    /**
     * UTF-16 if a byte-order mark says so, else UTF-8, else Latin-1: keys and numbers are the same in any code page.
     */
    private static String decode(Path file, byte[] bytes) {
        int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
        String text =
                new String(bytes, mark == 0xfeff || mark == 0xfffe ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        if (text.indexOf(0xfffd) >= 0) {
            text = new String(bytes, StandardCharsets.ISO_8859_1).replaceFirst("^\\xef\\xbb\\xbf", "");
        }
        if (text.indexOf(0) >= 0) {
            throw new InputException(file, "the file is not plain text", NOT_SETTINGS + " Save it as UTF-8.");
        }
        if (text.contains("<LesHouchesEvents")) {
            throw new InputException(file, "the file holds events, not settings", NOT_SETTINGS);
        }
        // Unseen characters become blanks, so that a key after one is not taken for a comment.
        return text.replaceAll("[\\h\\p{Cf}\\x{85}\\x{2028}\\x{2029}]", " ");
    }
}
