package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.Multiplicity;

/**
 * The multiplicities of one process, and which of them vetoes what.
 *
 * <p>Systems shower in order, so a sample stands for "these jets in the earlier systems, whatever the later ones do". A
 * system is therefore vetoed when some sample agrees with the event on the earlier systems and has one more jet in it.
 */
record Ladder(ProcessFamily family, HardProcess process, List<Born> borns, JetLimit limit) {
    /** The members that the run uses. */
    List<Member> used() {
        return family.members().stream()
                .filter(member -> limit.takes(jets(member), family.inference().beams()))
                .toList();
    }

    /** The same ladder with the members of some samples only. */
    Ladder only(Collection<Sample> samples) {
        List<Member> members = family.members().stream()
                .filter(member -> samples.contains(member.sample()))
                .toList();
        return new Ladder(new ProcessFamily(family.inference(), members, family.nlo()), process, borns, limit);
    }

    /** The extra jets that a member stands for. An NLO sample's are those of its Born. */
    int totalJets(Member member) {
        return jets(member).stream().mapToInt(Integer::intValue).sum();
    }

    /** The highest multiplicity that is used, or -1. */
    int highest() {
        return used().stream().mapToInt(this::totalJets).max().orElse(-1);
    }

    boolean hasJetsInDecays() {
        return used().stream()
                .anyMatch(member -> totalJets(member) > jets(member).get(0));
    }

    Multiplicity multiplicityOf(Member member) {
        List<Integer> jets = jets(member);
        return new Multiplicity(IntStream.range(0, borns.size())
                .mapToObj(system -> new Multiplicity.Part(
                        borns.get(system),
                        jets.get(system) + (system == 0 ? family.nlo().emitted(member) : 0),
                        cutsOf(neighbours(jets, system, +1)),
                        cutsOf(neighbours(jets, system, +2))))
                .toList());
    }

    private List<GenerationCuts> cutsOf(List<Member> members) {
        return members.stream()
                .filter(member -> !family.nlo().has(member.sample()))
                .map(member -> SampleCuts.onJets(member.sample(), bornHasB()))
                .distinct()
                .toList();
    }

    /** A multiplicity that is missing below one that is there, or -1. */
    int gap() {
        for (Member member : used()) {
            List<Integer> jets = jets(member);
            for (int system = 0; system < jets.size(); system++) {
                if (jets.get(system) > 0 && neighbours(jets, system, -1).isEmpty()) {
                    return totalJets(member) - 1;
                }
            }
        }
        return -1;
    }

    /** Nothing tells which of two identical resonances a sample's extra jets stand for. */
    void refuseJetsInIdenticalDecays() {
        List<Integer> resonances = family.inference().contents().stream()
                .map(SystemContent::resonance)
                .toList();
        for (Member member : used()) {
            for (int system = 1; system < borns.size(); system++) {
                Integer id = resonances.get(system);
                if (jets(member).get(system) > 0 && resonances.indexOf(id) != resonances.lastIndexOf(id)) {
                    throw new InputException(
                            member.sample().file(),
                            "extra jets in the decay of one of two identical resonances cannot be merged",
                            "Leave out the samples with extra jets in those decays.");
                }
            }
        }
    }

    private List<Integer> jets(Member member) {
        List<Integer> jets = new ArrayList<>();
        for (int system = 0; system < borns.size(); system++) {
            jets.add(
                    member.signature().partons().get(system) - borns.get(system).partons());
        }
        jets.set(0, jets.get(0) - family.nlo().emitted(member));
        return jets;
    }

    private List<Member> neighbours(List<Integer> jets, int system, int step) {
        if (limit.isPart()) {
            // Other runs have them. This run's own samples stand in, since the cuts of all should be the same.
            return system == 0 && jets.get(0) + step <= limit.jets() ? used() : List.of();
        }
        return used().stream()
                .filter(other -> jets(other).subList(0, system).equals(jets.subList(0, system))
                        && jets(other).get(system) == jets.get(system) + step)
                .toList();
    }

    private boolean bornHasB() {
        return borns.get(0).namedQuarks().intStream().anyMatch(id -> Math.abs(id) == Pdg.BOTTOM);
    }
}
