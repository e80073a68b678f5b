package org.sextant.merging.internal.survey;

import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Bookmark;
import org.sextant.io.internal.source.EventFile;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.FileStamp;
import org.sextant.io.internal.source.ScratchStore;
import org.sextant.merging.RunSettings;

/**
 * The first reading of some files, kept so that each job of a run need not repeat it. It is gzipped JSON. It holds
 * each file's header and first event too, so a job can plan the whole run and read only the files that it takes.
 */
public final class StoredScan {
    /** Raised when a field of this class's records or of a {@link Survey} comes, goes or changes its meaning. */
    static final int VERSION = 2;

    /** In this version each document has its own head. Later ones list all heads together, where they pack better. */
    private static final int HEADS_IN_PLACE = 1;

    private static final String SCAN_AGAIN = "Run 'sextant scan' again, with the files and options of the run.";

    /** The options that a first reading depends on, as they would be typed. */
    private record Content(String options, List<Scanned> files) {}

    private record Scanned(String path, FileStamp stamp, List<Document> documents) {}

    /** The head is the text up to the end of the first event, a character for each byte. */
    private record Document(Bookmark start, String head, boolean isWhole, List<String> warnings, Survey survey) {}

    private final Path name;
    private final List<Path> files;
    private final Content content;

    private StoredScan(Path name, List<Path> files, Content content) {
        this.name = name;
        this.files = files;
        this.content = content;
    }

    /**
     * Reads the files and stores what it finds.
     *
     * @return the samples that were found
     */
    public static List<Sample> write(List<Path> files, RunSettings settings, IntPredicate isNamed, OutputStream to) {
        files.stream().filter(EventFile::isStream).forEach(stream -> {
            throw new InputException(stream, "a stream cannot be scanned for a later run", "Save it as a file.");
        });
        List<Sample> samples = Surveyor.survey(files, settings, isNamed);
        List<Scanned> scanned = files.stream()
                .map(file -> new Scanned(
                        file.toString(),
                        FileStamp.of(file),
                        samples.stream()
                                .filter(sample -> sample.file().equals(file))
                                .map(StoredScan::document)
                                .toList()))
                .toList();
        List<String> heads = samples.stream()
                .map(sample -> new String(LheReader.head(sample.source()), StandardCharsets.ISO_8859_1))
                .toList();
        try (Writer text =
                new BufferedWriter(new OutputStreamWriter(new GZIPOutputStream(to), StandardCharsets.UTF_8))) {
            text.write("{\"formatVersion\":" + VERSION + ",\"scan\":");
            ScanJson.GSON.toJson(new Content(options(settings), scanned), text);
            text.write(",\"heads\":");
            ScanJson.GSON.toJson(heads, text);
            text.write("}\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return samples;
    }

    /**
     * Opens the scan of these files, which are matched by their order. A file that is absent is no fault yet, since a
     * job may have been sent only those that it takes.
     *
     * @throws InputException if the scan is of other files or options, or a file is seen to have changed
     */
    public static StoredScan read(Path name, List<Path> files, RunSettings settings) {
        Surveyor.checkFiles(files);
        Content content = parse(name);
        if (!content.options.equals(options(settings))) {
            throw new InputException(
                    name,
                    "the scan was made with " + content.options + ", and this run has " + options(settings),
                    SCAN_AGAIN);
        }
        if (content.files.size() != files.size()) {
            throw new InputException(
                    name, "the scan is of " + content.files.size() + " files, not " + files.size(), SCAN_AGAIN);
        }
        StoredScan scan = new StoredScan(name, files, content);
        for (int n = 0; n < files.size(); n++) {
            if (EventFile.isStream(files.get(n))
                    || (Files.exists(files.get(n))
                            && !content.files.get(n).stamp.fitsEndOf(files.get(n)))) {
                throw scan.changed(n);
            }
        }
        return scan;
    }

    /** What {@link Surveyor#survey} would find. Call it once. */
    public List<Sample> samples(RunSettings settings, BiConsumer<Path, LheHeader> check) {
        boolean readsOnce = settings.passes() == 1 && !settings.unweights();
        ScratchStore store = readsOnce ? ScratchStore.none() : ScratchStore.ofEnvironment(false);
        List<Sample> samples = new ArrayList<>();
        for (int n = 0; n < files.size(); n++) {
            Path file = files.get(n);
            Excerpt whole = Excerpt.repeatable(file, store);
            for (Document document : content.files.get(n).documents) {
                whole.file().rememberHead(document.start, document.head.getBytes(StandardCharsets.ISO_8859_1));
                Excerpt source = whole.from(document.start).without(document.survey.skippedPlaces.toLongArray());
                try (LheReader reader = LheReader.open(source)) {
                    LheHeader header = MadGraphFolder.withRunCard(file, reader.header());
                    check.accept(file, header);
                    samples.add(new Sample(source, header, document.survey, document.isWhole, document.warnings));
                }
            }
        }
        return samples;
    }

    /** Reads some of the files whole, and throws an {@link InputException} if one has changed in any byte. */
    public void verify(Set<Path> taken) {
        for (int n = 0; n < files.size(); n++) {
            if (taken.contains(files.get(n)) && !FileStamp.of(files.get(n)).equals(content.files.get(n).stamp)) {
                throw changed(n);
            }
        }
    }

    private InputException changed(int n) {
        return new InputException(
                files.get(n),
                "the file has changed since " + name + " was made, or is not the one that it has in place " + (n + 1)
                        + ", " + content.files.get(n).path,
                "Give the files in the order of the scan, or run 'sextant scan' again.");
    }

    private static Document document(Sample sample) {
        sample.survey().sketch.trim();
        return new Document(sample.source().start(), "", sample.isWhole(), sample.warnings(), sample.survey());
    }

    private static String options(RunSettings settings) {
        List<String> options = new ArrayList<>();
        options.add(settings.process().map(text -> "--process '" + text + "'").orElse("no --process"));
        if (settings.maxEvents() < Long.MAX_VALUE) {
            options.add("--max-events " + settings.maxEvents());
        }
        if (settings.skipsBadEvents()) {
            options.add("--skip-bad-events");
        }
        return String.join(" and ", options);
    }

    private static Content parse(Path name) {
        try (InputStream stored = Files.newInputStream(name);
                InputStream text = new GZIPInputStream(stored);
                JsonReader json = new JsonReader(new InputStreamReader(text, StandardCharsets.UTF_8))) {
            json.setStrictness(Strictness.LENIENT);
            json.beginObject();
            require(json.nextName().equals("formatVersion"));
            int version = json.nextInt();
            if (version < HEADS_IN_PLACE || version > VERSION) {
                throw new InputException(
                        name,
                        "the scan has format " + version + ", and this Sextant reads up to " + VERSION,
                        SCAN_AGAIN);
            }
            require(json.nextName().equals("scan"));
            Content content = ScanJson.GSON.fromJson(json, Content.class);
            ScanJson.requireEveryField(content);
            if (version > HEADS_IN_PLACE) {
                require(json.nextName().equals("heads"));
                readHeads(json, content);
            }
            text.transferTo(OutputStream.nullOutputStream()); // gzip's checksum comes last
            return content;
        } catch (FileSystemException e) {
            throw new InputException(name, "cannot be read: " + IoFaults.reason(e), "Make it with 'sextant scan'.");
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(name, "this is not a scan, or it is damaged", SCAN_AGAIN);
        }
    }

    private static void readHeads(JsonReader json, Content content) throws IOException {
        json.beginArray();
        for (Scanned file : content.files) {
            for (int n = 0; n < file.documents.size(); n++) {
                Document bare = file.documents.get(n);
                file.documents.set(
                        n, new Document(bare.start, json.nextString(), bare.isWhole, bare.warnings, bare.survey));
            }
        }
        json.endArray();
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new JsonParseException("not a scan");
        }
    }
}
