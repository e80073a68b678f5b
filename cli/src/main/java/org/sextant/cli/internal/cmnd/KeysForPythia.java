package org.sextant.cli.internal.cmnd;

import java.util.List;
import java.util.regex.Pattern;
import org.sextant.merging.Hadronisation;

/** Picks out of the settings files what a run with --hadronise hands to Pythia. */
final class KeysForPythia {
    /**
     * The keys about the work that Sextant does in Pythia's place: reading the events, and merging and showering them.
     * The last three groups are those of MadGraph's own main program, which Pythia does not know.
     */
    private static final Pattern SEXTANTS_WORK = Pattern.compile("(main|random|merging|jetmatching|vincia"
            + "|syscalc|hepmcoutput|lhefinputs):.*|partonshowers:model|beams:(frametype|lhef|newlhefsameinit)");

    private KeysForPythia() {}

    static boolean takes(Setting setting) {
        return !SEXTANTS_WORK.matcher(setting.name()).matches();
    }

    /** Every line counts, in order, since several on one particle's decays add up. */
    static Hadronisation of(List<Setting> unused, Subruns subruns) {
        Hadronisation step = Hadronisation.defaults();
        for (Setting setting : unused) {
            if (takes(setting) && subruns.one(setting.key()) != null) {
                step = step.withSetting(setting.key() + " = " + setting.text(), setting.place());
            }
        }
        return step;
    }
}
