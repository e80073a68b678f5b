package org.sextant.merging.internal.correction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.sextant.core.InputException;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.me.MatrixElementProvider;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.BerendsGiele;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.RunSettings;

/**
 * A run's matrix-element corrections. Immutable, and shared by all threads.
 *
 * @param branchings how many of each system's branchings are corrected
 * @param providers those that are asked before the built-in matrix elements
 */
public record Corrections(
        int branchings, ColourAccuracy colour, ModelParameters parameters, List<MatrixElementProvider> providers) {
    public static final Corrections NONE =
            new Corrections(0, ColourAccuracy.LEADING, ModelParameters.defaults(), List.of());

    /**
     * The corrections that the settings ask for, with the providers on the class path. Every top of a shower state is
     * on its shell, so top propagators have no width unless the settings give one.
     */
    public static Corrections of(RunSettings settings, ModelParameters parameters) {
        if (settings.corrections() == 0) {
            return NONE;
        }
        if (settings.shower().isGlobal()) {
            throw new InputException(
                    "the global shower cannot be corrected: it reaches a state along many histories,"
                            + " where a correction is the ratio for the sector shower's single one",
                    "Leave out --global or --mec.");
        }
        return new Corrections(
                settings.corrections(),
                settings.correctionColour(),
                settings.model().isSet(ModelParameter.TOP_WIDTH)
                        ? parameters
                        : parameters.with(ModelParameter.TOP_WIDTH, 0),
                installedProviders());
    }

    /** The names of the matrix elements' sources, in the order in which they are asked. */
    public List<String> sourceNames() {
        List<String> names = new ArrayList<>();
        providers.forEach(provider -> names.add(provider.name()));
        names.add("built-in");
        return names;
    }

    /** A shower with these corrections, and with weights for these factors on its scale, for one thread. */
    public Shower newShower(ShowerModel model, double... murFactors) {
        Shower probe = murFactors.length == 0 ? null : newShower(model);
        return new Shower(model, newCorrection(model), new ScaleWeights(model.coupling(), murFactors, probe));
    }

    private Correction newCorrection(ShowerModel model) {
        if (branchings == 0) {
            return Correction.none(model.functions());
        }
        double higgsMass = parameters.get(ModelParameter.HIGGS_MASS);
        List<StateMatrixElements> sources = new ArrayList<>();
        providers.forEach(provider -> sources.add(new Source(provider.create(parameters), false, higgsMass)));
        sources.add(builtIn(parameters));
        return new Correction(branchings, colour == ColourAccuracy.FULL, sources, model.functions());
    }

    /** The built-in matrix elements, for one thread. */
    public static StateMatrixElements builtIn(ModelParameters parameters) {
        return new Source(new BerendsGiele(parameters), true, parameters.get(ModelParameter.HIGGS_MASS));
    }

    private static List<MatrixElementProvider> installedProviders() {
        try {
            return ServiceLoader.load(MatrixElementProvider.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(MatrixElementProvider::name))
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new InputException(
                    "a provider of matrix elements cannot be loaded: " + e.getMessage(),
                    "Mend its jar, or take it off the class path.");
        }
    }
}
