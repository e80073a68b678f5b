package org.sextant.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Variations;
import picocli.CommandLine.Option;

/** The options that ask for further weights, and that choose among the input's. */
final class VariationOptions {
    private static final String REMEDY =
            "Write --vary scales, --vary pdf=SET, --vary mur=0.5,2, --vary muf=0.5,2 or --vary merging-scale=15,30.";

    @Option(
            names = "--vary",
            paramLabel = "WHAT[=X,Y...]",
            description = "further weights: scales (the seven points), pdf=SET (each"
                    + " member), or each value of mur or muf (factors)"
                    + " or merging-scale (GeV); may be repeated")
    List<String> variations = new ArrayList<>();

    @Option(names = "--reweight-pdf", description = "reweight the events from their own densities to those of --pdf")
    boolean reweightsPdf;

    @Option(
            names = "--keep-weights",
            paramLabel = "PATTERN",
            description = "write only those of the input's weights whose name or description"
                    + " matches this regular expression; 'none' keeps none")
    @Nullable
    String keptWeights;

    @Option(
            names = "--rename-weights",
            description = "start the names of the input's scale and PDF weights with EXTRA__INPUT__")
    boolean renamesWeights;

    RunSettings applyTo(RunSettings settings) {
        List<Double> mur = new ArrayList<>();
        List<Double> muf = new ArrayList<>();
        List<Double> mergingScale = new ArrayList<>();
        List<String> sets = new ArrayList<>();
        boolean sevenPoints = false;
        for (String variation : variations) {
            String[] parts = variation.split("=", 2);
            switch (parts[0].strip().toLowerCase(Locale.ROOT) + (parts.length > 1 ? "=" : "")) {
                case "scales" -> sevenPoints = true;
                case "pdf=" -> sets.addAll(List.of(parts[1].split(",", -1)));
                case "mur=" -> mur.addAll(numbers(parts[1], variation));
                case "muf=" -> muf.addAll(numbers(parts[1], variation));
                case "merging-scale=" -> mergingScale.addAll(numbers(parts[1], variation));
                default -> throw new InputException("cannot vary '" + variation + "'", REMEDY);
            }
        }
        Variations band = Variations.none()
                .withSevenPoints(sevenPoints)
                .withMuf(muf)
                .withPdfSets(sets)
                .withPdfReweighting(reweightsPdf)
                .withRenamedWeights(renamesWeights);
        return settings.withMurVariations(mur)
                .withMergingScaleVariations(mergingScale)
                .withVariations(keptWeights == null ? band : band.withKeptWeights(keptWeights));
    }

    private static List<Double> numbers(String list, String variation) {
        List<Double> values = new ArrayList<>();
        for (String value : list.split(",", -1)) {
            try {
                values.add(Double.valueOf(value));
            } catch (NumberFormatException e) {
                throw new InputException("'" + value + "' in --vary " + variation + " is not a number", REMEDY);
            }
        }
        return values;
    }
}
