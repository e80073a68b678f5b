package org.sextant.core.internal.record;

import java.util.List;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

/** Refuses, by name, the event records that cannot be showered. */
final class RecordCheck {
    static final String DAMAGED = "The event is damaged or was not meant for a parton shower. Generate the file again.";

    /** The imbalance that is always let pass, as a share of the incoming energy. Few digits can explain more. */
    private static final double IMBALANCE = 1e-3;

    /** Les Houches status of the beam particles, which some generators list. */
    private static final int BEAM = -9;

    private RecordCheck() {}

    static void check(List<Particle> particles, Beams beams) {
        int forward = 0;
        int backward = 0;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            if (p.status() == Particle.INCOMING) {
                forward += p.pz() > 0 ? 1 : 0;
                backward += p.pz() > 0 ? 0 : 1;
                checkIncoming(p, beams.side(p.pz() > 0 ? 0 : 1));
            } else if (p.status() != Particle.FINAL && p.status() != Particle.RESONANCE && p.status() != BEAM) {
                throw new EventException("has a particle of status " + p.status(), DAMAGED);
            } else if (p.status() == Particle.FINAL && !(p.e() > 0 && p.e() * (1 + IMBALANCE) >= Math.abs(p.pz()))) {
                throw new EventException("gives particle " + (n + 1) + " an impossible energy, " + p.e(), DAMAGED);
            }
            if (p.status() != BEAM) {
                checkColour(p, n + 1);
            }
        }
        if (forward != 1 || backward != 1) {
            throw new EventException("does not have one incoming particle from each beam", DAMAGED);
        }
        checkBalance(particles);
    }

    private static void checkIncoming(Particle p, Beam beam) {
        if (beam.isHadron() ? !Pdg.isParton(p.id()) : !Pdg.isLepton(p.id())) {
            throw new EventException(
                    "has an incoming particle with PDG code " + p.id(),
                    "Sextant takes gluons and quarks up to b from protons, and leptons from lepton beams.");
        }
        if (p.px() * p.px() + p.py() * p.py() > IMBALANCE * IMBALANCE * p.pz() * p.pz()) {
            throw new EventException("has an incoming particle that is not along the beams", DAMAGED);
        }
        if (Math.abs(p.pz()) > (1 + IMBALANCE) * beam.energy()) {
            throw new EventException("has an incoming particle with more energy than its beam", DAMAGED);
        }
    }

    private static void checkColour(Particle p, int position) {
        if (p.colour() < 0 || p.anticolour() < 0) {
            throw new EventException(
                    "has a colour sextet (a negative colour tag on particle " + position + ")",
                    "Sextant showers triplets and gluons only.");
        }
        ColourRep expected = ColourRep.ofCode(p.id());
        if (ColourRep.ofTags(p) == expected) {
            return;
        }
        if (expected == ColourRep.SINGLET) {
            throw new EventException(
                    "has a coloured particle with PDG code " + p.id(),
                    "The only coloured particles that Sextant showers are quarks and gluons.");
        }
        throw new EventException(
                "has a broken colour flow: particle %d (PDG code %d) has the colour tags %d and %d"
                        .formatted(position, p.id(), p.colour(), p.anticolour()),
                "A quark needs a colour tag, an antiquark an anticolour tag, and a gluon both. "
                        + "Generate the file again, with colour information.");
    }

    private static void checkBalance(List<Particle> particles) {
        double px = 0;
        double py = 0;
        double pz = 0;
        double e = 0;
        double incoming = 0;
        for (Particle p : particles) {
            int sign = p.status() == Particle.FINAL ? 1 : p.status() == Particle.INCOMING ? -1 : 0;
            px += sign * p.px();
            py += sign * p.py();
            pz += sign * p.pz();
            e += sign * p.e();
            incoming += sign < 0 ? p.e() : 0;
        }
        double worst = Math.max(Math.max(Math.abs(px), Math.abs(py)), Math.max(Math.abs(pz), Math.abs(e)));
        if (!(worst <= IMBALANCE * incoming || worst <= rounding(particles))) {
            throw new EventException("does not conserve momentum: " + (float) worst + " GeV is missing", DAMAGED);
        }
    }

    private static double rounding(List<Particle> particles) {
        return particles.stream()
                .filter(p -> p.status() == Particle.FINAL || p.status() == Particle.INCOMING)
                .mapToDouble(Rounding::of)
                .sum();
    }
}
