package org.sextant.core.internal.shower;

import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.pdf.FrozenDensities;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.core.internal.trial.TrialModel;

/**
 * Everything about a shower that stays the same from event to event. Immutable, and shared by all threads.
 *
 * @param newParticles the spins of coloured particles beyond the Standard Model
 * @param densities null if no beam gives up partons
 */
public record ShowerModel(
        ShowerSettings settings,
        Beams beams,
        QuarkMasses masses,
        NewParticles newParticles,
        @Nullable BeamDensities densities,
        BranchingCoupling coupling,
        AntennaFunctions functions,
        TrialModel trials) {

    public static ShowerModel of(
            ShowerSettings settings, Beams beams, QuarkMasses masses, @Nullable PartonDensities proton) {
        return of(settings, beams, masses, proton, new BranchingCoupling(settings));
    }

    public static ShowerModel of(
            ShowerSettings settings,
            Beams beams,
            QuarkMasses masses,
            @Nullable PartonDensities proton,
            BranchingCoupling coupling) {
        if (settings.isGlobal() && settings.isUnordered()) {
            throw new InputException(
                    "the global shower cannot make unordered pairs: it has no sectors to tell which states it misses",
                    "Leave out --global or --unordered.");
        }
        BeamDensities densities = proton == null ? null : new BeamDensities(proton, beams);
        AntennaFunctions functions = settings.isGlobal()
                ? AntennaFunctions.global(settings.get(ShowerParameter.OCTET_PARTITIONING))
                : AntennaFunctions.sector(settings.get(ShowerParameter.SECTOR_DAMPING));
        double top2 = beams.sqrtS() * beams.sqrtS();
        TrialModel trials = new TrialModel(settings, functions, coupling, masses, densities, top2);
        return new ShowerModel(settings, beams, masses, NewParticles.BY_CODE, densities, coupling, functions, trials);
    }

    /** The same shower for the particles that a parameter card declares. */
    public ShowerModel with(NewParticles declared) {
        return new ShowerModel(settings, beams, masses, declared, densities, coupling, functions, trials);
    }

    /** The shower at first order: its coupling has one value, and its densities are taken at one squared scale. */
    public ShowerModel frozen(double alphaS, double muF2) {
        PartonDensities set = densities == null ? null : new FrozenDensities(densities.proton(), muF2);
        return of(settings, beams, masses, set, new BranchingCoupling(settings, mu2 -> alphaS))
                .with(newParticles);
    }

    /** The pT^2 above which the shower makes unordered pairs. It is infinite if the shower makes none. */
    public double pairFloor2() {
        double floor =
                settings.isUnordered() ? settings.get(ShowerParameter.UNORDERED_FLOOR) : Double.POSITIVE_INFINITY;
        return floor * floor;
    }
}
