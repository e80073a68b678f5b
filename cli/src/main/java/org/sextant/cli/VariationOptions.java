package org.sextant.cli;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import picocli.CommandLine.Option;

/** The option that asks for further weights. */
final class VariationOptions {
    private static final String REMEDY = "Write --vary mur=0.5,2 or --vary merging-scale=15,30.";

    @Option(
            names = "--vary",
            paramLabel = "WHAT=X,Y...",
            description = "a further weight for each value of mur (a factor) or merging-scale (GeV); may be repeated")
    List<String> variations = new ArrayList<>();

    RunSettings applyTo(RunSettings settings) {
        List<Double> mur = new ArrayList<>();
        List<Double> mergingScale = new ArrayList<>();
        for (String variation : variations) {
            String[] parts = variation.split("=", 2);
            List<Double> values = parts[0].strip().equalsIgnoreCase("mur") ? mur : mergingScale;
            if (parts.length < 2 || !parts[0].strip().matches("(?i)mur|merging-scale")) {
                throw new InputException("cannot vary '" + variation + "'", REMEDY);
            }
            for (String value : parts[1].split(",", -1)) {
                try {
                    values.add(Double.valueOf(value));
                } catch (NumberFormatException e) {
                    throw new InputException("'" + value + "' in --vary " + variation + " is not a number", REMEDY);
                }
            }
        }
        return settings.withMurVariations(mur).withMergingScaleVariations(mergingScale);
    }
}
