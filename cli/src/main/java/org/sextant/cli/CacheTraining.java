package org.sextant.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The job from which the launchers fill their cache of classes. Before it runs a merging as given, it runs it briefly
 * as real jobs are: with a PDF set from files and a merging scale, and as a shard with a stored scan and gzip output.
 * That spares such jobs about a tenth of their start-up.
 */
public final class CacheTraining {
    private static final String SET = "training";

    private static final String INFO = """
            SetDesc: "No physics: flat densities."
            Format: lhagrid1
            NumMembers: 1
            Flavors: [-5, -4, -3, -2, -1, 1, 2, 3, 4, 5, 21]
            MZ: 91.1876
            MCharm: 1.5
            MBottom: 4.8
            MTop: 175
            AlphaS_MZ: 0.13
            AlphaS_OrderQCD: 0
            AlphaS_Type: ipol
            AlphaS_Qs: [1, 10, 100, 10000]
            AlphaS_Vals: [0.5, 0.2, 0.13, 0.08]
            """;

    private static final String MEMBER = """
            Format: lhagrid1
            ---
            1e-9 1e-6 1e-3 1
            1 10 100 10000
            -5 -4 -3 -2 -1 1 2 3 4 5 21
            """ + ("1.0000000e+00 ".repeat(11) + "\n").repeat(16) + "---\n";

    private CacheTraining() {}

    /** The first argument is a folder to write in, and the others are the command line of a merging. */
    public static void main(String[] args) throws IOException {
        String[] merging = Arrays.copyOfRange(args, 1, args.length);
        Main.lightenPicocli();
        runWithSet(Path.of(args[0]), List.of(merging));
        Main.main(merging);
    }

    /** Returns 0 if all its runs succeed. */
    static int runWithSet(Path folder, List<String> merging) throws IOException {
        Path set = Files.createDirectories(folder.resolve(SET));
        Files.writeString(set.resolve(SET + ".info"), INFO);
        Files.writeString(set.resolve(SET + "_0000.dat"), MEMBER);
        List<String> withSet = new ArrayList<>(merging);
        withSet.addAll(List.of("--pdf", set.toString(), "--scale-definition", "kt", "--merging-scale", "20"));
        withSet.addAll(List.of("--max-events", "20"));
        String scan = folder.resolve("training.scan").toString();
        List<String> scanning = new ArrayList<>(List.of("scan", "-o", scan, "--max-events", "20"));
        merging.stream().filter(word -> word.endsWith(".lhe.gz")).forEach(scanning::add);
        List<String> shard = new ArrayList<>(withSet);
        shard.addAll(List.of("--scan", scan, "--shard", "1/2"));
        shard.addAll(List.of("-o", folder.resolve("training.hepmc.gz").toString()));
        shard.addAll(List.of("--summary", folder.resolve("training.json").toString()));
        return run(withSet) | run(scanning) | run(shard);
    }

    private static int run(List<String> words) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        return Main.run(words.toArray(String[]::new), nowhere, nowhere);
    }
}
