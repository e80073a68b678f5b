package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.validation.internal.synthetic.CopiedSet;

/**
 * The files that the benchmark reads. Each is made when it is first asked for, unless the folder has it already.
 *
 * @param size the factor on every number of events
 */
record BenchmarkInputs(Path material, Path folder, double size) {
    /** The reference material's files of a set, such as samples/pp-w, from one multiplicity to another. */
    List<Path> samples(String set, int fewestJets, int mostJets) {
        return IntStream.rangeClosed(fewestJets, mostJets)
                .mapToObj(jets -> material.resolve(set + "/" + jets + "j.lhe.gz"))
                .toList();
    }

    /** The events in each of so many files that hold a total between them. */
    int eventsOfEach(int total, int files) {
        return (int) Math.ceil(size * total / files);
    }

    /** One file for each sample, with so many events and named weights. */
    List<Path> lengthened(List<Path> samples, int events, int weights) {
        return samples.stream()
                .flatMap(sample -> copies(sample, events, weights, 1).stream())
                .toList();
    }

    /** So many files of one sample, all with distinct events. */
    List<Path> copies(Path sample, int events, int weights, int count) {
        String stem = sample.getName(sample.getNameCount() - 2) + "-" + events + "-" + weights + "-";
        List<Path> files = IntStream.range(0, count)
                .mapToObj(n ->
                        folder.resolve(stem + n + "-" + sample.getFileName()).toAbsolutePath())
                .toList();
        List<Path> missing = files.stream().filter(Files::notExists).toList();
        if (!missing.isEmpty()) {
            write(sample, events, weights, missing);
        }
        return files;
    }

    private void write(Path sample, int events, int weights, List<Path> files) {
        try {
            TurnedSample turned = new TurnedSample(sample);
            for (Path file : files) {
                Path partial = Files.createDirectories(folder).resolve(file.getFileName() + ".partial");
                turned.write(events, weights, file.getFileName().toString().hashCode(), partial);
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new InputException(
                    "cannot make long samples of " + sample + " in " + folder + ": " + e.getMessage(),
                    "Check the material, and give --inputs a folder with 2 GB of room.");
        }
    }

    /** A PDF set of so many members, made in a directory from the three that the material has. */
    Path pdfSet(int members, Path directory) {
        return CopiedSet.write(material.resolve("pdfsets/NNPDF40_nnlo_as_01180"), members, directory);
    }
}
