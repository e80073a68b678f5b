package org.sextant.event;

import org.sextant.core.InputException;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.EventException;
import org.sextant.merging.internal.weight.Multiplicity;

/** Holds one event against the settings, where a run would fit the settings to its files. */
final class EventChecks {
    /** A difference of masses below this, in GeV, is rounding. */
    private static final double SAME_MASS = 0.01;

    private EventChecks() {}

    static void requireMasses(PartonEvent event, EventSettings settings) {
        for (Particle p : event.record().particles()) {
            boolean heavy = Math.abs(p.id()) == Pdg.CHARM || Math.abs(p.id()) == Pdg.BOTTOM;
            double mass = Math.sqrt(settings.masses.mass2(p.id()));
            if (heavy && p.status() == Particle.FINAL && Math.abs(p.mass() - mass) > SAME_MASS) {
                throw new EventException(
                        "gives quark " + p.id() + " a mass of " + p.mass() + " GeV, but the settings give it " + mass,
                        "Set the quark masses to those of the events.");
            }
        }
    }

    static void requireSectorShower(EventSettings settings) {
        if (settings.run.shower().isGlobal()) {
            throw new InputException(
                    "the global shower reaches a state along many histories, so it has no single one to find or merge",
                    "Use the sector shower.");
        }
    }

    static void requireHistory(PartonEvent event, Multiplicity multiplicity, EventSettings settings) {
        requireSectorShower(settings);
        boolean replaced = multiplicity.jets() > 0 || (settings.dynamicScales && settings.beams.hasHadron());
        if (replaced && !(event.scale() > 0 && event.alphaS() > 0)) {
            throw new EventException(
                    "does not state its scale or its alpha_s, which the weight replaces",
                    "Give those of its matrix element.");
        }
    }

    static void requireMergeable(Multiplicity multiplicity, int maxJets) {
        if (multiplicity.jets() > multiplicity.systems().get(0).jets()) {
            throw new EventException(
                    "has extra jets in a decay, which cannot be merged event by event",
                    "Name these partons in the process, or merge the samples as files.");
        }
        if (multiplicity.jets() > maxJets) {
            throw new EventException(
                    "has " + multiplicity.jets() + " extra jets, but max-jets is " + maxJets,
                    "Raise max-jets, or leave the event out.");
        }
    }
}
