package org.sextant.core.internal.record;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Checks an event record and turns it into {@link Systems}. Owned by one thread. */
public final class EventLoader {
    private final Beams beams;

    /** The boost along the beams from the file's frame to their centre of mass. */
    private final double toBeamFrame;

    private final NewParticles newParticles;

    /** Null if c and b quarks keep the masses that the record gives them. */
    private final @Nullable QuarkMasses masses;

    private final @Nullable RepairGauge gauge;
    private final boolean polarised;
    private final Ancestry ancestry;
    private final ColourTags tags = new ColourTags();
    private final MomentumRepair repair = new MomentumRepair();
    private final FourVector p = new FourVector();

    /** For each system, the position of its resonance and the system that holds that. */
    private final IntArrayList resonances = new IntArrayList();

    private final IntArrayList parents = new IntArrayList();

    /** The predicate tells, by PDG code, which resonances the process names. */
    public EventLoader(
            Beams beams, QuarkMasses masses, NewParticles newParticles, IntPredicate isNamed, boolean polarised) {
        this(beams, masses, newParticles, isNamed, polarised, null);
    }

    /** A loader for events with no parameter card, whose new particles are known by their codes alone. */
    public EventLoader(Beams beams, QuarkMasses masses, IntPredicate isNamed, boolean polarised) {
        this(beams, masses, NewParticles.BY_CODE, isNamed, polarised);
    }

    private EventLoader(
            Beams beams,
            @Nullable QuarkMasses masses,
            NewParticles newParticles,
            IntPredicate isNamed,
            boolean polarised,
            @Nullable RepairGauge gauge) {
        this.gauge = gauge;
        this.polarised = polarised;
        ancestry = new Ancestry(isNamed);
        this.beams = beams;
        toBeamFrame = Math.sqrt(beams.b().energy() / beams.a().energy());
        this.masses = masses;
        this.newParticles = newParticles;
    }

    /** A loader for a first look at events, before the run's quark masses are known. It measures its repairs. */
    public static EventLoader forSurvey(Beams beams, NewParticles newParticles, IntPredicate isNamed) {
        return new EventLoader(beams, null, newParticles, isNamed, false, new RepairGauge());
    }

    /**
     * The largest change that loading made to a component of a momentum in the last event: in GeV, in the rest frame of
     * the beams or of the decay. Only a loader {@link #forSurvey} knows it.
     */
    public double repairGeV() {
        return Objects.requireNonNull(gauge).largest();
    }

    /**
     * Loads an event. The decays of one system are numbered by their PDG codes, not by their order in the record.
     *
     * @throws EventException if the event cannot be showered
     */
    public void load(Event event, Systems systems) {
        List<Particle> particles = event.particles();
        BeamRemnants remnants = BeamRemnants.of(particles, beams);
        RecordCheck.check(particles, beams, newParticles, remnants);
        ancestry.trace(particles, remnants);
        if (gauge != null) {
            gauge.clear();
        }
        systems.clear();
        systems.remnants = remnants;
        resonances.clear();
        parents.clear();
        resonances.add(Ancestry.HARD);
        parents.add(PartonState.NONE);
        for (int system = 0; system < resonances.size(); system++) {
            PartonState state = systems.add(system > 0);
            state.setPolarised(polarised);
            tags.clear();
            if (system == 0) {
                addIncoming(particles, state, true);
                addIncoming(particles, state, false);
            } else {
                addResonance(particles.get(resonances.getInt(system)), state);
            }
            numberDecays(particles, system);
            addFinals(particles, system, state);
            tags.link(state);
            if (state.size() == PartonState.FIRST_FINAL) {
                throw new EventException("has no product of its collision", RecordCheck.DAMAGED);
            } else if (system == 0) {
                repair.balanceCollision(state, remnants, toBeamFrame);
            } else {
                repair.balanceDecay(state);
            }
            if (gauge != null) {
                gauge.measure(state, system == 0 && remnants == null);
            }
        }
    }

    private void addIncoming(List<Particle> particles, PartonState state, boolean forward) {
        for (int n = 0; n < particles.size(); n++) {
            Particle particle = particles.get(n);
            if (particle.status() == Particle.INCOMING && (particle.pz() > 0) == forward) {
                // Massless, with the light-cone component that it has; for a lepton, with the energy that it has.
                p.setOnShell(0, 0, forward ? particle.e() : -particle.e(), 0);
                int slot = add(particle, 0, toFrameOf(particles, 0, p), state);
                state.setOrigin(slot, n);
                noteGiven(particles, 0, particle, slot);
            }
        }
    }

    private void addResonance(Particle resonance, PartonState state) {
        double mass2 = mass2(resonance);
        if (!(mass2 > 0) || Pdg.isParton(resonance.id())) {
            throw new EventException(
                    "lists the decay of a massless particle, PDG code " + resonance.id(), RecordCheck.DAMAGED);
        }
        add(resonance, mass2, p.setOnShell(0, 0, 0, mass2), state);
        state.add(0, 0);
        tags.addColourless();
    }

    private void numberDecays(List<Particle> particles, int system) {
        int first = resonances.size();
        for (int n = 0; ancestry.hasSystems() && n < particles.size(); n++) {
            if (ancestry.owner(n) == resonances.getInt(system) && ancestry.isSystem(n)) {
                int place = first;
                while (place < resonances.size()
                        && particles.get(resonances.getInt(place)).id()
                                >= particles.get(n).id()) {
                    place++;
                }
                resonances.add(place, n);
                parents.add(system);
            }
        }
    }

    private void addFinals(List<Particle> particles, int system, PartonState state) {
        for (int n = 0; n < particles.size(); n++) {
            if (ancestry.owner(n) == resonances.getInt(system)) {
                Particle particle = particles.get(n);
                double mass2 = mass2(particle);
                p.setOnShell(particle.px(), particle.py(), particle.pz(), mass2);
                if (!(p.plus + p.minus > 0)) {
                    throw new EventException("has a massless particle at rest", RecordCheck.DAMAGED);
                }
                int slot = add(particle, mass2, toFrameOf(particles, system, p), state);
                state.setOrigin(slot, n);
                state.setDecaySystem(slot, ancestry.isSystem(n) ? resonances.indexOf(n) : PartonState.NONE);
                noteGiven(particles, system, particle, slot);
            }
        }
    }

    private void noteGiven(List<Particle> particles, int system, Particle q, int slot) {
        if (gauge != null) {
            toFrameOf(particles, system, gauge.given(slot).set(q.e() + q.pz(), q.e() - q.pz(), q.px(), q.py()));
        }
    }

    private int add(Particle particle, double mass2, FourVector momentum, PartonState state) {
        int slot = state.add(particle.id(), mass2);
        state.setMomentum(slot, momentum);
        state.setColourRep(slot, ColourRep.ofTags(particle));
        state.setHelicity(slot, particle.helicity());
        if (!Pdg.isStandardModel(particle.id()) && state.colourRep(slot) != ColourRep.SINGLET) {
            setSpin(particle, slot, state);
        }
        tags.add(particle, PartonState.isIncoming(slot));
        return slot;
    }

    /** The helicities of the antenna functions are a fermion's, so a boson is unpolarised. */
    private void setSpin(Particle particle, int slot, PartonState state) {
        if (!(state.mass2(slot) > 0)) {
            throw new EventException(
                    "has a massless coloured particle with PDG code " + particle.id(),
                    "It would make jets as a light quark does, and no merging scale covers it. Give it a mass.");
        }
        Spin spin = newParticles.spin(particle.id());
        state.setHeavySpin(slot, spin);
        if (spin != Spin.FERMION) {
            state.setHelicity(slot, Particle.UNPOLARISED);
        }
    }

    /** From the file's frame to the beams' centre of mass, then by pure boosts down the chain of decays. */
    private FourVector toFrameOf(List<Particle> particles, int system, FourVector q) {
        if (system > 0) {
            return toFrameOfDecay(particles, system, q);
        }
        return toBeamFrame == 1 ? q : q.boostAlongBeams(toBeamFrame);
    }

    private FourVector toFrameOfDecay(List<Particle> particles, int system, FourVector q) {
        Particle resonance = particles.get(resonances.getInt(system));
        double mass2 = mass2(resonance);
        FourVector moving = new FourVector().setOnShell(resonance.px(), resonance.py(), resonance.pz(), mass2);
        int parent = parents.getInt(system);
        return toFrameOf(particles, parent, q).boostToRestOf(toFrameOf(particles, parent, moving), Math.sqrt(mass2));
    }

    /** Partons take the run's masses. Others take the mass of their momentum, unless rounding hides it. */
    private double mass2(Particle particle) {
        if (Pdg.isParton(particle.id())) {
            boolean heavy = Math.abs(particle.id()) == Pdg.CHARM || Math.abs(particle.id()) == Pdg.BOTTOM;
            return masses != null ? masses.mass2(particle.id()) : heavy ? particle.mass() * particle.mass() : 0;
        }
        double e2 = particle.e() * particle.e();
        double fromMomentum =
                e2 - particle.px() * particle.px() - particle.py() * particle.py() - particle.pz() * particle.pz();
        double stated = particle.mass() * particle.mass();
        if (particle.mass() == 0 || !(fromMomentum > 1e-5 * e2)) {
            return stated;
        }
        // Errors of d in four components change E^2 - p^2 by less than 6 E d.
        double gap = Math.abs(fromMomentum - stated);
        return gap > 1e-6 * e2 && gap < 6 * particle.e() * Rounding.of(particle) ? stated : fromMomentum;
    }
}
