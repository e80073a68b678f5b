package org.sextant.merging.internal.hadron;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Beams;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.Hadronisation.PythiaLine;
import org.sextant.merging.Tune;

/**
 * All that a run's children are started with. Immutable.
 *
 * @param program the compiled child
 * @param pointLike whether both incoming particles are colourless, and leave no remnant for Pythia to make
 * @param slha the input's parameter card; empty if it has none
 */
public record PythiaSetup(
        PythiaInstallation pythia,
        Path program,
        Hadronisation asked,
        Tune tune,
        Beams beams,
        boolean pointLike,
        String slha) {

    /** The settings in the order in which Pythia reads them: those of every run, the tune's, and the user's. */
    List<PythiaLine> lines() {
        Stream<PythiaLine> ours = Stream.of("whole-events.cmnd", "tune-" + tune.key() + ".cmnd")
                .flatMap(name -> ChildCache.resource(name)
                        .lines()
                        .filter(line -> !line.isBlank() && !line.startsWith("!"))
                        .map(line -> new PythiaLine(line, "Sextant's " + name)));
        return Stream.concat(ours, asked.settings().stream()).toList();
    }
}
