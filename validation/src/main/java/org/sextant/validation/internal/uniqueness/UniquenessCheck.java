package org.sextant.validation.internal.uniqueness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.sextant.core.ShowerSettings;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.survey.Surveyor;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.SyntheticProcess;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * Every showered event has one history, and it is the one that the shower took. Each Born is showered down to the
 * cut-offs, written to an event record and loaded again. The history of each system must then give back the kind and pT
 * of every branching, which of them were unordered pairs, and the Born's flavours, colour flow and momenta.
 *
 * <p>Where two clusterings of a state have the same resolution to within rounding, the history may take the other. Such
 * ties are counted apart. The trial functions must never be exceeded on the way.
 */
public final class UniquenessCheck implements Check {
    /** For each process, half of them with helicities. */
    private static final double EVENTS = 1e6;

    /** One process of each beam type gets that many in the default shower alone. */
    private static final Set<SyntheticProcess> IN_FULL = Set.of(SyntheticProcess.EE_JETS, SyntheticProcess.PP_W);

    /** With pairs, those two get this share of that many, and every other case the next. Together that is a million. */
    private static final double PAIRS_IN_FULL = 0.35;

    private static final double PAIRS_ELSEWHERE = 0.01;

    /** Fewer would decide nothing. */
    private static final int LEAST_EVENTS = 40;

    private static final int MOST_SYNTHETIC_BORNS = 20_000;

    /** The Born samples of the reference material. Other processes use synthetic Borns. */
    private static final Map<SyntheticProcess, String> SAMPLES = Map.of(
            SyntheticProcess.EE_JETS, "samples/ee-jets/0j.lhe.gz",
            SyntheticProcess.EE_BB, "samples-born/ee-bb.lhe.gz",
            SyntheticProcess.PP_W, "samples/pp-w/0j.lhe.gz",
            SyntheticProcess.PP_H, "samples/pp-h/0j.lhe.gz",
            SyntheticProcess.PP_JETS, "samples/pp-jets/0j.lhe.gz",
            SyntheticProcess.PP_TTBAR, "samples/pp-ttbar/0j.lhe.gz",
            SyntheticProcess.PP_TTBAR_DECAYED, "samples/pp-ttbar-decayed/0j.lhe.gz");

    /** New coloured particles and mixed beams, which have no synthetic Borns. Each file holds 0 and 1 jets. */
    private static final List<String> USERS_SAMPLES = List.of("stops", "gluinos-decayed", "dis");

    private record Variant(boolean helicities, boolean unordered) {
        String label() {
            return (unordered ? ", unordered" : "") + (helicities ? ", with helicities" : ", unpolarised");
        }

        ShowerSettings shower() {
            return ShowerSettings.defaults().withHelicities(helicities).withUnordered(unordered);
        }
    }

    private static final List<Variant> VARIANTS = List.of(
            new Variant(false, false), new Variant(true, false), new Variant(false, true), new Variant(true, true));

    @Override
    public String name() {
        return "uniqueness";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (SyntheticProcess process : SyntheticProcess.values()) {
            for (Variant variant : VARIANTS) {
                String subject = process.label() + variant.label();
                context.compare(subject, report, () -> compare(subject, process, variant, context));
            }
        }
        for (String name : USERS_SAMPLES) {
            String sample = "samples-users/" + name + "/01j.lhe.gz";
            for (Variant variant : VARIANTS) {
                String subject = name + variant.label();
                RunSettings settings = context.settings().withMaxJets(0).withShower(variant.shower());
                int events =
                        context.scaled(EVENTS * (variant.unordered ? PAIRS_ELSEWHERE : variant.helicities ? 0.1 : 1));
                context.compare(
                        subject,
                        report,
                        () -> roundTrips(context.file(sample), settings, events).verdict(subject, sample),
                        sample);
            }
        }
    }

    private static Verdict compare(String subject, SyntheticProcess process, Variant variant, Context context) {
        boolean helicities = variant.helicities;
        boolean inFull = IN_FULL.contains(process) && !helicities;
        double share = variant.unordered ? (inFull ? PAIRS_IN_FULL : PAIRS_ELSEWHERE) : (inFull ? 1 : 0.5);
        int events = Math.max(LEAST_EVENTS, context.scaled(share * EVENTS));
        RunSettings settings = context.settings().withShower(variant.shower());
        String sample = SAMPLES.get(process);
        if (sample != null && context.has(sample)) {
            if (!helicities || hasHelicities(context.file(sample), context)) {
                return roundTrips(context.file(sample), settings, events).verdict(subject, sample);
            }
        }
        try (TemporaryFolder folder = new TemporaryFolder()) {
            Path borns = process.writeBorns(folder.path(), Math.min(events, MOST_SYNTHETIC_BORNS), context.seed());
            return roundTrips(borns, settings, events).verdict(subject, "synthetic Borns");
        }
    }

    private static boolean hasHelicities(Path file, Context context) {
        return Surveyor.survey(List.of(file), context.settings().withMaxEvents(1), id -> true)
                .get(0)
                .survey()
                .hasHelicities;
    }

    private static RoundTripCounts roundTrips(Path borns, RunSettings settings, int events) {
        return RoundTrip.run(Planner.plan(Mode.SHOWER, List.of(borns), settings), events, UnaryOperator.identity());
    }
}
