package org.sextant.validation.internal.synthetic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.state.FourVector;

/**
 * Makes the Born events of some channels. With hadron beams, the mass of the collision falls as 1/M^3 from its
 * threshold, its rapidity is flat, and the jets and photons of the hard process have a cut in pT.
 */
final class BornGenerator {
    private static final double ALPHA_QED = 1 / 132.507;
    private static final double ALPHA_S = 0.118;

    /** The cut on jets and photons, in GeV. */
    private static final double LEAST_PT = 40;

    /** The least mass, in GeV, of a collision that has no higher threshold. */
    private static final double LEAST_MASS = 20;

    /** Keeps the Borns where every flavour has a density. */
    private static final double LARGEST_X = 0.3;

    /** A stream that no file of a run has. */
    private static final int STREAM = -1;

    private final Setup setup;
    private final List<Channel> channels;
    private final UniformRandomProvider random;
    private final PhaseSpace phaseSpace;

    BornGenerator(Setup setup, List<Channel> channels, long seed) {
        this.setup = setup;
        this.channels = channels;
        random = RandomStreams.of(seed, STREAM, 0, 0);
        phaseSpace = new PhaseSpace(random);
    }

    Event next(double weight) {
        Channel channel = channels.get(random.nextInt(channels.size()));
        FourVector total;
        FourVector[] momenta;
        do {
            total = drawCollision(channel.outgoing());
            momenta = phaseSpace.share(total, Math.sqrt(total.mass2()), masses(channel.outgoing()));
        } while (!passesCut(channel.outgoing(), momenta));

        int forward = setup.beams().hasHadron() ? random.nextInt(2) : 0;
        List<Particle> particles = new ArrayList<>();
        particles.add(incoming(channel.incoming().get(forward), total.plus / 2));
        particles.add(incoming(channel.incoming().get(1 - forward), -total.minus / 2));
        addOutgoing(channel.outgoing(), momenta, 1, particles);
        return new Event(particles, weight, setup.scale(), ALPHA_QED, ALPHA_S);
    }

    private FourVector drawCollision(List<Leg> outgoing) {
        double sqrtS = setup.beams().sqrtS();
        if (!setup.beams().hasHadron()) {
            return new FourVector().set(sqrtS, sqrtS, 0, 0);
        }
        double threshold = Math.max(LEAST_MASS, Arrays.stream(masses(outgoing)).sum());
        double least = Math.pow(threshold / (LARGEST_X * sqrtS), 2);
        double mass = outgoing.size() == 1 ? threshold : threshold / Math.sqrt(random.nextDouble(least, 1));
        double rapidity = Math.log(LARGEST_X * sqrtS / mass) * random.nextDouble(-1, 1);
        return new FourVector().set(mass, mass, 0, 0).boostAlongBeams(Math.exp(rapidity));
    }

    private boolean passesCut(List<Leg> legs, FourVector[] momenta) {
        for (int n = 0; n < momenta.length && setup.beams().hasHadron(); n++) {
            boolean isCut = Pdg.isParton(legs.get(n).id()) || legs.get(n).id() == Pdg.PHOTON;
            if (isCut && Math.hypot(momenta[n].x, momenta[n].y) < LEAST_PT) {
                return false;
            }
        }
        return true;
    }

    private Particle incoming(Leg leg, double pz) {
        return particle(leg, Particle.INCOMING, 0, new FourVector().setOnShell(0, 0, pz, 0), 0);
    }

    private void addOutgoing(List<Leg> legs, FourVector[] momenta, int mother, List<Particle> particles) {
        for (int n = 0; n < momenta.length; n++) {
            Leg leg = legs.get(n);
            double mass = setup.mass(leg.id());
            boolean stable = leg.products().isEmpty();
            particles.add(particle(leg, stable ? Particle.FINAL : Particle.RESONANCE, mother, momenta[n], mass));
            if (!stable) {
                FourVector[] products = phaseSpace.share(momenta[n], mass, masses(leg.products()));
                addOutgoing(leg.products(), products, particles.size(), particles);
            }
        }
    }

    /** A coloured particle that does not decay gets a random helicity, unless the channel fixes it. */
    private Particle particle(Leg leg, int status, int mother, FourVector p, double mass) {
        int helicity = leg.helicity();
        if (helicity == Particle.UNPOLARISED && status != Particle.RESONANCE && leg.colour() + leg.anticolour() > 0) {
            helicity = random.nextBoolean() ? 1 : -1;
        }
        return new Particle(
                leg.id(), status, mother, leg.colour(), leg.anticolour(), p.x, p.y, p.z(), p.e(), mass, helicity);
    }

    private double[] masses(List<Leg> legs) {
        return legs.stream().mapToDouble(leg -> setup.mass(leg.id())).toArray();
    }
}
