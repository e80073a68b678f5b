package org.sextant.merging.internal.survey;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.RunCard;
import org.sextant.io.internal.source.EventFile;

/**
 * Finds the events and the cards in what MadGraph leaves on disk. A process folder has {@code Cards} and {@code
 * Events}, and the latter has a folder for each run, such as {@code run_01}.
 */
public final class MadGraphFolder {
    /** In order of preference. The last two are the names that a next-to-leading-order run gives its events. */
    private static final List<String> EVENT_FILES =
            List.of("unweighted_events.lhe.gz", "unweighted_events.lhe", "events.lhe.gz", "events.lhe");

    private static final String EVENTS = "Events";
    private static final int LARGEST_CARD = 1 << 24;

    private MadGraphFolder() {}

    /**
     * Replaces each folder among the inputs by its event files, and leaves every other input as it is. A process
     * folder, or its {@code Events}, stands for all its runs; one that MadSpin has decayed gives way to the decayed
     * run.
     *
     * @throws InputException if a folder holds no events
     */
    public static List<Path> eventFiles(List<Path> inputs) {
        return inputs.stream()
                .flatMap(input -> isFolder(input) ? eventFilesIn(input).stream() : Stream.of(input))
                .toList();
    }

    /** Returns the {@code pythia8_card.dat} of the first folder among the inputs that belongs to a process with one. */
    public static Optional<Path> pythiaCard(List<Path> inputs) {
        return inputs.stream()
                .filter(MadGraphFolder::isFolder)
                .flatMap(folder -> processFolderOf(folder).stream())
                .map(process -> process.resolve("Cards").resolve("pythia8_card.dat"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /**
     * Gives a run's events their run card, if their header has lost it. It is taken from the run's banner, and not from
     * {@code Cards}, where a later run may have changed it, unless the process has no other run.
     */
    static LheHeader withRunCard(Path file, LheHeader header) {
        Path run = file.toAbsolutePath().getParent();
        if (!header.runCard().isEmpty() || run == null || !EVENT_FILES.contains(String.valueOf(file.getFileName()))) {
            return header;
        }
        Optional<String> banner = entries(run).stream()
                .filter(entry -> entry.toString().endsWith("_banner.txt"))
                .map(MadGraphFolder::text)
                .filter(text ->
                        text.contains("<MGRunCard>") && text.lastIndexOf("</MGRunCard>") > text.indexOf("<MGRunCard>"))
                .map(text -> text.substring(text.indexOf("<MGRunCard>"), text.lastIndexOf("</MGRunCard>")))
                .findFirst();
        return banner.or(() -> processFolderOf(run)
                        .filter(process -> runsIn(process.resolve(EVENTS)).size() == 1)
                        .map(process -> process.resolve("Cards").resolve("run_card.dat"))
                        .filter(Files::isRegularFile)
                        .map(MadGraphFolder::text))
                .map(card -> header.withRunCard(RunCard.parse(card)))
                .orElse(header);
    }

    private static boolean isFolder(Path input) {
        return !EventFile.isStandardInput(input) && Files.isDirectory(input);
    }

    private static List<Path> eventFilesIn(Path folder) {
        List<Path> files = eventFileOf(folder)
                .map(List::of)
                .orElseGet(() ->
                        runsIn(Files.isDirectory(folder.resolve(EVENTS)) ? folder.resolve(EVENTS) : folder).stream()
                                .flatMap(run -> eventFileOf(run).stream())
                                .toList());
        if (files.isEmpty()) {
            throw new InputException(
                    folder,
                    "this is a folder, and no MadGraph run in it has left an " + EVENT_FILES.get(0),
                    "Give a process folder after 'launch', one of its Events/run_01 folders,"
                            + " or name the LHE files inside it.");
        }
        return files;
    }

    private static List<Path> runsIn(Path events) {
        List<Path> runs = entries(events).stream()
                .filter(run -> eventFileOf(run).isPresent())
                .toList();
        return runs.stream()
                .filter(run -> runs.stream().noneMatch(other -> other.toString().startsWith(run + "_decayed_")))
                .toList();
    }

    private static Optional<Path> eventFileOf(Path run) {
        return EVENT_FILES.stream()
                .map(run::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** The folder itself, its parent or its grandparent. */
    private static Optional<Path> processFolderOf(Path folder) {
        return Stream.of(folder, folder.resolve(".."), folder.resolve("..").resolve(".."))
                .filter(process -> Files.isDirectory(process.resolve(EVENTS)))
                .map(Path::normalize)
                .findFirst();
    }

    private static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    private static String text(Path card) {
        try (InputStream in = Files.newInputStream(card)) {
            return new String(in.readNBytes(LARGEST_CARD), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw unreadable(card, e);
        }
    }

    private static InputException unreadable(Path path, IOException fault) {
        return new InputException(path, "cannot be read: " + IoFaults.reason(fault), "Check its permissions.");
    }
}
