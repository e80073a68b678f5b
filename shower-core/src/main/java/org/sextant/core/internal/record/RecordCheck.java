package org.sextant.core.internal.record;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuantumNumbers;

/** Refuses, by name, the event records that cannot be showered. */
final class RecordCheck {
    static final String DAMAGED = "The event is damaged or was not meant for a parton shower. Generate the file again.";

    private static final String DIFFRACTIVE = "If a proton gives up a parton and stays intact, the shower would need"
            + " diffractive parton densities. Sextant takes intact protons that give up a photon or nothing.";

    /** The imbalance that is always let pass, as a share of the incoming energy. Few digits can explain more. */
    private static final double IMBALANCE = 1e-3;

    /** The share by which a colourless particle may exceed its beam's nominal energy. Real spreads are below 10%. */
    private static final double BEAM_SPREAD = 0.5;

    private static final int SEXTET = 6;

    /** The status of an exchanged particle, such as the photon of DIS. It is bookkeeping. */
    private static final int SPACELIKE = -2;

    private RecordCheck() {}

    static void check(
            List<Particle> particles, Beams beams, NewParticles newParticles, @Nullable BeamRemnants remnants) {
        if (!hasIncoming(particles)) {
            throw new EventException(
                    "has no incoming particles, so it is no hard collision",
                    "It may be a list of hadrons, which have no colour to radiate. Give the events of the"
                            + " matrix-element generator.");
        }
        int forward = 0;
        int backward = 0;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            if (p.status() == Particle.INCOMING) {
                forward += p.pz() > 0 ? 1 : 0;
                backward += p.pz() > 0 ? 0 : 1;
                checkIncoming(p, beams.side(p.pz() > 0 ? 0 : 1));
            } else if (p.status() != Particle.FINAL
                    && p.status() != Particle.RESONANCE
                    && p.status() != Particle.BEAM
                    && p.status() != SPACELIKE) {
                throw new EventException("has a particle of status " + p.status(), DAMAGED);
            } else if (p.status() == Particle.FINAL && !(p.e() > 0 && p.e() * (1 + IMBALANCE) >= Math.abs(p.pz()))) {
                throw new EventException("gives particle " + (n + 1) + " an impossible energy, " + p.e(), DAMAGED);
            }
            if (p.status() != Particle.BEAM) {
                checkColour(p, n + 1, newParticles);
            }
        }
        if (forward != 1 || backward != 1) {
            throw new EventException("does not have one incoming particle from each beam", DAMAGED);
        }
        checkBalance(particles, remnants);
    }

    private static boolean hasIncoming(List<Particle> particles) {
        for (int n = 0; n < particles.size(); n++) {
            if (particles.get(n).status() == Particle.INCOMING) {
                return true;
            }
        }
        return false;
    }

    /** Only a proton's partons have densities. A colourless particle needs none, since it does not radiate. */
    private static void checkIncoming(Particle p, Beam beam) {
        boolean coloured = Pdg.isParton(p.id()) || ColourRep.ofTags(p) != ColourRep.SINGLET;
        if (coloured && !(beam.isHadron() && Pdg.isParton(p.id()))) {
            throw new EventException(
                    "has an incoming particle with PDG code " + p.id() + " from a beam with PDG code " + beam.id(),
                    "The shower traces a coloured incoming particle back through its parton density, and has those of"
                            + " gluons and quarks up to b in protons only.");
        }
        if (coloured && p.px() * p.px() + p.py() * p.py() > IMBALANCE * IMBALANCE * p.pz() * p.pz()) {
            throw new EventException("has an incoming particle that is not along the beams", DAMAGED);
        }
        if (Math.abs(p.pz()) > (1 + (coloured ? IMBALANCE : BEAM_SPREAD)) * beam.energy()) {
            throw new EventException("has an incoming particle with more energy than its beam", DAMAGED);
        }
    }

    private static void checkColour(Particle p, int position, NewParticles newParticles) {
        boolean standard = Pdg.isStandardModel(p.id());
        QuantumNumbers known = standard ? null : newParticles.of(p.id());
        if (p.colour() < 0 || p.anticolour() < 0 || (known != null && known.colours() == SEXTET)) {
            throw new EventException(
                    "has a colour sextet (particle %d, PDG code %d)".formatted(position, p.id()),
                    "A sextet carries two colours at once, which no chain of antennae describes."
                            + " Sextant showers triplets and octets.");
        }
        ColourRep tagged = ColourRep.ofTags(p);
        if (standard ? tagged == ColourRep.ofCode(p.id()) : known == null || known.colours() == tagged.dimension()) {
            return;
        }
        throw new EventException(
                "has a broken colour flow: particle %d (PDG code %d) has the colour tags %d and %d"
                        .formatted(position, p.id(), p.colour(), p.anticolour()),
                known != null
                        ? "That code stands for a particle with " + known.colours() + " colour states. Correct the"
                                + " tags, or declare the particle in a QNUMBERS block of the file's <slha> card."
                        : "A quark needs a colour tag, an antiquark an anticolour tag, a gluon both, and a lepton or"
                                + " an electroweak boson none. "
                                + "With more than three partons the flow cannot be guessed, since only the"
                                + " matrix element knows how often each one occurs."
                                + " Generate the file again, with colour information.");
    }

    private static void checkBalance(List<Particle> particles, @Nullable BeamRemnants remnants) {
        double px = 0;
        double py = 0;
        double pz = 0;
        double e = 0;
        double incoming = 0;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            boolean counts = p.status() == Particle.FINAL && (remnants == null || !remnants.isBeside(n));
            int sign = counts ? 1 : p.status() == Particle.INCOMING ? -1 : 0;
            px += sign * p.px();
            py += sign * p.py();
            pz += sign * p.pz();
            e += sign * p.e();
            incoming += sign < 0 ? p.e() : 0;
        }
        double worst = Math.max(Math.max(Math.abs(px), Math.abs(py)), Math.max(Math.abs(pz), Math.abs(e)));
        if (!(worst <= IMBALANCE * incoming || worst <= rounding(particles))) {
            throw new EventException(
                    "does not conserve momentum: " + (float) worst + " GeV is missing",
                    hasFinalProton(particles) ? DIFFRACTIVE : DAMAGED);
        }
    }

    private static boolean hasFinalProton(List<Particle> particles) {
        return particles.stream().anyMatch(p -> p.status() == Particle.FINAL && Math.abs(p.id()) == Pdg.PROTON);
    }

    private static double rounding(List<Particle> particles) {
        return particles.stream()
                .filter(p -> p.status() == Particle.FINAL || p.status() == Particle.INCOMING)
                .mapToDouble(Rounding::of)
                .sum();
    }
}
