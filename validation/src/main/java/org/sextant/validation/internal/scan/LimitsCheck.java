package org.sextant.validation.internal.scan;

import static org.sextant.validation.internal.scan.ScanProcess.DIJETS;
import static org.sextant.validation.internal.scan.ScanProcess.HIGGS;
import static org.sextant.validation.internal.scan.ScanProcess.ONE_LINE;
import static org.sextant.validation.internal.scan.ScanProcess.TOP_DECAY;
import static org.sextant.validation.internal.scan.ScanProcess.TWO_QUARKS;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.correction.MatrixElementRatio;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.pdf.FrozenDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.expansion.TreeLevel;

/**
 * The leading-colour correction P tends to one in the singular limits, averaged over the azimuth. The shower's own
 * branchings of hard states are taken at ever lower pT, where all are soft or collinear. For each kind, the median of
 * |P - 1| must fall, and end below 1%.
 */
public final class LimitsCheck implements Check {
    private static final double STATES = 4000;
    private static final int LEAST_STATES = 500;
    private static final int AZIMUTHS = 8;
    private static final double LIMIT = 0.01;

    /** The branchings have a pT from half of one of these shares of the state's energy, up to that share. */
    private static final double[] DEPTHS = {1e-2, 1e-3, 1e-4};

    /** Each state is scaled to this energy, in GeV, so that the deepest branchings are above the cut-offs. */
    private static final double ENERGY = 1e5;

    private static final List<ScanProcess> PARENTS = List.of(
            new ScanProcess("<Z | q g g q~", TWO_QUARKS, 0),
            new ScanProcess("<Z | q g q~ | q q~", TWO_QUARKS, 0),
            new ScanProcess("b g <t | W", TOP_DECAY, 0),
            new ScanProcess("q <g <q | Z", ONE_LINE, 500),
            new ScanProcess("<g <g g | H", HIGGS, 500),
            new ScanProcess("q <g <g q~", DIJETS, 500),
            new ScanProcess("q' g <q | <q~ q'~", DIJETS, 500));

    @Override
    public String name() {
        return "limits";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (boolean polarised : new boolean[] {false, true}) {
            String subject = polarised ? "with helicities" : "unpolarised";
            context.compare(subject, report, () -> verdict(subject, polarised, context));
        }
    }

    private static Verdict verdict(String subject, boolean polarised, Context context) {
        ShowerSettings settings = TreeLevel.settings(0.3).with(ShowerParameter.FLAVOURS, 2);
        ShowerModel model = ShowerModel.of(
                settings,
                new Beams(Pdg.PROTON, Pdg.PROTON, 5 * ENERGY, 5 * ENERGY),
                QuarkMasses.MASSLESS,
                new FrozenDensities(PdfSets.embedded(), 1e4));
        UniformRandomProvider random = RandomStreams.of(context.seed(), 0, 0, 0);
        Probe probe = new Probe(model, random);
        for (ScanProcess process : PARENTS) {
            for (int n = Math.max(LEAST_STATES, context.scaled(STATES)); n > 0; n--) {
                probe.branch(process, prepared(process.draw(random).state(), polarised, random));
            }
        }
        boolean agrees = probe.deviations.size() == BranchingKind.values().length;
        StringBuilder text = new StringBuilder("median |P - 1| at pT / E = 1e-2, 1e-3, 1e-4");
        for (Map.Entry<BranchingKind, List<DescriptiveStatistics>> kind : probe.deviations.entrySet()) {
            double[] medians = kind.getValue().stream()
                    .mapToDouble(values -> values.getPercentile(50))
                    .toArray();
            agrees &= medians[2] < LIMIT && medians[2] < medians[0];
            text.append(String.format(
                    Locale.ROOT,
                    "%n%-20s %.1e  %.1e  %.1e",
                    kind.getKey().label(),
                    medians[0],
                    medians[1],
                    medians[2]));
        }
        return Verdict.of(subject, agrees, "%s", text);
    }

    /** Scales all momenta and masses, and draws the massless partons' helicities. */
    private static PartonState prepared(PartonState state, boolean polarised, UniformRandomProvider random) {
        double factor = ENERGY / Math.sqrt(state.isDecay() ? state.mass2(0) : state.invariant(0, 1));
        state.setPolarised(polarised);
        for (int i = 0; i < state.size(); i++) {
            if (state.id(i) != 0) {
                state.setFlavour(i, state.id(i), factor * factor * state.mass2(i));
                state.setMomentum(i, state.momentum(i, new FourVector()).scale(factor));
            }
            if (Pdg.isParton(state.id(i))) {
                state.setHelicity(i, random.nextBoolean() ? 1 : -1);
            }
        }
        return state;
    }

    private static final class Probe {
        final Map<BranchingKind, List<DescriptiveStatistics>> deviations = new EnumMap<>(BranchingKind.class);

        private final Shower shower;
        private final MatrixElementRatio ratio;
        private final BranchingMaps maps = new BranchingMaps();
        private final Azimuth azimuth = new Azimuth();
        private final PartonState turned = new PartonState();

        Probe(ShowerModel model, UniformRandomProvider random) {
            shower = new Shower(model);
            shower.useRandom(random);
            ratio = new MatrixElementRatio(Ratios.matrixElements(), model.functions());
        }

        /** Passes over a state whose helicities have no amplitude. */
        void branch(ScanProcess process, PartonState state) {
            if (!ratio.start(state, process.born, false)) {
                return;
            }
            for (int depth = 0; depth < DEPTHS.length; depth++) {
                double from2 = Math.pow(DEPTHS[depth] * ENERGY, 2);
                for (double pT2 = from2;
                        shower.findBranching(state, process.born, pT2, from2 / 4);
                        pT2 = shower.pT2()) {
                    deviations
                            .computeIfAbsent(
                                    shower.branching().kind(),
                                    kind -> List.of(
                                            new DescriptiveStatistics(),
                                            new DescriptiveStatistics(),
                                            new DescriptiveStatistics()))
                            .get(depth)
                            .addValue(Math.abs(meanCorrection(process, state) - 1));
                }
            }
        }

        private double meanCorrection(ScanProcess process, PartonState state) {
            Branching b = shower.branching();
            double sum = 0;
            for (int n = 0; n < AZIMUTHS; n++) {
                maps.branch(state, b, azimuth.set(2 * Math.PI * (n + 0.3) / AZIMUTHS), turned);
                turned.copyLabelsFrom(shower.branched());
                sum += ratio.leading(b, turned, process.born);
            }
            return sum / AZIMUTHS;
        }
    }
}
