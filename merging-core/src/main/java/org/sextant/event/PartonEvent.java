package org.sextant.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;

/**
 * An event in the conventions of the Les Houches accord, in the frame in which the beams have their stated energies.
 * Immutable. Methods take a particle's index, from 0; only {@link #mother} counts from 1, as the accord does.
 */
public final class PartonEvent {
    private final Event record;

    PartonEvent(Event record) {
        this.record = record;
    }

    /**
     * Builds an unpolarised event from copies of arrays that have one entry for each particle. Colour flow and momentum
     * conservation are checked when the event is used.
     *
     * @param ids the PDG codes (IDUP)
     * @param statuses -1 for the two incoming particles, 1 for final ones and 2 for decayed resonances (ISTUP)
     * @param mothers the position of each first mother, from 1, or 0 for none (MOTHUP); it matters only for the
     *     products of a resonance
     * @param colours pairs of a colour and an anticolour tag, with 0 for none (ICOLUP)
     * @param momenta rows of px, py, pz, energy and mass (PUP)
     * @param scale the factorisation scale at which the event was made (SCALUP), or 0 if it has none
     * @param alphaS the strong coupling in its matrix element (AQCDUP), or 0 if it has none
     * @return the event
     * @throws InputException if the arrays do not fit together, or a number is not finite
     */
    public static PartonEvent of(
            int[] ids,
            int[] statuses,
            int[] mothers,
            int[][] colours,
            double[][] momenta,
            double scale,
            double alphaS) {
        requireLength(statuses.length, ids.length, "statuses");
        requireLength(mothers.length, ids.length, "mothers");
        requireLength(colours.length, ids.length, "colours");
        requireLength(momenta.length, ids.length, "momenta");
        if (!Double.isFinite(scale) || !Double.isFinite(alphaS)) {
            throw new InputException(
                    "the event has the scale " + scale + " and alpha_s = " + alphaS, "Give finite numbers.");
        }
        List<Particle> particles = new ArrayList<>(ids.length);
        for (int i = 0; i < ids.length; i++) {
            int[] tags = colours[i];
            double[] p = momenta[i];
            if (tags.length != 2 || p.length != 5 || !Double.isFinite(p[0] + p[1] + p[2] + p[3] + p[4])) {
                throw new InputException(
                        "particle " + (i + 1) + " has the colours " + Arrays.toString(tags) + " and the momentum "
                                + Arrays.toString(p),
                        "Give two colour tags, and five finite numbers: px, py, pz, energy and mass.");
            }
            if (mothers[i] < 0 || mothers[i] > ids.length) {
                throw new InputException(
                        "particle " + (i + 1) + " has the mother " + mothers[i],
                        "Give a position from 1 to " + ids.length + ", or 0 for none.");
            }
            particles.add(
                    new Particle(ids[i], statuses[i], mothers[i], tags[0], tags[1], p[0], p[1], p[2], p[3], p[4]));
        }
        return new PartonEvent(new Event(particles, 1, scale, 0, alphaS).withScales(0, scale));
    }

    /**
     * Gives the particles helicities, which count only if the shower's settings ask for them.
     *
     * @param helicities +1 or -1 for each particle; any other value leaves it unpolarised (SPINUP)
     * @return a changed copy
     * @throws InputException if the array is not of the event's size
     */
    public PartonEvent withHelicities(int[] helicities) {
        requireLength(helicities.length, size(), "helicities");
        List<Particle> particles = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            Particle p = particle(i);
            int helicity = Math.abs(helicities[i]) == 1 ? helicities[i] : Particle.UNPOLARISED;
            particles.add(new Particle(
                    p.id(),
                    p.status(),
                    p.mother(),
                    p.colour(),
                    p.anticolour(),
                    p.px(),
                    p.py(),
                    p.pz(),
                    p.e(),
                    p.mass(),
                    helicity));
        }
        return with(particles);
    }

    /** {@return the number of particles} */
    public int size() {
        return record.particles().size();
    }

    /**
     * {@return a particle's PDG code}
     *
     * @param i its index
     */
    public int id(int i) {
        return particle(i).id();
    }

    /**
     * {@return -1 for an incoming particle, 1 for a final one and 2 for a decayed resonance}
     *
     * @param i its index
     */
    public int status(int i) {
        return particle(i).status();
    }

    /**
     * {@return the position of a particle's first mother, from 1, or 0 for none}
     *
     * @param i its index
     */
    public int mother(int i) {
        return particle(i).mother();
    }

    /**
     * {@return a particle's colour tag, or 0 for none}
     *
     * @param i its index
     */
    public int colour(int i) {
        return particle(i).colour();
    }

    /**
     * {@return a particle's anticolour tag, or 0 for none}
     *
     * @param i its index
     */
    public int anticolour(int i) {
        return particle(i).anticolour();
    }

    /**
     * {@return a new array of a particle's px, py, pz, energy and mass}
     *
     * @param i its index
     */
    public double[] momentum(int i) {
        Particle p = particle(i);
        return new double[] {p.px(), p.py(), p.pz(), p.e(), p.mass()};
    }

    /**
     * {@return a particle's helicity, +1 or -1, or 9 if it is unpolarised}
     *
     * @param i its index
     */
    public int helicity(int i) {
        return particle(i).helicity();
    }

    /** {@return the scale at which the event, or the one that it derives from, was made} */
    public double scale() {
        return record.scale();
    }

    /** {@return the strong coupling with which the event, or the one that it derives from, was made} */
    public double alphaS() {
        return record.alphaS();
    }

    Event record() {
        return record;
    }

    /** This event's scale and coupling, with other particles. */
    PartonEvent with(List<Particle> particles) {
        return new PartonEvent(new Event(particles, 1, scale(), 0, alphaS()).withScales(0, scale()));
    }

    private Particle particle(int i) {
        return record.particles().get(i);
    }

    private static void requireLength(int length, int particles, String array) {
        if (length != particles) {
            throw new InputException(
                    "the event has " + particles + " particles but " + length + " " + array,
                    "Give every array one entry for each particle.");
        }
    }
}
