package org.sextant.validation.internal.closure;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.SyntheticProcess;

/**
 * Merging with the shower's own matrix element gives back the plain shower. A {@link JetSample} holds the shower's
 * branchings without a Sudakov factor, weighted as at a fixed scale; the merging must restore the coupling, the
 * densities and the Sudakov factor. Nothing is approximated, so the total and every distribution must close within
 * their statistical errors:
 *
 * <ul>
 *   <li>In one system, the plain shower's first branching either passes the merging scale or does not. The one-jet
 *       sample gives the first kind of shower, and the vetoed 0-jet sample the second. Under {@code kt} that includes a
 *       shower whose first branching fails and whose later ones make a jet, and a branching of low pT can pass; so the
 *       one-jet sample is cut in kT alone, and any branching of a trial shower vetoes.
 *   <li>With several systems, an event with a jet in one stands for no jet in the earlier ones, and for anything in the
 *       later ones. If P_k is the chance that system k's first branching passes, the samples give P_0, (1 - P_0) P_1,
 *       and so on, and the 0-jet sample the product of all (1 - P_k). These add up to one with no two-jet sample.
 *   <li>A first branching that makes a flavour which the samples lack would close only in the total. The four-flavour
 *       process here has none: its Born has neither a gluon nor a b quark.
 * </ul>
 *
 * <p>The distributions are those of the final state, the scales of the event's three hardest branchings, and the scales
 * of all branchings by kind, where RF branchings single out the top decays. Each bin must agree within four standard
 * errors, which one in 16,000 fails by chance; the whole check has some 3,000 bins, so repeat a lone failure with
 * another seed.
 *
 * <p>The comparisons that are marked as unordered repeat this with pairs, and with the shower's own first two jets.
 */
public final class ClosureCheck implements Check {
    /** The merged weights of one Born have a variance of at most one, so this gives the total to 0.5%. */
    private static final double BORNS = 40_000;

    /** With pairs, each Born costs several times as much. This gives the total to 1% or better. */
    private static final double BORNS_WITH_PAIRS = 15_000;

    /** Fewer would not give a Gaussian error even on the total. */
    private static final int LEAST_BORNS = 500;

    /** Between them, these have every kind of antenna, masses, decays, and jets in the Born. */
    private static final List<SyntheticProcess> WITH_PAIRS = List.of(
            SyntheticProcess.EE_BB,
            SyntheticProcess.PP_W,
            SyntheticProcess.PP_H,
            SyntheticProcess.PP_TTBAR_DECAYED,
            SyntheticProcess.PP_Z_JET);

    @Override
    public String name() {
        return "closure";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        int borns = Math.max(LEAST_BORNS, context.scaled(BORNS));
        for (SyntheticProcess process : SyntheticProcess.values()) {
            compare(context, process, borns, false, report);
        }
        for (SyntheticProcess process : WITH_PAIRS) {
            compare(context, process, Math.max(LEAST_BORNS, context.scaled(BORNS_WITH_PAIRS)), true, report);
        }
    }

    private static void compare(
            Context context, SyntheticProcess process, int borns, boolean unordered, Consumer<Verdict> report) {
        RunSettings settings = context.settings();
        try (Closure closure = new Closure(
                process, borns, settings.withShower(settings.shower().withUnordered(unordered)))) {
            for (ScaleDefinition definition : ScaleDefinition.values()) {
                String subject = process.label()
                        + (unordered ? ", unordered, " : ", ")
                        + definition.name().toLowerCase(Locale.ROOT);
                context.compare(
                        subject,
                        report,
                        () -> closure.merge(definition, Reweighting::toFixedScale)
                                .verdict(subject));
            }
        }
    }
}
