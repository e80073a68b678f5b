package org.sextant.fuzz;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.sextant.core.InputException;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.Inspection;
import org.sextant.merging.internal.inspect.InspectionReport;
import org.sextant.run.Run;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. Any bytes are inspected, showered, merged and written with a
 * finite cross section, or refused with an {@link InputException}.
 */
public final class RunFuzzer {
    private static final RunSettings SETTINGS = RunSettings.defaults()
            .withThreads(1)
            .withMaxEvents(20)
            .withSkipBadEvents(true)
            .withPdf("MSTW2008lo");

    private RunFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        Path file = Scratch.holding(content);
        Inspection inspection;
        try {
            inspection = Inspection.of(file, SETTINGS);
        } catch (InputException refused) {
            return;
        }
        InspectionReport report = new InspectionReport(List.of(inspection), SETTINGS);
        report.writeJson(JsonParser::parseString);
        report.writeText(line -> {
            if (line.chars().anyMatch(Character::isISOControl)) {
                throw new AssertionError("the report holds a control character");
            }
        });
        execute(() -> Run.shower(List.of(file), SETTINGS), "out.hepmc");
        execute(() -> Run.merge(List.of(file), SETTINGS.withMergingScale(15)), "out.lhe");
    }

    private static void execute(Supplier<Run> run, String output) {
        RunResult result;
        try {
            result = run.get().writeEvents(Scratch.file(output));
        } catch (InputException refused) {
            return;
        }
        if (!Double.isFinite(result.crossSectionPb() + result.crossSectionErrorPb())) {
            throw new AssertionError("the cross section is not finite: " + result.toJson());
        }
    }
}
