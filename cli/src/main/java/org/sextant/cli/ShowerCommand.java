package org.sextant.cli;

import org.sextant.merging.RunSettings;
import org.sextant.run.Run;
import picocli.CommandLine.Command;

@Command(description = "Shower events with no merging.")
final class ShowerCommand extends RunCommand {
    @Override
    Run prepare(RunSettings settings) {
        return Run.shower(files, settings);
    }
}
