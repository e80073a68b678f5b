package org.sextant.merging.internal.process;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.Collections;
import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;

/** Derives, from one step of a process, what all its states have in common. */
final class BornRule {
    private BornRule() {}

    /**
     * The partons are the names of the step's final gluons, light quarks and jets. If the step states no QCD order, it
     * has the number of colour singlets that the events show.
     */
    static Born of(HardProcess step, List<String> partons, ProcessInference events, int system) {
        SystemContent content = events.contents().get(system);
        int piecesSeen = events.pieces(system);
        int photons = Collections.frequency(step.incoming(), ParticleNames.of(Pdg.PHOTON));
        int incomingPartons = content.isDecay() ? 0 : Math.min(events.beams().hadrons(), 2 - photons);
        int[] named = partons.stream()
                .mapToInt(ParticleNames::code)
                .filter(Pdg::isLightQuark)
                .toArray();
        int legs = partons.size() + content.fixedColouredLegs(incomingPartons);
        int pieces = Math.max(1, (legs - step.qcdOrder().orElse(Math.max(0, legs - 2 * piecesSeen))) / 2);
        boolean electroweak = incomingPartons < 2 || !content.needsOnlyQcd();
        boolean anyQuarkNamed = named.length > 0
                || content.triplets() > 0
                || step.incoming().stream().anyMatch(name -> Pdg.isLightQuark(ParticleNames.code(name)));
        boolean toGluons = electroweak && pieces == 1 && !anyQuarkNamed && couplesToGluons(step, partons);
        boolean toEither = step.incoming().equals(List.of("j", "j"))
                || content.resonance() == Pdg.HIGGS
                || (incomingPartons == 0 && events.census().get(system).gluonsOnly());
        boolean needsLine = electroweak && legs > 0 && !toGluons && !toEither;
        int quarkLines = pieces > 1 ? pieces : needsLine ? 1 : 0;
        return new Born(partons.size(), IntImmutableList.of(named), quarkLines, pieces, wBosons(content), toGluons);
    }

    /** Gluon fusion: Higgs bosons from protons, or anything that is written as made from, or going to, gluons alone. */
    private static boolean couplesToGluons(HardProcess step, List<String> partons) {
        if (step.incoming().size() == 1) {
            return !partons.isEmpty() && partons.stream().allMatch("g"::equals);
        }
        boolean higgsOnly = step.outgoing().stream()
                .allMatch(name -> name.equals("h") || name.equals("g") || ParticleNames.isJet(name));
        return step.incoming().equals(List.of("g", "g"))
                || (higgsOnly && step.incoming().stream().allMatch(name -> name.startsWith("p")));
    }

    /** The W bosons, counting each charged lepton that has its neutrino. */
    private static int wBosons(SystemContent content) {
        List<Integer> ids = content.ids();
        return (int) ids.stream()
                .filter(id -> Math.abs(id) == Pdg.W
                        || (Pdg.isLepton(id) && id % 2 != 0 && ids.contains(-id - Integer.signum(id))))
                .count();
    }
}
