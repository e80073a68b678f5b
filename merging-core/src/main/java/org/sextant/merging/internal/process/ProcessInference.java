package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/** Names the Born of a set of events with one content. The census has only the quarks that the process names. */
public record ProcessInference(Beams beams, List<SystemContent> contents, List<PartonCensus> census) {
    /** The number of jets by which the events with the fewest exceed the smallest Born that they can have. */
    public int jetsAboveSmallestBorn() {
        return census.get(0).leastPartons() - smallestBornPartons(0);
    }

    /** The smallest Born, with this many more jets in the hard system. */
    public HardProcess process(int moreJets) {
        return process(0, moreJets);
    }

    HardProcess process(int system, int moreJets) {
        SystemContent content = contents.get(system);
        PartonCensus partons = census.get(system);
        List<String> outgoing = new ArrayList<>();
        List<HardProcess> decays = new ArrayList<>();
        for (SystemContent.Other other : content.others()) {
            outgoing.add(ParticleNames.of(other.id()));
            if (other.decaySystem() != PartonState.NONE) {
                decays.add(process(other.decaySystem(), 0));
            }
        }
        partons.heavyQuarks().forEach(id -> outgoing.add(ParticleNames.of(id)));
        int bornPartons = smallestBornPartons(system) + moreJets;
        boolean toGluons = content.isDecay() && partons.gluonsOnly() && !partons.loneQuarkLine();
        outgoing.addAll(Collections.nCopies(bornPartons - partons.heavyQuarks().size(), toGluons ? "g" : "j"));
        int legs = bornPartons + content.fixedColouredLegs(beams.hadrons());
        OptionalInt qcd = pieces(system) > 1 ? OptionalInt.of(legs - 2 * pieces(system)) : OptionalInt.empty();
        return new HardProcess(incoming(system), outgoing, qcd, decays);
    }

    /** Two, if every event has two quark lines and some show them as separate colour singlets. */
    int pieces(int system) {
        PartonCensus partons = census.get(system);
        return partons.leastQuarkLines() >= 2 && partons.mostPieces() >= 2 && !isQcdAlone(system) ? 2 : 1;
    }

    private boolean isQcdAlone(int system) {
        SystemContent content = contents.get(system);
        return beams.hadrons() == 2 && content.needsOnlyQcd() && content.netTriplets() == 0;
    }

    private int smallestBornPartons(int system) {
        SystemContent content = contents.get(system);
        PartonCensus partons = census.get(system);
        // An octet cannot end a quark line: a gluino that decays to quarks needs two.
        int passedThrough = partons.leastQuarkLines() > 0 ? content.octets() : 0;
        int forColour = 2 * pieces(system) - content.fixedColouredLegs(beams.hadrons()) + passedThrough;
        // A lone massless particle has nothing to recoil against, and a decay has two products.
        boolean loneMassive = system == 0
                && content.others().size() == 1
                && content.others().get(0).id() != Pdg.PHOTON;
        int forMomentum = loneMassive ? 0 : 2 - content.others().size();
        int smallest = Math.max(partons.heavyQuarks().size(), Math.max(forColour, forMomentum));
        return Math.min(partons.leastPartons(), smallest);
    }

    private List<String> incoming(int system) {
        SystemContent content = contents.get(system);
        PartonCensus partons = census.get(system);
        if (content.isDecay()) {
            return List.of(ParticleNames.of(content.resonance()));
        }
        if (beams.hadrons() == 2 && !isQcdAlone(system)) {
            boolean higgs = content.ids().stream().allMatch(id -> id == Pdg.HIGGS);
            if (partons.gluonsOnly() && partons.loneQuarkLine()) {
                return List.of("j", "j");
            }
            if (higgs ? partons.loneQuarkLine() : partons.gluonsOnly()) {
                return higgs ? List.of("b", "b~") : List.of("g", "g");
            }
        }
        return List.of(
                ParticleNames.of(beams.a().id()), ParticleNames.of(beams.b().id()));
    }
}
