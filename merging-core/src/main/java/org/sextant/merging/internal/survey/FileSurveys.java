package org.sextant.merging.internal.survey;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.EventPacker;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.EventFile;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.KeptBytes;
import org.sextant.io.internal.source.PackedCopy;
import org.sextant.io.internal.source.ScratchStore;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.pipeline.Pipeline;

/**
 * The first reading of a run's files. A compressed file can be inflated by one thread only, so several files are read
 * at once. Their samples, and the first fault, come in the order of the files all the same.
 */
final class FileSurveys {
    /** Beyond this many readers the parsing is what takes the time. */
    private static final int MOST_READERS = 8;

    /** Less input than this, in stored bytes, does not repay the loading of libdeflate. */
    private static final long WORTH_A_LIBRARY = 8 << 20;

    /** About what a simple event takes in a gzip file. */
    private static final int BYTES_PER_EVENT = 150;

    private final RunSettings settings;
    private final IntPredicate isNamed;
    private final BiConsumer<Path, LheHeader> check;
    private final ScratchStore store;
    private volatile boolean isGivenUp;

    /** What was found in one batch. */
    private record Part(Survey survey, EventPacker events) {}

    private FileSurveys(
            RunSettings settings, IntPredicate isNamed, BiConsumer<Path, LheHeader> check, ScratchStore store) {
        this.settings = settings;
        this.isNamed = isNamed;
        this.check = check;
        this.store = store;
    }

    /** See {@link Surveyor#survey}. */
    static List<Sample> of(
            List<Path> files, RunSettings settings, IntPredicate isNamed, BiConsumer<Path, LheHeader> check) {
        double wanted = (double) settings.maxEvents() * BYTES_PER_EVENT;
        boolean isLarge = files.stream()
                        .mapToDouble(file -> Math.min(wanted, (double) EventFile.storedBytes(file)))
                        .sum()
                >= WORTH_A_LIBRARY;
        return new FileSurveys(settings, isNamed, check, ScratchStore.ofEnvironment(isLarge)).readAll(files);
    }

    private List<Sample> readAll(List<Path> files) {
        // A stream's writer may be waiting for an earlier one to be read, and a reader that waits cannot be stopped.
        int readers = files.stream().anyMatch(EventFile::isStream)
                ? 1
                : Math.min(MOST_READERS, Math.min(files.size(), settings.threads()));
        List<Sample> samples = new ArrayList<>();
        List<CompletableFuture<List<Sample>>> readings = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(readers, task -> new Thread(task, "sextant-reader"));
        try (Pipeline pipeline = new Pipeline(settings.threads())) {
            try {
                for (Path file : readers > 1 ? files : List.<Path>of()) {
                    readings.add(CompletableFuture.supplyAsync(() -> read(file, pipeline.branch(readers)), threads));
                }
                for (int n = 0; n < files.size(); n++) {
                    for (Sample sample : readers > 1 ? readings.get(n).join() : read(files.get(n), pipeline)) {
                        samples.add(sample);
                        Surveyor.checkSameBeams(sample.file(), sample.header().beams(), samples.get(0));
                    }
                }
            } catch (CompletionException e) {
                throw e.getCause() instanceof RuntimeException cause ? cause : e;
            } finally {
                isGivenUp = true;
                readings.forEach(
                        reading -> reading.exceptionally(fault -> List.of()).join());
                threads.shutdown();
            }
        }
        return samples;
    }

    private List<Sample> read(Path file, Pipeline pipeline) {
        requireWanted();
        List<Sample> samples = new ArrayList<>();
        try (LheReader reader = LheReader.open(Excerpt.toBePacked(file, store))) {
            long left = settings.maxEvents();
            do {
                Sample sample = readDocument(file, reader, left, pipeline);
                samples.add(sample);
                left -= sample.survey().events() + sample.survey().skipped;
                Surveyor.requireEvents(file, sample.survey());
            } while (left > 0 && reader.nextDocument());
        }
        return samples;
    }

    /** Surveys at most so many events of the reader's present document, and packs them. */
    private Sample readDocument(Path file, LheReader reader, long most, Pipeline pipeline) {
        LheHeader header = reader.header();
        check.accept(file, header);
        Surveyor.checkBeams(file, header.beams());
        NamedWeights declared = new NamedWeights(header);
        Survey survey = new Survey();
        KeptBytes packed = new KeptBytes(store);
        long count = pipeline.<Part>feed(
                reader,
                most,
                batch -> {
                    EventPacker packer = new EventPacker(batch, declared);
                    return new Part(
                            new BatchSurveyor(batch, header, isNamed, settings.skipsBadEvents()).forRun(packer),
                            packer);
                },
                part -> {
                    requireWanted();
                    survey.append(part.survey);
                    part.events.appendTo(packed);
                    SurveyLimits.checkSkipped(file, survey);
                    SurveyLimits.checkKinds(file, survey);
                });
        pipeline.drain();
        if (count < most) {
            packed.end();
        }
        Sample sample = Surveyor.sample(reader, survey, count < most);
        if (!reader.isText()) {
            return sample;
        }
        Excerpt source = sample.source().withPacked(new PackedCopy(packed, declared.names()));
        return new Sample(source, sample.header(), survey, sample.isWhole(), sample.warnings());
    }

    private void requireWanted() {
        if (isGivenUp) {
            throw new CancellationException("an earlier file is at fault");
        }
    }
}
