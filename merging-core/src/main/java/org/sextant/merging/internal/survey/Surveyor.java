package org.sextant.merging.internal.survey;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.io.internal.lhe.EventBatch;
import org.sextant.io.internal.lhe.LheHeader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.pipeline.Pipeline;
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
        checkFiles(files);
        List<Sample> samples = new ArrayList<>();
        try (Pipeline pipeline = new Pipeline(settings.threads())) {
            for (Path file : files) {
                Survey whole = new Survey();
                pipeline.<Survey>feed(
                        file,
                        settings.maxEvents(),
                        header -> {
                            samples.add(new Sample(file, header, whole));
                            checkBeams(file, header, samples.get(0));
                            return batch -> survey(file, batch, header.beams(), isNamed);
                        },
                        whole::add);
                pipeline.drain();
                if (whole.events() == 0) {
                    throw new InputException(file, "the file has no events", "Leave it out, or generate it again.");
                }
            }
        }
        return samples;
    }

    private static Survey survey(Path file, EventBatch batch, Beams beams, IntPredicate isNamed) {
        Survey survey = new Survey();
        EventLoader loader = new EventLoader(beams, QuarkMasses.MASSLESS, isNamed, false);
        Systems systems = new Systems();
        ColourChains chains = new ColourChains();
        Batches.forEachEvent(file, batch, (event, number) -> {
            loader.load(event, systems);
            survey.add(event, systems, chains);
        });
        return survey;
    }

    private static void checkFiles(List<Path> files) {
        if (files.isEmpty()) {
            throw new InputException("there is no input file", "Give one or more Les Houches event files.");
        }
        for (int n = 0; n < files.size(); n++) {
            Path file = files.get(n);
            if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
                throw new InputException(
                        file, "a pipe or device cannot be read twice, as a run needs", "Save the events to a file.");
            }
            if (files.subList(0, n).stream().anyMatch(earlier -> isSameFile(earlier, file))) {
                throw new InputException(
                        file, "the file is given twice", "Give it once. To use its events again, pass --passes.");
            }
        }
    }

    /** Whether two paths lead to one existing file. */
    public static boolean isSameFile(Path a, Path b) {
        try {
            return Files.exists(a) && Files.isSameFile(a, b);
        } catch (IOException e) {
            return false;
        }
    }

    private static void checkBeams(Path file, LheHeader header, Sample first) {
        Beams beams = header.beams();
        if (!beams.areHadrons() && !beams.areLeptons()) {
            throw new InputException(
                    file,
                    "the beams, " + describe(beams) + ", are not supported",
                    "Sextant takes two proton or antiproton beams, or two lepton beams; not lepton-hadron beams.");
        }
        if (!(beams.energyA() > 0 && beams.energyB() > 0)) {
            throw new InputException(
                    file, "the beams, " + describe(beams) + ", lack an energy", "Correct the <init> block.");
        }
        Beams other = first.header().beams();
        if (beams.idA() != other.idA()
                || beams.idB() != other.idB()
                || Math.abs(beams.energyA() / other.energyA() - 1) > SAME_ENERGY
                || Math.abs(beams.energyB() / other.energyB() - 1) > SAME_ENERGY) {
            throw new InputException(
                    file,
                    "the beams are " + describe(beams) + ", but those of " + first.file() + " are " + describe(other),
                    "Samples with different beams cannot be combined. Run them apart.");
        }
    }

    public static String describe(Beams beams) {
        return ParticleNames.of(beams.idA()) + " " + ParticleNames.of(beams.idB()) + " at " + beams.energyA() + " + "
                + beams.energyB() + " GeV";
    }
}
