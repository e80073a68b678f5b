package org.sextant.validation.internal.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sextant.merging.RunSettings;
import org.sextant.plots.Figure;
import org.sextant.plots.RatioPanel;

/**
 * What the checks run on.
 *
 * @param material the folder with the samples, the PDF sets and the reference numbers
 * @param effort the number of events, relative to what a full verdict needs
 * @param only a comparison runs only if its subject contains this text
 * @param report where figures go, if any are wanted
 * @param hadronLevel the files of hadronised events, by name
 */
public record Context(
        Path material,
        long seed,
        int threads,
        double effort,
        String only,
        Optional<ValidationPage> report,
        Map<String, Path> hadronLevel) {
    private static final String PDF_SET = "pdfsets/NNPDF23_lo_as_0130_qed";

    /** A context that draws no figures. */
    public Context(Path material, long seed, int threads, double effort, String only) {
        this(material, seed, threads, effort, only, Optional.empty(), Map.of());
    }

    /** The files of a sample set, up to a number of extra jets. */
    public static List<String> samples(String set, int maxJets) {
        return IntStream.rangeClosed(0, maxJets)
                .mapToObj(jets -> "samples/" + set + "/" + jets + "j.lhe.gz")
                .toList();
    }

    public Path file(String path) {
        return material.resolve(path);
    }

    public boolean has(String path) {
        return Files.exists(file(path));
    }

    /** The defaults, with the densities behind the reference numbers or, without the material, the embedded ones. */
    public RunSettings settings() {
        return RunSettings.defaults()
                .withSeed(seed)
                .withThreads(threads)
                .withPdf(has(PDF_SET) ? file(PDF_SET).toString() : "MSTW2008lo");
    }

    /** A number of events or passes, scaled by the effort. */
    public int scaled(double full) {
        return (int) Math.max(1, Math.ceil(full * effort));
    }

    /** Adds a figure to the report, if there is one and the figure has any panel. */
    public void draw(String name, int columns, List<Figure> panels) {
        if (!panels.isEmpty()) {
            report.ifPresent(to -> to.figure(name, panels, columns));
        }
    }

    /** The same for panels with ratios, which are made only if there is a report. */
    public void drawRatios(String name, int columns, Supplier<List<RatioPanel>> panels) {
        report.ifPresent(to -> {
            List<RatioPanel> made = panels.get();
            if (!made.isEmpty()) {
                to.figure(name, made.stream().map(RatioPanel::draw).toList(), columns);
            }
        });
    }

    /** Runs one comparison if it is selected, or reports it as skipped if some of the material it needs is absent. */
    public void compare(String subject, Consumer<Verdict> verdicts, Supplier<Verdict> comparison, String... needs) {
        if (!subject.contains(only)) {
            return;
        }
        for (String path : needs) {
            if (!has(path)) {
                verdicts.accept(Verdict.skipped(subject, "needs " + file(path)));
                return;
            }
        }
        verdicts.accept(comparison.get());
    }
}
