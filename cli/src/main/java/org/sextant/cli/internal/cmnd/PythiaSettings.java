package org.sextant.cli.internal.cmnd;

import java.nio.file.Path;
import java.util.List;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;

/**
 * What Pythia settings files say about a run.
 *
 * @param eventFiles those of all subruns
 * @param settingsFiles the files that were read, with those that they include
 * @param forPythia the keys that go to Pythia; none unless the run hadronises
 * @param warnings what was ignored, or taken otherwise than Pythia takes it
 */
public record PythiaSettings(
        RunSettings settings,
        List<Path> eventFiles,
        List<Path> settingsFiles,
        Hadronisation forPythia,
        List<String> warnings) {
    /** Reads files as if they were joined. Unless the run merges, the keys of merging are among the ignored ones. */
    public static PythiaSettings read(List<Path> files, boolean merges) {
        return read(files, merges, false);
    }

    /** The same for a run that may hadronise, in which Pythia's own keys are not ignored. */
    public static PythiaSettings read(List<Path> files, boolean merges, boolean hadronises) {
        CommandFile source = new CommandFile();
        files.forEach(source::read);
        return new Translator(source).translate(merges, hadronises);
    }
}
