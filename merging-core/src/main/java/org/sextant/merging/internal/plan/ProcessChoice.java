package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.HardProcess;
import org.sextant.merging.internal.process.ProcessMatcher;

/** Settles the process of each family of events, and checks that its multiplicities can be merged. */
final class ProcessChoice {
    private static final int MOST_SHOWN = 4;

    private ProcessChoice() {}

    /**
     * Unless the user names them, the Borns of a merged or showered run are its lowest multiplicity, and a history goes
     * back to the smallest Born that the events can have.
     */
    static List<Ladder> ladders(
            List<ProcessFamily> families, List<HardProcess> given, Mode mode, RunSettings settings, Notes notes) {
        int moreJets = mode == Mode.HISTORY
                ? 0
                : families.stream()
                        .mapToInt(family -> family.inference().jetsAboveSmallestBorn())
                        .min()
                        .orElse(0);
        JetLimit limit = JetLimit.of(settings);
        List<Ladder> ladders = new ArrayList<>();
        for (ProcessFamily family : families) {
            HardProcess inferred = family.inference().process(moreJets);
            boolean followsEvents = given.isEmpty()
                    || given.stream()
                            .anyMatch(process -> ProcessMatcher.matchesThroughDecays(process, family.inference()));
            ladders.add(ladder(
                    family,
                    followsEvents
                            ? Stream.concat(given.stream(), Stream.of(inferred)).toList()
                            : given,
                    limit));
        }
        notes.chose("Process", shortened(names(ladders)), given.isEmpty() ? "inferred from the events" : "given");
        if (mode == Mode.MERGE) {
            if (settings.isPart()) {
                PartChoice.checkEvents(ladders, notes);
            } else {
                checkGaps(ladders, settings, notes);
            }
            if (ladders.stream().anyMatch(Ladder::hasJetsInDecays)) {
                notes.warn("Generation cuts on jets inside decays are not checked. Make sure that they keep every"
                        + " state that is above the merging scale in the decay's rest frame.");
            }
            if (given.isEmpty() && moreJets > 0) {
                notes.warn("No sample has fewer jets than " + names(ladders) + ", so that is taken as the Born."
                        + " If these jets are extra ones, the 0-jet sample is missing.");
            }
        }
        return ladders;
    }

    static String names(List<Ladder> ladders) {
        return ladders.stream()
                .map(ladder -> ladder.process().toString())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** A sample of decays can have hundreds of processes; the summary lists them all. */
    private static String shortened(String names) {
        List<String> all = List.of(names.split("; ", -1));
        return all.size() <= MOST_SHOWN
                ? names
                : String.join("; ", all.subList(0, MOST_SHOWN)) + "; and " + (all.size() - MOST_SHOWN) + " more";
    }

    private static Ladder ladder(ProcessFamily family, List<HardProcess> candidates, JetLimit limit) {
        for (HardProcess process : candidates) {
            Optional<List<Born>> borns = ProcessMatcher.match(process, family.inference());
            if (borns.isPresent()) {
                return new Ladder(family, process, borns.get(), limit);
            }
        }
        throw new InputException(
                family.members().get(0).sample().file(),
                "it has events of '"
                        + family.inference().process(family.inference().jetsAboveSmallestBorn())
                        + "', which is not the process '"
                        + candidates.stream().map(HardProcess::toString).collect(Collectors.joining("; "))
                        + "' with extra jets",
                "Correct --process, or leave it out to have the process inferred.");
    }

    private static void checkGaps(List<Ladder> ladders, RunSettings settings, Notes notes) {
        int highest = ladders.stream().mapToInt(Ladder::highest).max().orElse(-1);
        if (settings.maxJets().orElse(highest) > highest) {
            throw gap("the " + (highest + 1) + "-jet sample is missing, but max-jets is "
                    + settings.maxJets().getAsInt());
        }
        for (Ladder ladder : ladders) {
            ladder.refuseJetsInIdenticalDecays();
            if (ladder.highest() < highest && ladder.used().stream().anyMatch(Member::isCommon)) {
                notes.warn("'" + ladder.process() + "' has no events with more than " + ladder.highest()
                        + " extra jets, so its shower is not vetoed there, though other processes go up to " + highest
                        + ".");
            }
            int missing = ladder.gap();
            if (missing < 0) {
                continue;
            }
            String cause =
                    "'" + ladder.process() + "' has " + (missing + 1) + "-jet events but no " + missing + "-jet events";
            // A rare process in files that mix several can miss a multiplicity by chance.
            if (ladder.used().stream().allMatch(member -> isAloneInFile(member, ladder))
                    || ladders.stream().allMatch(other -> other.gap() >= 0)) {
                throw gap(cause);
            }
            notes.warn(cause + " among those read, so its cross section is incomplete.");
        }
    }

    private static boolean isAloneInFile(Member member, Ladder ladder) {
        return member.sample().survey().groups.keySet().stream()
                .allMatch(signature ->
                        signature.contents().equals(ladder.family().inference().contents()));
    }

    private static InputException gap(String cause) {
        return new InputException(
                "there is a gap in the multiplicities: " + cause,
                "Give a sample for every number of jets from 0 to the highest, or lower --max-jets.");
    }
}
