package org.sextant.cli.internal.cmnd;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;

/**
 * One line of a Pythia settings file. As in Pythia, whatever follows the value is a comment.
 *
 * @param key as it was written
 * @param text all that follows the key and its equals sign
 */
record Setting(Path file, int line, String key, String text) {
    private static final int MOST_SHOWN = 60;
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1.*");
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([ed][+-]?\\d{1,2})?");

    /** The key, as it is compared. */
    String name() {
        return nameOf(key);
    }

    static String nameOf(String key) {
        return key.toLowerCase(Locale.ROOT).replace("::", ":");
    }

    String place() {
        return file + ":" + line;
    }

    /** The text up to a comment sign, without its quotes. */
    String phrase() {
        Matcher quoted = QUOTED.matcher(text);
        return (quoted.matches() ? quoted.group(2) : text.split("[!#]|//", 2)[0]).strip();
    }

    boolean flag() {
        return switch (word()) {
            case "on", "true", "yes", "ok", "1" -> true;
            case "off", "false", "no", "0" -> false;
            default -> throw unreadable("Give on or off.");
        };
    }

    double number() {
        return decimal().doubleValue();
    }

    long whole() {
        try {
            return decimal().longValueExact();
        } catch (ArithmeticException e) {
            throw unreadable("Give a whole number of up to 18 digits.");
        }
    }

    int count() {
        long whole = whole();
        if (whole != (int) whole) {
            throw unreadable("Give a smaller number.");
        }
        return (int) whole;
    }

    /** A file's name. Pythia takes it from the working folder; failing that, it may be beside the settings. */
    Path path() {
        Matcher quoted = QUOTED.matcher(text);
        String name = quoted.matches() ? quoted.group(2) : text.split("\\s", 2)[0];
        if (name.isEmpty() || name.startsWith("!") || name.startsWith("#")) {
            throw unreadable("Name a file.");
        }
        try {
            Path given = Path.of(name);
            Path beside = file.resolveSibling(given);
            return !Files.exists(given) && Files.exists(beside) ? beside : given;
        } catch (InvalidPathException e) {
            throw unreadable("Name a file.");
        }
    }

    /** Whether two lines say the same, however they spell it. */
    boolean agreesWith(Setting other) {
        return plainValue().equals(other.plainValue());
    }

    InputException fault(String cause, String remedy) {
        return new InputException(file, line, cause, remedy);
    }

    static String shortened(String text) {
        String printable = text.replaceAll("\\p{C}", "?");
        return printable.length() > MOST_SHOWN ? printable.substring(0, MOST_SHOWN) + "..." : printable;
    }

    private String plainValue() {
        return switch (word()) {
            case "on", "true", "yes", "ok" -> "1";
            case "off", "false", "no" -> "0";
            default ->
                NUMBER.matcher(word()).matches()
                        ? decimal().stripTrailingZeros().toString()
                        : phrase().replaceAll("\\s", "");
        };
    }

    private String word() {
        return phrase().split("\\s", 2)[0].toLowerCase(Locale.ROOT);
    }

    /** Pythia would read 10 from "10 000" and 1 from "1,5". */
    private BigDecimal decimal() {
        if (!NUMBER.matcher(word()).matches() || phrase().matches("\\S+\\s+\\d{3}(\\s.*)?")) {
            throw unreadable("Give a number, with a point for decimals and no other separator.");
        }
        return new BigDecimal(word().replace('d', 'e'));
    }

    private InputException unreadable(String remedy) {
        return fault(key + (phrase().isEmpty() ? " has no value" : " cannot be '" + shortened(phrase()) + "'"), remedy);
    }
}
