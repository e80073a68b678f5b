package org.sextant.core.internal.event;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Supplies the colour tags of an event that was written without any, where its particles allow only one flow. That is
 * so for a quark line with at most one gluon, and for two gluons. The collision and each decay of a colourless
 * resonance are colour singlets of their own. With more partons only the matrix element knows how often each flow
 * occurs, so the event is left as it is.
 */
public final class UntaggedColour {
    private static final int FIRST_TAG = 501;

    private UntaggedColour() {}

    /** The event with its tags, or the very same event if it has some, needs none, or has several possible flows. */
    public static Event supplied(Event event) {
        List<Particle> particles = event.particles();
        for (int n = 0; n < particles.size(); n++) {
            if (ColourRep.ofTags(particles.get(n)) != ColourRep.SINGLET) {
                return event;
            }
        }
        List<Particle> tagged = new ArrayList<>(particles);
        int tag = FIRST_TAG;
        for (List<Integer> singlet : singlets(particles)) {
            List<Integer> chain = onlyChain(particles, singlet);
            if (chain.isEmpty()) {
                return event;
            }
            for (int n = 1; n < chain.size(); n++, tag++) {
                tagged.set(chain.get(n - 1), withTag(tagged.get(chain.get(n - 1)), true, tag));
                tagged.set(chain.get(n), withTag(tagged.get(chain.get(n)), false, tag));
            }
        }
        return tag == FIRST_TAG ? event : event.withParticles(tagged);
    }

    /** The positions of the coloured particles, grouped by the resonance from which they come, if any. */
    private static Iterable<List<Integer>> singlets(List<Particle> particles) {
        Map<Integer, List<Integer>> byResonance = new LinkedHashMap<>();
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            if (p.status() != Particle.BEAM && ColourRep.ofCode(p.id()) != ColourRep.SINGLET) {
                boolean isProduct = p.mother() >= 1
                        && p.mother() <= particles.size()
                        && particles.get(p.mother() - 1).status() == Particle.RESONANCE;
                byResonance
                        .computeIfAbsent(isProduct ? p.mother() : 0, mother -> new ArrayList<>())
                        .add(n);
            }
        }
        return byResonance.values();
    }

    /** The positions in the order of the colour flow, with incoming partons crossed; empty unless there is just one. */
    private static List<Integer> onlyChain(List<Particle> particles, List<Integer> singlet) {
        List<Integer> quarks = new ArrayList<>();
        List<Integer> gluons = new ArrayList<>();
        List<Integer> antiquarks = new ArrayList<>();
        for (int n : singlet) {
            Particle p = particles.get(n);
            boolean carriesColour = (p.id() > 0) != (p.status() == Particle.INCOMING);
            (p.id() == Pdg.GLUON ? gluons : carriesColour ? quarks : antiquarks).add(n);
        }
        if (quarks.size() == 1 && antiquarks.size() == 1 && gluons.size() <= 1) {
            quarks.addAll(gluons);
            quarks.addAll(antiquarks);
            return quarks;
        }
        return singlet.size() == 2 && gluons.size() == 2
                ? List.of(gluons.get(0), gluons.get(1), gluons.get(0))
                : List.of();
    }

    /** Sets the tag at the colour end or at the anticolour end of a link. An incoming parton has the two exchanged. */
    private static Particle withTag(Particle p, boolean colourEnd, int tag) {
        boolean colour = colourEnd != (p.status() == Particle.INCOMING);
        return p.withColour(colour ? tag : p.colour(), colour ? p.anticolour() : tag);
    }
}
