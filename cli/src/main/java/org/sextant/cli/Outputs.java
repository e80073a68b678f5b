package org.sextant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.merging.internal.output.OutputNames;

/** The files that a command writes. Their names are checked first, and a command that ends early says what is kept. */
final class Outputs {
    private static final Path NOWHERE = Path.of("/dev/null");

    private final List<Path> inputs;
    private final PrintWriter err;
    private final Map<Path, String> contents = new LinkedHashMap<>();

    /** Those that {@link #write} fills. They are opened early, so that a bad name is refused before the work. */
    private final List<Path> textNames = new ArrayList<>();

    private final Map<Path, OutputFile> texts = new HashMap<>();

    /** What each name held at the start. A finished file takes its name by a rename, which changes this. */
    private final Map<Path, String> older = new HashMap<>();

    private volatile boolean started;

    Outputs(List<Path> inputs, PrintWriter err) {
        this.inputs = inputs;
        this.err = err;
    }

    /** Announces a file that {@link #write} will fill, if the user asked for it. */
    Outputs add(String content, @Nullable Path file) {
        if (file != null) {
            textNames.add(file);
        }
        return announce(content, file);
    }

    /** Announces a file that the run itself writes. */
    Outputs addEvents(@Nullable Path file) {
        return announce("events", file);
    }

    /** If so, what the command has to say goes to standard error. */
    boolean takeStandardOutput() {
        return contents.keySet().stream().anyMatch(OutputFile::isStandardOutput);
    }

    /** From now on a fault also says what was kept. */
    void start() {
        started = true;
    }

    /** Does the command's work, with a word on the outputs if a fault or a signal ends it. */
    void guard(Runnable work) {
        Thread onSignal = new Thread(this::reportSignal, "report-signal");
        Runtime.getRuntime().addShutdownHook(onSignal);
        try {
            textNames.forEach(file -> texts.computeIfAbsent(file, OutputFile::create));
            work.run();
        } catch (InputException e) {
            throw started && !contents.isEmpty() ? new InputException(String.valueOf(e.getMessage()), kept()) : e;
        } finally {
            texts.values().forEach(OutputFile::close);
            try {
                Runtime.getRuntime().removeShutdownHook(onSignal);
            } catch (IllegalStateException stopping) {
                // The hook is running, and has the last word.
            }
        }
    }

    /** Fills a file that was announced, and gives it its name. */
    void write(@Nullable Path file, Supplier<String> text) {
        if (file != null) {
            writeBytes(file, text.get().getBytes(StandardCharsets.UTF_8));
        }
    }

    void writeBytes(Path file, byte[] content) {
        OutputFile output = Objects.requireNonNull(texts.get(file));
        try {
            output.stream().write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        output.commit();
    }

    private Outputs announce(String content, @Nullable Path file) {
        if (file == null) {
            return this;
        }
        OutputNames.checkNoInput(file, inputs);
        Path destination = OutputFile.destination(file);
        contents.forEach((other, its) -> {
            if (OutputFile.destination(other).equals(destination) && !destination.equals(NOWHERE)) {
                throw new InputException(
                        file, "the " + its + " and the " + content + " cannot share a file", "Name them apart.");
            }
        });
        contents.put(file, content);
        older.put(file, identity(file));
        return this;
    }

    private void reportSignal() {
        OutputFile.abandonAll();
        err.println((ProgressLine.onTerminal() ? "\n" : "") + "sextant: stopped by a signal");
        err.println("  " + (contents.isEmpty() ? "Nothing was kept." : kept()));
        err.flush();
    }

    private String kept() {
        return contents.keySet().stream().map(this::state).collect(Collectors.joining(" "));
    }

    private String state(Path file) {
        String name = OutputFile.isStandardOutput(file) ? "standard output" : file.toString();
        if (OutputFile.isWrittenDirectly(file)) {
            return "Whatever reached " + name + " may be incomplete.";
        }
        if (!Files.exists(file)) {
            return "Nothing was kept of " + name + ".";
        }
        return identity(file).equals(older.get(file))
                ? "Nothing was kept of " + name + "; the older file is unchanged."
                : name + " is whole, and was kept.";
    }

    private static String identity(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return attributes.fileKey() + " " + attributes.lastModifiedTime();
        } catch (IOException absent) {
            return "";
        }
    }
}
