package org.sextant.validation.internal.observables;

import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.observables.Momenta;

/**
 * The final particles of an event, as the observables see them.
 *
 * @param partons the gluons and the quarks from d to b
 * @param quarks how many of the partons are quarks or antiquarks
 * @param systemPt the pT of all other final particles together (leptons, bosons, tops), in GeV
 */
record FinalState(Momenta partons, int quarks, double systemPt) {
    static FinalState of(Event event) {
        Momenta partons = new Momenta(event.particles().size());
        int quarks = 0;
        double systemPx = 0;
        double systemPy = 0;
        for (Particle particle : event.particles()) {
            if (particle.status() != Particle.FINAL) {
                continue;
            }
            if (Pdg.isParton(particle.id())) {
                partons.append(particle.px(), particle.py(), particle.pz(), particle.e());
                quarks += Pdg.isLightQuark(particle.id()) ? 1 : 0;
            } else {
                systemPx += particle.px();
                systemPy += particle.py();
            }
        }
        return new FinalState(partons, quarks, Math.sqrt(systemPx * systemPx + systemPy * systemPy));
    }
}
