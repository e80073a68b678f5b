package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.card.CardSettings;
import org.sextant.merging.internal.card.ProcessLines;
import org.sextant.merging.internal.cuts.CutQuantity;
import org.sextant.merging.internal.cuts.CutRange;
import org.sextant.merging.internal.cuts.CutSpecies;
import org.sextant.merging.internal.plan.ProcessFamily.Member;
import org.sextant.merging.internal.process.ParticleNames;
import org.sextant.merging.internal.process.SystemContent;
import org.sextant.merging.internal.survey.Sample;

/**
 * Names what in the run cards spoils a merging and is not measured during the run: cuts and settings of the Born that
 * differ between multiplicities, and settings of which no account is taken.
 */
final class CardChecks {
    private static final String SAME_BORN = " A merging needs the same Born in every multiplicity, so the result is too"
            + " high or too low where they differ. Generate the samples with the same value.";

    /** Masses that differ by a smaller share, or by fewer GeV, are one mass that was rounded. */
    private static final double SAME_MASS = 2e-4;

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<Sample, CardCuts> cuts = new HashMap<>();

    private CardChecks() {}

    static void check(List<Sample> samples, List<Ladder> ladders, Notes notes) {
        CardChecks checks = new CardChecks();
        Set<String> unaccounted = new LinkedHashSet<>();
        List<Path> files = new ArrayList<>();
        for (Sample sample : samples) {
            checks.cuts.put(sample, new CardCuts(sample.header()));
            List<String> own = checks.unaccounted(sample);
            unaccounted.addAll(own);
            if (!own.isEmpty()) {
                files.add(sample.file());
            }
        }
        if (!files.isEmpty()) {
            notes.warn("The run card of " + files.get(0)
                    + (files.size() > 1 ? ", or of " + (files.size() - 1) + " more," : "")
                    + " has settings of which the merging takes no account: " + String.join("; ", unaccounted)
                    + ". If they cut on jets or reweight them, the result is wrong.");
        }
        ladders.forEach(checks::compareMultiplicities);
        checks.compareMasses(samples);
        checks.warnings.forEach(notes::warn);
    }

    private List<String> unaccounted(Sample sample) {
        RunCard card = sample.header().runCard();
        List<String> settings = new ArrayList<>(CardSettings.unaccounted(card));
        boolean partonsInDecays = sample.survey().groups.keySet().stream()
                .anyMatch(signature -> signature.partons().stream().skip(1).anyMatch(partons -> partons > 0));
        if (cutsOf(sample).cutsDecays()
                && partonsInDecays
                && new ProcessLines(sample.header().processCard()).hasDecays()) {
            settings.add("cut_decays = True, by which the cuts on jets act on quarks from decays too");
        }
        if (sample.header().beams().hadrons() == 2
                && card.flag("fixed_fac_scale").orElse(false)
                && !card.number("dsqrt_q2fact1").equals(card.number("dsqrt_q2fact2"))) {
            settings.add("dsqrt_q2fact1 and dsqrt_q2fact2, which differ, while SCALUP is used for both beams");
        }
        return settings;
    }

    /** The masses of c and b are those in the events, and are settled apart. */
    private void compareMasses(List<Sample> samples) {
        Map<Integer, Sample> firstToState = new HashMap<>();
        Set<Integer> named = new HashSet<>();
        for (Sample sample : samples) {
            Map<Integer, Double> masses =
                    new TreeMap<>(sample.header().parameterCard().masses());
            masses.keySet().removeIf(id -> id != Pdg.Z && !SampleCuts.hasParticle(sample, id));
            masses.forEach((id, mass) -> {
                Sample first = firstToState.computeIfAbsent(id, none -> sample);
                double other = first.header().parameterCard().masses().getOrDefault(id, mass);
                if (Math.abs(mass - other) > SAME_MASS * Math.max(1, Math.abs(mass)) && named.add(id)) {
                    warnings.add("The parameter cards differ in the mass of " + ParticleNames.of(id) + ": "
                            + Notes.number(other)
                            + " GeV in " + first.file() + ", and " + Notes.number(mass) + " GeV in " + sample.file()
                            + ". Generate the samples with the same model.");
                }
            });
        }
    }

    private void compareMultiplicities(Ladder ladder) {
        SortedMap<Integer, List<Member>> byJets = new TreeMap<>();
        ladder.used().stream()
                .filter(member -> !member.sample().header().runCard().isEmpty())
                .forEach(member -> byJets.computeIfAbsent(ladder.totalJets(member), none -> new ArrayList<>())
                        .add(member));
        if (byJets.size() < 2) {
            return;
        }
        int partons = ladder.borns().get(0).partons();
        List<Member> lowest = Objects.requireNonNull(byJets.remove(byJets.firstKey()));
        Map<CutQuantity, List<CutRange>> below = covered(lowest, partons);
        below.entrySet().removeIf(cut -> cut.getValue().get(0).min() == 0 && isRecoil(cut.getKey(), ladder));
        for (List<Member> higher : byJets.values()) {
            Sample one = lowest.get(0).sample();
            Sample other = higher.get(0).sample();
            Map<CutQuantity, List<CutRange>> above = covered(higher, partons);
            Set<CutQuantity> quantities = new LinkedHashSet<>(below.keySet());
            quantities.addAll(above.keySet());
            for (CutQuantity quantity : quantities) {
                List<CutRange> own = below.getOrDefault(quantity, List.of(CutRange.ALL));
                List<CutRange> others = above.getOrDefault(quantity, List.of(CutRange.ALL));
                if (quantity.involves(CutSpecies.JET)
                        ? isLooser(quantity, others, own, above, other)
                        : !own.equals(others)) {
                    warnings.add("A cut on the Born differs between multiplicities: " + one.file() + " has "
                            + describe(quantity, own) + ", and " + other.file() + " has " + describe(quantity, others)
                            + "." + SAME_BORN);
                }
            }
            List<String> unlike = new ArrayList<>(CardSettings.unlikeInBorn(
                    one.header().runCard(), other.header().runCard()));
            if (one.header().beams().hasHadron()
                    && cutsOf(one).jetFlavours() != cutsOf(other).jetFlavours()) {
                unlike.add("maxjetflavor");
            }
            if (!unlike.isEmpty()) {
                warnings.add("The run cards of " + one.file() + " and " + other.file() + " differ in "
                        + String.join(", ", unlike) + "." + SAME_BORN);
            }
        }
    }

    /** Whether the quantity is the pT of the whole Born, which is zero until a jet recoils against it. */
    private static boolean isRecoil(CutQuantity quantity, Ladder ladder) {
        List<SystemContent.Other> born =
                ladder.family().inference().contents().get(0).others();
        return ladder.borns().get(0).partons() == 0
                && switch (quantity.form()) {
                    case PAIR_PT -> born.size() == 2;
                    case PT, RANKED_PT -> born.size() == 1 && quantity.involves(CutSpecies.HEAVY);
                    case TOTAL_PT ->
                        born.stream().allMatch(other -> CutSpecies.of(other.id(), 0) == CutSpecies.NEUTRINO);
                    default -> false;
                };
    }

    /**
     * Whether a higher sample lets through jets that the Born's own cut removes. Where it is the tighter one, the run
     * measures the loss. A Born's {@code ptj} is matched by a cut on the hardest jets too, and by the kT cut.
     */
    private boolean isLooser(
            CutQuantity quantity,
            List<CutRange> higher,
            List<CutRange> born,
            Map<CutQuantity, List<CutRange>> above,
            Sample sample) {
        if (quantity.form() == CutQuantity.Form.PT && born.get(0).max() == Double.POSITIVE_INFINITY) {
            double least = above.entrySet().stream()
                    .filter(cut -> cut.getKey().form() == CutQuantity.Form.RANKED_PT
                            && cut.getKey().involves(CutSpecies.JET))
                    .mapToDouble(cut -> cut.getValue().get(0).min())
                    .reduce(cutsOf(sample).ktdurham(), Math::max);
            if (least >= born.get(0).min()) {
                return false;
            }
        }
        return !higher.stream().allMatch(range -> born.stream().anyMatch(own -> own.covers(range)));
    }

    /** The ranges that the files of one multiplicity cover together, in each quantity of the Born. */
    private Map<CutQuantity, List<CutRange>> covered(List<Member> members, int bornPartons) {
        List<Map<CutQuantity, CutRange>> each = members.stream()
                .map(member ->
                        SampleCuts.actingOn(cutsOf(member.sample()), member.sample(), member.signature(), bornPartons))
                .toList();
        Map<CutQuantity, List<CutRange>> covered = new LinkedHashMap<>();
        each.stream()
                .flatMap(ranges -> ranges.keySet().stream())
                .distinct()
                .filter(quantity -> bornPartons > 0 || quantity.form() != CutQuantity.Form.INCLUSIVE_HT)
                .forEach(quantity -> covered.put(
                        quantity,
                        CutRange.union(each.stream()
                                .map(ranges -> ranges.getOrDefault(quantity, CutRange.ALL))
                                .toList())));
        return covered;
    }

    private CardCuts cutsOf(Sample sample) {
        return Objects.requireNonNull(cuts.get(sample));
    }

    private static String describe(CutQuantity quantity, List<CutRange> ranges) {
        return ranges.stream().map(quantity::describe).collect(Collectors.joining(" or "));
    }
}
