package org.sextant.merging.internal.correction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.sextant.core.InputException;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.shower.OtherShower;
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
 * @param countsFromBorn whether an event's own extra jets count among those
 * @param redrawsColours whether each input event gets a new colour flow, from {@link ColourFlows}
 * @param providers those that are asked before the built-in matrix elements
 */
public record Corrections(
        int branchings,
        boolean countsFromBorn,
        boolean redrawsColours,
        ColourAccuracy colour,
        ModelParameters parameters,
        List<MatrixElementProvider> providers) {
    public static final Corrections NONE =
            new Corrections(0, false, false, ColourAccuracy.LEADING, ModelParameters.defaults(), List.of());

    /** With no samples to go by, automatic corrections cover this many branchings: the least that holds a pair. */
    private static final int AUTOMATIC_BRANCHINGS = 2;

    /** Whether the settings ask for any. Throws if they ask for new colour flows without them. */
    public static boolean areAskedFor(RunSettings settings) {
        boolean asked = settings.corrections() > 0 || settings.correctsAutomatically();
        if (!asked && settings.redrawsColours().orElse(false)) {
            throw new InputException(
                    "colour flows are drawn anew only together with matrix-element corrections",
                    "Add --mec auto, or leave out --redraw-colours.");
        }
        return asked;
    }

    /**
     * The corrections that the settings ask for, with the providers on the class path. Every top of a shower state is
     * on its shell, so top propagators have no width unless the settings give one.
     *
     * @param highest the most extra jets that are merged; empty if the events are only showered
     */
    public static Corrections of(RunSettings settings, ModelParameters parameters, OptionalInt highest) {
        if (!areAskedFor(settings)) {
            return NONE;
        }
        if (settings.shower().isGlobal()) {
            throw new InputException(
                    "the global shower cannot be corrected: it reaches a state along many histories,"
                            + " where a correction is the ratio for the sector shower's single one",
                    "Leave out --global or --mec.");
        }
        boolean automatic = settings.correctsAutomatically();
        return new Corrections(
                automatic ? highest.orElse(AUTOMATIC_BRANCHINGS) : settings.corrections(),
                automatic && highest.isPresent(),
                settings.redrawsColours().orElse(automatic && highest.orElse(0) > 0),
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

    /** A shower with these corrections, for one thread. */
    public Shower newShower(ShowerModel model) {
        return newShower(model, List.of());
    }

    /** The same with a weight for each of some other showers. */
    public Shower newShower(ShowerModel model, List<OtherShower> others) {
        Shower probe = others.isEmpty() ? null : newShower(model);
        return new Shower(model, newCorrection(model), new ScaleWeights(model, others, probe));
    }

    private Correction newCorrection(ShowerModel model) {
        if (branchings == 0) {
            return Correction.none(model.functions());
        }
        return new Correction(
                branchings, countsFromBorn, colour == ColourAccuracy.FULL, newSources(), model.functions());
    }

    /** What draws new colour flows with these matrix elements, for one thread. */
    public ColourFlows newColourFlows() {
        return new ColourFlows(newSources());
    }

    private List<StateMatrixElements> newSources() {
        double higgsMass = parameters.get(ModelParameter.HIGGS_MASS);
        List<StateMatrixElements> sources = new ArrayList<>();
        providers.forEach(provider -> sources.add(new Source(provider.create(parameters), false, higgsMass)));
        sources.add(builtIn(parameters));
        return sources;
    }

    /**
     * The built-in matrix elements, for one thread. A state and all its daughters have the same element of the CKM
     * matrix, so its size cancels in every correction. One that is zero, because the header gave no matrix, is
     * therefore replaced: events that mix generations are then corrected all the same.
     */
    public static StateMatrixElements builtIn(ModelParameters parameters) {
        ModelParameters mixing = parameters;
        for (ModelParameter parameter : ModelParameter.values()) {
            mixing = parameter.isQuarkMixing() && mixing.get(parameter) == 0 ? mixing.with(parameter, 1) : mixing;
        }
        return new Source(new BerendsGiele(mixing), true, parameters.get(ModelParameter.HIGGS_MASS));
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
