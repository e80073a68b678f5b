package org.sextant.merging.internal.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.EventFile;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.process.ParticleNames;

/**
 * Reads the files once before a run. No event can be weighted or vetoed until the sums of weights and the highest
 * multiplicity are known, and this way a bad file is refused before any work is done.
 */
public final class Surveyor {
    private static final double SAME_ENERGY = 1e-6;

    private Surveyor() {}

    /** The predicate tells which resonances the process names. */
    public static List<Sample> survey(List<Path> files, RunSettings settings, IntPredicate isNamed) {
        return survey(files, settings, isNamed, (file, header) -> {});
    }

    /** The same, with a check that may refuse a header before its events are read. */
    public static List<Sample> survey(
            List<Path> files, RunSettings settings, IntPredicate isNamed, BiConsumer<Path, LheHeader> check) {
        checkFiles(files);
        return FileSurveys.of(files, settings, isNamed, check);
    }

    /** The reader's present document, once it has been surveyed. */
    public static Sample sample(LheReader reader, Survey survey, boolean isWhole) {
        Excerpt source = reader.document().without(survey.skippedPlaces.toLongArray());
        return new Sample(
                source,
                MadGraphFolder.withRunCard(source.file().name(), reader.header()),
                survey,
                isWhole,
                reader.warnings());
    }

    public static void requireEvents(Path file, Survey survey) {
        if (survey.events() == 0 && survey.skipped > 0) {
            throw new InputException(
                    file,
                    "no event is left once the bad ones are skipped: " + survey.badEvents.describe(),
                    "Leave it out, or generate it again.");
        } else if (survey.events() == 0) {
            throw new InputException(file, "the file has no events", "Leave it out, or generate it again.");
        }
    }

    public static void checkFiles(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("there is no input file", "Give one or more Les Houches event files.");
        }
        for (int n = 0; n < files.size(); n++) {
            Path file = files.get(n);
            if (files.subList(0, n).stream().anyMatch(earlier -> earlier.equals(file) || isSameFile(earlier, file))) {
                throw new InputException(
                        file, "the file is given twice", "Give it once. To use its events again, pass --passes.");
            }
        }
    }

    /** Whether two paths lead to one existing file. As the second, {@code -} is the file behind standard input. */
    public static boolean isSameFile(Path a, Path b) {
        try {
            return EventFile.isStandardInput(b)
                    ? Files.isRegularFile(a) && Files.isSameFile(a, Path.of("/dev/stdin"))
                    : Files.exists(a) && Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }

    public static void checkBeams(Path file, Beams beams) {
        if (!(beams.a().energy() > 0 && beams.b().energy() > 0)) {
            throw new InputException(
                    file, "the beams, " + describe(beams) + ", lack an energy", "Correct the <init> block.");
        }
    }

    public static void checkSameBeams(Path file, Beams beams, Sample first) {
        Beams other = first.header().beams();
        if (beams.a().id() != other.a().id()
                || beams.b().id() != other.b().id()
                || Math.abs(beams.a().energy() / other.a().energy() - 1) > SAME_ENERGY
                || Math.abs(beams.b().energy() / other.b().energy() - 1) > SAME_ENERGY) {
            throw new InputException(
                    file,
                    "the beams are " + describe(beams) + ", but those of " + first.file() + " are " + describe(other),
                    "Samples with different beams cannot be combined. Run them apart.");
        }
    }

    public static String describe(Beams beams) {
        return ParticleNames.of(beams.a().id()) + " "
                + ParticleNames.of(beams.b().id()) + " at " + beams.a().energy() + " + "
                + beams.b().energy() + " GeV";
    }
}
