package org.sextant.merging.internal.process;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.process.SystemContent.Other;

/** Lays a process over the systems of an event, and so finds the Born of each. */
public final class ProcessMatcher {
    private final ProcessInference events;
    private final Born[] borns;

    private ProcessMatcher(ProcessInference events) {
        this.events = events;
        borns = new Born[events.contents().size()];
    }

    /** The Born of each system, if the events are of this process. A decay that it leaves out is inferred. */
    public static Optional<List<Born>> match(HardProcess process, ProcessInference events) {
        ProcessMatcher matcher = new ProcessMatcher(events);
        return fits(process.incoming(), events.beams()) && matcher.match(process, List.of(), 0)
                ? Optional.of(List.of(matcher.borns))
                : Optional.empty();
    }

    /** Whether the beams can give the incoming particles, in either order. */
    private static boolean fits(List<String> incoming, Beams beams) {
        return (gives(beams.a(), incoming.get(0)) && gives(beams.b(), incoming.get(1)))
                || (gives(beams.a(), incoming.get(1)) && gives(beams.b(), incoming.get(0)));
    }

    /** Any beam can radiate a photon or another colourless boson, and a beam of those can come from any other. */
    private static boolean gives(Beam beam, String name) {
        int id = ParticleNames.code(name);
        boolean hadronic = ParticleNames.isJet(name) || Pdg.isParton(id) || Math.abs(id) == Pdg.PROTON;
        return !(hadronic && beam.isLepton()) && !(Pdg.isLepton(id) && beam.isHadron());
    }

    /**
     * Whether the events are of this process once the resonances that it does not name are replaced by their products,
     * as for the s-channel bosons in a sample of vector-boson fusion.
     */
    public static boolean matchesThroughDecays(HardProcess process, ProcessInference events) {
        List<Other> others = new ArrayList<>();
        int partons = 0;
        int opened = 0;
        Deque<Integer> systems = new ArrayDeque<>(List.of(0));
        for (; !systems.isEmpty(); opened++) {
            int system = systems.pop();
            partons += events.census().get(system).leastPartons();
            for (Other other : events.contents().get(system).others()) {
                if (other.decaySystem() == PartonState.NONE || process.names(other.id())) {
                    others.add(new Other(other.id(), other.colours(), PartonState.NONE));
                } else {
                    systems.add(other.decaySystem());
                }
            }
        }
        PartonCensus census = new PartonCensus(partons, 0, 0, List.of(), false, false);
        return opened > 1
                && match(
                                process,
                                new ProcessInference(
                                        events.beams(), List.of(SystemContent.hard(others)), List.of(census)))
                        .isPresent();
    }

    private boolean match(HardProcess step, List<HardProcess> outerDecays, int system) {
        SystemContent content = events.contents().get(system);
        List<HardProcess> decays = new ArrayList<>(step.decays());
        decays.addAll(outerDecays);
        List<Other> left = new ArrayList<>(content.others());
        List<String> partons = new ArrayList<>();
        List<String> unlisted = new ArrayList<>();
        List<HardProcess> unused = new ArrayList<>(decays);
        Deque<String> legs = new ArrayDeque<>(step.outgoing());
        List<String> containers = new ArrayList<>();
        while (!legs.isEmpty()) {
            String leg = legs.pop();
            if (ParticleNames.isContainer(leg)) {
                containers.add(leg);
            } else if (ParticleNames.isJet(leg) || Pdg.isParton(ParticleNames.code(leg))) {
                partons.add(leg);
            } else if (!takeListed(leg, left, decays) && !expandDecay(leg, unused, legs)) {
                unlisted.add(leg);
            }
        }
        List<String> outgoing = new ArrayList<>(step.outgoing());
        outgoing.removeAll(containers);
        for (String container : containers) {
            left.stream()
                    .filter(other -> ParticleNames.holds(container, other.id()))
                    .forEach(other -> outgoing.add(ParticleNames.of(other.id())));
            left.removeIf(other -> ParticleNames.holds(container, other.id()));
            for (int id : events.census().get(system).heavyQuarks()) {
                if (ParticleNames.holds(container, id)) {
                    partons.add(ParticleNames.of(id));
                    outgoing.add(ParticleNames.of(id));
                }
            }
        }
        HardProcess filled = new HardProcess(step.incoming(), outgoing, step.qcdOrder(), step.decays());
        borns[system] = BornRule.of(filled, partons, events, system);
        return areDecayProducts(left, unlisted)
                && partons.size() <= events.census().get(system).leastPartons();
    }

    /** Takes the event's particle for a leg, and matches its decay if it has one. */
    private boolean takeListed(String leg, List<Other> left, List<HardProcess> decays) {
        for (Other other : left) {
            if (ParticleNames.codes(leg).contains(other.id()) && matchDecay(other, decays)) {
                return left.remove(other);
            }
        }
        return false;
    }

    private boolean matchDecay(Other other, List<HardProcess> decays) {
        if (other.decaySystem() == PartonState.NONE) {
            return true;
        }
        List<HardProcess> named = decays.stream()
                .filter(decay -> ParticleNames.codes(decay.incoming().get(0)).contains(other.id()))
                .toList();
        return named.isEmpty()
                ? match(events.process(other.decaySystem(), 0), decays, other.decaySystem())
                : named.stream().anyMatch(decay -> match(decay, decays, other.decaySystem()));
    }

    /** Puts the products of a leg's decay in its place: a decay without colour is no system of its own. */
    private static boolean expandDecay(String leg, List<HardProcess> unused, Deque<String> legs) {
        List<HardProcess> own = unused.stream()
                .filter(decay -> decay.incoming().get(0).equals(leg))
                .toList();
        if (own.isEmpty()) {
            return false;
        }
        HardProcess decay = own.get(0);
        // MadGraph applies a lone decay to every particle of its kind.
        if (own.size() > 1 || !legs.contains(leg)) {
            unused.remove(decay);
        }
        unused.addAll(decay.decays());
        legs.addAll(decay.outgoing());
        return true;
    }

    /** Whether the leptons and photons left over can come from the bosons that the events do not list. */
    private static boolean areDecayProducts(List<Other> left, List<String> bosons) {
        if (bosons.isEmpty()) {
            return left.isEmpty();
        }
        int charge = left.stream()
                        .mapToInt(other -> ParticleNames.charge(other.id()))
                        .sum()
                - bosons.stream()
                        .mapToInt(name -> ParticleNames.charge(ParticleNames.code(name)))
                        .sum();
        return bosons.stream().allMatch(name -> Math.abs(ParticleNames.code(name)) > Pdg.GLUON)
                && left.stream().allMatch(other -> Pdg.isLepton(other.id()) || other.id() == Pdg.PHOTON)
                && left.size() >= 2 * bosons.size()
                && (charge == 0 || bosons.contains("w"));
    }
}
