package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import picocli.CommandLine.Model.OptionSpec;

/**
 * What this build offers to scripts and programs, as lists with one fact to a line. A release stores its lists in
 * {@code src/test/resources/released}, and {@link PromisesTest} requires every stored line of every later build.
 */
final class Promises {
    private static final Pattern STRUCT = Pattern.compile("typedef struct \\{([^}]*)} (\\w+);");
    private static final Pattern ENUM = Pattern.compile("enum \\{([^}]*)} ?(\\w*);");
    private static final Pattern FUNCTION = Pattern.compile("static inline ([^;{]*);");

    private static final int SCALE_FIELD = 3;

    private Promises() {}

    /** Writes the lists of this build into a folder. */
    static void store(Path folder, Path scratch) throws IOException {
        Files.createDirectories(folder);
        Files.write(folder.resolve("java.txt"), JavaSignatures.ofPublicPackages());
        Files.write(folder.resolve("c.txt"), header());
        Files.write(folder.resolve("flags.txt"), flags());
        Files.write(folder.resolve("json-keys.txt"), jsonKeys(scratch));
    }

    /** Each name of each option of each command, with the values that it takes if they are a fixed set. */
    static SortedSet<String> flags() {
        SortedSet<String> lines = new TreeSet<>();
        Main.withCommands("").getSubcommands().forEach((command, line) -> {
            for (OptionSpec option : line.getCommandSpec().options()) {
                for (String name : option.names()) {
                    String flag = command + " " + name;
                    if (option.arity().min() == 0) {
                        lines.add(flag);
                    }
                    if (option.arity().max() > 0) {
                        lines.add(flag + " VALUE");
                    }
                    if (option.type().isEnum()) {
                        option.completionCandidates()
                                .forEach(value -> lines.add(flag + " " + value.toLowerCase(Locale.ROOT)));
                    }
                }
            }
        });
        return lines;
    }

    /** The declarations of {@code sextant.h}, and the Java members that it looks up. */
    static SortedSet<String> header() throws IOException {
        String text = Files.readString(TestFiles.inRepository("cli/src/main/c/sextant.h"))
                .replaceAll("(?s)/\\*.*?\\*/", " ")
                .replaceAll("\\s+", " ");
        SortedSet<String> lines = JavaSignatures.ofNativeEngine();
        for (Matcher struct = STRUCT.matcher(text); struct.find(); ) {
            addNumbered(lines, struct.group(2), struct.group(1).strip().split(" ?; ?"));
        }
        for (Matcher constants = ENUM.matcher(text); constants.find(); ) {
            addNumbered(
                    lines,
                    ("enum " + constants.group(2)).strip(),
                    constants.group(1).strip().split(" ?, ?"));
        }
        for (Matcher function = FUNCTION.matcher(text); function.find(); ) {
            lines.add(function.group(1));
        }
        return lines;
    }

    /** The order counts, because C initialises by position. A name that ends in an underscore is private. */
    private static void addNumbered(SortedSet<String> lines, String owner, String[] members) {
        for (int i = 0; i < members.length; i++) {
            if (!members[i].endsWith("_")) {
                lines.add(String.format(Locale.ROOT, "%s %02d: %s", owner, i, members[i]));
            }
        }
    }

    /** The path and type of every key, from short runs that between them reach each optional key. */
    static SortedSet<String> jsonKeys(Path scratch) throws IOException {
        Path w = TestFiles.inRepository("examples/samples/pp-w");
        Path ee = TestFiles.inRepository("examples/samples/ee-jets");
        Path summary = scratch.resolve("summary.json");
        SortedSet<String> keys = new TreeSet<>();

        run("merge --seed 1 --vary mur=2 --vary merging-scale=30 --shard 1/1 --summary", summary, w, 0, 1);
        addKeys(keys, "merge", JsonParser.parseString(Files.readString(summary)));
        Path combined = scratch.resolve("combined.json");
        assertEquals(0, Call.of("combine", summary, "--summary", combined).exitCode());
        addKeys(keys, "combine", JsonParser.parseString(Files.readString(combined)));
        run("shower --mec 1 --summary", summary, ee, 0);
        addKeys(keys, "shower", JsonParser.parseString(Files.readString(summary)));
        run("history --trials", 2, w, 2).forEach(line -> addKeys(keys, "history", line));
        run("inspect", "--json", w, 0, 1).forEach(line -> addKeys(keys, "inspect", line));
        // Decays, dynamic scales and a refusal have keys of their own.
        Path tops = TestFiles.inRepository("validation/quick/reference/rates/states/t-bgw.lhe");
        run("history --process", "e+ e- > t t~", List.of(tops)).forEach(line -> addKeys(keys, "history", line));
        SampleText fixed = SampleText.of("pp-w", 1);
        Path dynamic = fixed.slice(0, 1)
                .withEventField(SCALE_FIELD, 300)
                .plus(fixed.slice(1, 20))
                .writeTo(scratch.resolve("dynamic.lhe"));
        run("history --seed", 1, List.of(dynamic)).forEach(line -> addKeys(keys, "history", line));
        Path merged = scratch.resolve("merged.lhe");
        run("merge --no-shower -o", merged, w, 0, 1);
        run("inspect", "--json", List.of(merged)).forEach(line -> addKeys(keys, "inspect", line));
        return keys;
    }

    /** Runs a command on the first events of some samples, and returns the lines of JSON that it printed. */
    private static List<JsonElement> run(String command, Object lastWord, Path samples, int... jets) {
        return run(
                command,
                lastWord,
                IntStream.of(jets)
                        .mapToObj(n -> samples.resolve(n + "j.lhe.gz"))
                        .toList());
    }

    private static List<JsonElement> run(String command, Object lastWord, List<Path> files) {
        List<Object> words = new ArrayList<>(List.of(command.split(" ")));
        words.addAll(List.of(lastWord, "--max-events", 20));
        words.addAll(files);
        Call call = Call.of(words.toArray());
        assertEquals(0, call.exitCode(), () -> words + ": " + call.err());
        return call.out()
                .lines()
                .filter(line -> line.startsWith("{"))
                .map(JsonParser::parseString)
                .toList();
    }

    private static void addKeys(SortedSet<String> keys, String path, JsonElement json) {
        // A shard's ledger is private to 'combine', and StoredFormatsTest holds what is promised of it.
        if (path.startsWith("merge.shard.")) {
            keys.add(path);
        } else if (json.isJsonObject()) {
            json.getAsJsonObject().asMap().forEach((key, value) -> addKeys(keys, path + "." + key, value));
        } else if (json.isJsonArray()) {
            keys.add(path + " list");
            json.getAsJsonArray().forEach(item -> addKeys(keys, path + "[]", item));
        } else if (json instanceof JsonPrimitive value) {
            keys.add(path + (value.isNumber() ? " number" : value.isBoolean() ? " boolean" : " text"));
        } else {
            keys.add(path + " null");
        }
    }
}
