package org.sextant.fuzz;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.sextant.core.InputException;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.StoredScan;
import org.sextant.run.Run;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. Any bytes are taken as the summaries of a run's shards or parts,
 * cut at each form feed. They are also taken as the text of a stored scan. They are read, or refused with an {@link
 * InputException}.
 */
public final class SummaryFuzzer {
    private static final int MOST_SUMMARIES = 3;

    private SummaryFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        readAsScan(content);
        List<Path> files = new ArrayList<>();
        for (String summary : new String(content, StandardCharsets.ISO_8859_1).split("\f", MOST_SUMMARIES)) {
            files.add(Files.writeString(Scratch.file(files.size() + ".json"), summary, StandardCharsets.ISO_8859_1));
        }
        RunResult result;
        try {
            result = Run.combine(files);
        } catch (InputException refused) {
            return;
        }
        JsonParser.parseString(result.toJson());
        result.toYoda();
    }

    private static void readAsScan(byte[] content) throws IOException {
        Path scan = Scratch.file("scan.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(scan))) {
            out.write(content);
        }
        try {
            StoredScan.read(scan, List.of(Scratch.file("absent.lhe")), RunSettings.defaults())
                    .samples(RunSettings.defaults(), (file, header) -> {});
        } catch (InputException refused) {
            return;
        }
    }
}
