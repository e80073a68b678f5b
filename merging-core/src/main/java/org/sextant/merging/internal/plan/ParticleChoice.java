package org.sextant.merging.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuantumNumbers;
import org.sextant.core.internal.event.Spin;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;

/** Settles the spins of the coloured particles beyond the Standard Model that the samples hold. */
final class ParticleChoice {
    private ParticleChoice() {}

    /** Refuses samples whose parameter cards disagree about such a particle. */
    static NewParticles of(List<Sample> samples, Notes notes) {
        Map<Integer, Integer> colours = colouredIn(samples);
        Map<Integer, QuantumNumbers> declared = new HashMap<>();
        for (Sample sample : samples) {
            sample.header().parameterCard().quantumNumbers().forEach((id, numbers) -> {
                if (!declared.computeIfAbsent(id, absent -> numbers).equals(numbers) && colours.containsKey(id)) {
                    throw new InputException(
                            sample.file(),
                            "its QNUMBERS block gives particle " + id
                                    + " another spin or colour than an earlier file's",
                            "These are samples of different models. Run them apart.");
                }
            });
        }
        NewParticles particles = new NewParticles(declared);
        colours.forEach((id, dimension) -> describe(id, dimension, particles, notes));
        return particles;
    }

    /** The dimensions of their representations, by positive PDG code. */
    private static Map<Integer, Integer> colouredIn(List<Sample> samples) {
        Map<Integer, Integer> colours = new TreeMap<>();
        samples.stream()
                .flatMap(sample -> sample.survey().groups.keySet().stream())
                .flatMap(signature -> signature.contents().stream())
                .flatMap(content -> content.others().stream())
                .filter(ParticleChoice::isNewAndColoured)
                .forEach(other -> colours.put(Math.abs(other.id()), other.colours()));
        return colours;
    }

    private static boolean isNewAndColoured(SystemContent.Other other) {
        return other.colours() > 1 && !Pdg.isStandardModel(other.id());
    }

    private static void describe(int id, int colours, NewParticles particles, Notes notes) {
        QuantumNumbers numbers = particles.of(id);
        String name = ParticleNames.of(id);
        int states = numbers == null ? Spin.FERMION.states : numbers.spinStates();
        notes.chose(
                "Particle",
                name + ": a colour " + (colours == ColourRep.OCTET.dimension() ? "octet" : "triplet") + " of spin "
                        + (states % 2 == 0 ? (states - 1) + "/2" : Integer.toString(states / 2)),
                numbers == null
                        ? "colour from the events, spin assumed"
                        : particles.declared().containsKey(id) ? "from QNUMBERS" : "from its PDG code");
        if (numbers == null) {
            notes.warn("Nothing gives the spin of the coloured particle " + name + ", so it radiates as a fermion."
                    + " That matters only for hard gluons close to it. To set it, add a QNUMBERS block to the file's"
                    + " <slha> card.");
        } else if (particles.spin(id).states != states) {
            notes.warn("The coloured particle " + name + " has " + states + " spin states. It radiates as a scalar"
                    + " does, which is right for soft gluons only.");
        }
    }
}
