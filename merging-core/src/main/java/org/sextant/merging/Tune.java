package org.sextant.merging;

import java.util.Locale;
import java.util.Map;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;

/** A set of values for the parameters that theory leaves open. A parameter that the user sets overrules its tune. */
public enum Tune {
    /** The values of arXiv:2003.00702, which are the parameters' defaults. Runs at parton level take these. */
    PAPER(Map.of()),

    /** Values fitted to the Z's pT together with Pythia's primordial kT. Runs that hadronise take these. */
    HADRON(Map.of(ShowerParameter.K_CONVERSION, 1.0, ShowerParameter.CUTOFF_II, 4.5));

    @SuppressWarnings("ImmutableEnumChecker") // Map.of is immutable
    private final Map<ShowerParameter, Double> values;

    Tune(Map<ShowerParameter, Double> values) {
        this.values = values;
    }

    /** The name on the command line and in summaries. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A shower's settings, with this tune's value for each parameter that was not set. */
    public ShowerSettings applyTo(ShowerSettings shower) {
        ShowerSettings tuned = shower;
        for (Map.Entry<ShowerParameter, Double> value : values.entrySet()) {
            tuned = shower.isSet(value.getKey()) ? tuned : tuned.with(value.getKey(), value.getValue());
        }
        return tuned;
    }
}
