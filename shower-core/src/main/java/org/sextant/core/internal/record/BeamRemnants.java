package org.sextant.core.internal.record;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.FourVector;

/**
 * What leaves the beams before the collision: the photons of a lepton's initial-state radiation, or a proton that stays
 * intact. These remnants belong to no process and to no showering system, and are written out as they came.
 *
 * <p>Generators list them in two ways. Either the incoming particle still has the remnant's momentum, which then counts
 * in the event's balance. Or it has already lost it, and the remnant stands <em>beside</em> the collision. Immutable.
 */
public final class BeamRemnants {
    /** A final photon within this angle of a lepton beam is its radiation. A hard process is cut off far above it. */
    private static final double COLLINEAR = 1e-3;

    /** An incoming particle within this angle of its beam is along it. */
    private static final double ON_AXIS = 1e-6;

    /** A share of the event's energy that rounding can hide. */
    private static final double ROUNDING = 1e-6;

    private final List<Particle> particles;
    private final Particle[] incoming;
    private final BitSet lines = new BitSet();
    private final boolean beside;

    private BeamRemnants(List<Particle> particles, Beams beams, Particle... incoming) {
        this.particles = particles;
        this.incoming = incoming;
        double total = incoming[0].e() + incoming[1].e();
        double excess = -total;
        double ofCandidates = 0;
        boolean listsBeams = false;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            listsBeams |= p.status() == Particle.BEAM;
            excess += p.status() == Particle.FINAL ? p.e() : 0;
            if (canBeRemnant(p) && (isCollinearPhoton(p) || comesFromBeam(p, beams))) {
                lines.set(n);
                ofCandidates += p.e();
            }
        }
        beside = !lines.isEmpty()
                && (Math.abs(excess - ofCandidates) < Math.abs(excess)
                        || (listsBeams && ofCandidates < ROUNDING * total));
        for (int n = 0; n < particles.size() && !beside; n++) {
            Particle p = particles.get(n);
            lines.set(n, canBeRemnant(p) && (isCollinearPhoton(p) || isIntact(p, incoming[side(p)].id())));
        }
    }

    /**
     * The remnants of an event, or null for an ordinary one, which has none and whose incoming particles are along the
     * beams. A colourless particle need not be: beams can cross at an angle, and radiation can deflect it.
     */
    public static @Nullable BeamRemnants of(List<Particle> particles, Beams beams) {
        Particle forward = null;
        Particle backward = null;
        boolean anyCandidate = false;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            if (p.status() == Particle.INCOMING) {
                forward = p.pz() > 0 ? p : forward;
                backward = p.pz() > 0 ? backward : p;
            }
            anyCandidate |= p.status() == Particle.BEAM
                    || (p.status() == Particle.FINAL
                            && (p.id() == Pdg.PHOTON
                                    || p.id() == beams.a().id()
                                    || p.id() == beams.b().id()));
        }
        if (forward == null || backward == null || (isColoured(forward) && isColoured(backward))) {
            return null;
        }
        boolean tilted = isTilted(forward) || isTilted(backward);
        if (!anyCandidate && !tilted) {
            return null;
        }
        BeamRemnants remnants = new BeamRemnants(particles, beams, forward, backward);
        return tilted || !remnants.lines.isEmpty() ? remnants : null;
    }

    /** Whether the line at this position, from 0, is a remnant. */
    boolean has(int n) {
        return lines.get(n);
    }

    /** Whether the line is a remnant whose momentum the incoming particles do not have. */
    public boolean isBeside(int n) {
        return beside && lines.get(n);
    }

    /** The side of the beam from which a remnant comes. */
    int side(Particle remnant) {
        Particle mother = mother(remnant);
        return (mother != null && mother.status() == Particle.BEAM ? mother : remnant).pz() > 0 ? 0 : 1;
    }

    /** Sets a vector to the momentum that one side brings to the collision, in the frame of the input. */
    FourVector colliding(int side, FourVector into) {
        return incomingPlus(side, beside ? 0 : -1, into);
    }

    /**
     * Appends the remnants to a showered record, as products of the collision. So that it conserves momentum, each
     * colourless incoming line becomes the particle as it was before it gave up its remnants.
     */
    void addTo(EventRecord record, Beams beams, FourVector scratch) {
        for (int n = lines.nextSetBit(0); n >= 0; n = lines.nextSetBit(n + 1)) {
            Particle remnant = particles.get(n);
            EventRecord.Line line = record.add().set(remnant, n);
            line.mother = 1;
            if (beside) {
                line.fromBeam = side(remnant);
            }
        }
        for (int side = 0; side < 2; side++) {
            if (!isColoured(incoming[side])) {
                EventRecord.Line line = record.line(side);
                incomingPlus(side, beside ? 1 : 0, scratch);
                line.px = scratch.x;
                line.py = scratch.y;
                line.pz = scratch.z();
                line.e = scratch.e();
                line.mass = incoming[side].mass();
                nameAfterBeam(line, side, beams.side(side).id());
            }
        }
    }

    /** A photon and the proton or lepton that radiated it add up to the beam particle. */
    private void nameAfterBeam(EventRecord.Line line, int side, int beamId) {
        for (int n = lines.nextSetBit(0); beside && n >= 0; n = lines.nextSetBit(n + 1)) {
            Particle remnant = particles.get(n);
            if (side(remnant) == side && remnant.id() != Pdg.PHOTON) {
                line.id = beamId;
                line.mass = remnant.id() == beamId ? remnant.mass() : 0;
            }
        }
    }

    private FourVector incomingPlus(int side, int sign, FourVector sum) {
        add(1, incoming[side], sum.set(0, 0, 0, 0));
        for (int n = lines.nextSetBit(0); n >= 0; n = lines.nextSetBit(n + 1)) {
            add(side(particles.get(n)) == side ? sign : 0, particles.get(n), sum);
        }
        return sum;
    }

    private static void add(int sign, Particle p, FourVector sum) {
        sum.set(
                sum.plus + sign * (p.e() + p.pz()),
                sum.minus + sign * (p.e() - p.pz()),
                sum.x + sign * p.px(),
                sum.y + sign * p.py());
    }

    /** A beam that gives up a parton leaves a coloured remnant, which the hadronisation makes. */
    private boolean canBeRemnant(Particle p) {
        Particle mother = mother(p);
        return p.status() == Particle.FINAL
                && !isColoured(p)
                && !isColoured(incoming[side(p)])
                && (mother == null || mother.status() != Particle.RESONANCE);
    }

    private boolean isCollinearPhoton(Particle p) {
        return p.id() == Pdg.PHOTON && Pdg.isLepton(incoming[side(p)].id()) && isWithin(COLLINEAR, p);
    }

    private boolean comesFromBeam(Particle p, Beams beams) {
        Particle mother = mother(p);
        int beamId = beams.side(side(p)).id();
        return mother == null
                ? p.id() == Pdg.PHOTON || p.id() == beamId
                : mother.status() == Particle.BEAM || isIntact(p, beamId);
    }

    /** Whether the particle is the hadron or the nucleus that came in. */
    private static boolean isIntact(Particle p, int incomingId) {
        return p.id() == incomingId && !Pdg.isStandardModel(incomingId);
    }

    private @Nullable Particle mother(Particle p) {
        return p.mother() >= 1 && p.mother() <= particles.size() ? particles.get(p.mother() - 1) : null;
    }

    private static boolean isTilted(Particle incoming) {
        return !isColoured(incoming) && !isWithin(ON_AXIS, incoming);
    }

    private static boolean isWithin(double angle, Particle p) {
        return p.px() * p.px() + p.py() * p.py() <= angle * angle * p.pz() * p.pz();
    }

    private static boolean isColoured(Particle p) {
        return ColourRep.ofTags(p) != ColourRep.SINGLET;
    }
}
