package org.sextant.merging.internal.correction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.shower.OtherShower;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameters;
import org.sextant.merging.RunSettings;

/** The corrections to unordered pairs, the automatic corrections, and the new colour flows that go with them. */
class CorrectedPairsTest {
    private static final RunSettings AUTOMATIC = RunSettings.defaults().withAutomaticCorrections();
    private static final ShowerSettings UNORDERED = ShowerSettings.defaults().withUnordered(true);

    private final UniformRandomProvider random = States.random(0);

    /** By parity, a Higgs boson's two gluons radiate alike whichever helicity they share. */
    @Test
    void helicitiesDoNotChangeTheCorrectedRateOfAHiggsDecay() {
        double unpolarised = pairsOfHiggsDecay(upTo(2), false);

        assertEquals(unpolarised, pairsOfHiggsDecay(upTo(2), true), 4 * Math.sqrt(2 * unpolarised));
        // With one corrected branching, a pair keeps its own rate, which is larger here.
        double uncorrected = pairsOfHiggsDecay(upTo(1), true);
        assertTrue(uncorrected > unpolarised + 4 * Math.sqrt(2 * unpolarised), uncorrected + " against " + unpolarised);
    }

    /** A pair has two couplings, and both must be varied. */
    @Test
    void scaleWeightsGiveThePairsOfAShowerAtThatScale() {
        double[] direct = pairsOfShowers(0.3, Corrections.NONE::newShower);
        double[] weighted = pairsOfShowers(
                1, model -> Corrections.NONE.newShower(model, List.of(new OtherShower(model.coupling(), 0.3, null))));

        assertEquals(direct[0], weighted[0], 4 * Math.sqrt(direct[1] + weighted[1]));
        assertTrue(4 * Math.sqrt(direct[1] + weighted[1]) < 0.2 * direct[0], "too few pairs to tell");
    }

    @Test
    void anEventsOwnJetsCountAmongTheAutomaticCorrections() {
        Process process = Process.HIGGS_DECAY;
        ShowerModel model = process.model(ShowerSettings.defaults(), QuarkMasses.MASSLESS);
        PartonState state = process.state(QuarkMasses.MASSLESS, 0, 0, 0.3);
        for (int jets = 0; jets <= 3; jets++) {
            Shower shower = upTo(2).newShower(model);
            CorrectionCounts counts = new CorrectionCounts();
            shower.evolve(States.copy(state), process.born, 50 * 50, (kind, pT2) -> {});
            shower.takeCorrected(counts);

            assertEquals(Math.max(0, 2 - jets), counts.total());
            assertTrue(shower.findBranching(state, process.born, 50 * 50, 0));
            state = States.copy(shower.branched());
        }
    }

    @Test
    void colourFlowsAreDrawnInProportionToTheirMatrixElements() {
        Process process = Process.DIJETS;
        PartonState state = process.state(QuarkMasses.MASSLESS, 300, 0, 0.5);
        ColourFlows flows = upTo(2).newColourFlows();
        int draws = 4000;
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (int n = 0; n < draws; n++) {
            assertTrue(flows.redraw(state, process.born, random));
            counts.merge(links(state), 1, Integer::sum);
        }

        // A flow of four gluons goes as one over the product of the invariants of its neighbours.
        List<Double> terms = new ArrayList<>();
        counts.keySet()
                .forEach(links -> terms.add(IntStream.range(0, 4)
                        .mapToDouble(i -> 1 / state.invariant(i, links.get(i)))
                        .reduce(1, (a, b) -> a * b)));
        double sum = terms.stream().mapToDouble(Double::doubleValue).sum();
        assertEquals(6, counts.size());
        int n = 0;
        for (int count : counts.values()) {
            double expected = draws * terms.get(n++) / sum;
            assertEquals(expected, count, 4 * Math.sqrt(expected));
        }
    }

    @Test
    void aStateWithNoMatrixElementKeepsItsFlow() {
        PartonState state = Process.GLUON_FUSION.state(QuarkMasses.MASSLESS, 300, 0, 0.5);
        List<Integer> before = links(state);

        assertFalse(upTo(2).newColourFlows().redraw(state, Process.GLUON_FUSION.born, random));
        assertEquals(before, links(state));
    }

    /** The sum of the weights of the showers that start with a pair, and the sum of their squares. */
    private double[] pairsOfShowers(double mur, Function<ShowerModel, Shower> newShower) {
        Process process = Process.HIGGS_DECAY;
        ShowerSettings settings = UNORDERED.with(ShowerParameter.MUR, mur).with(ShowerParameter.CUTOFF_FF, 10);
        Shower shower = newShower.apply(process.model(settings, QuarkMasses.MASSLESS));
        shower.useRandom(random);
        shower.scaleWeights().useRandom(random);
        PartonState born = process.state(QuarkMasses.MASSLESS, 0, 0, 0.3);
        double[] sums = new double[2];
        for (int run = 0; run < 25_000; run++) {
            List<Double> scales = new ArrayList<>();
            shower.scaleWeights().reset();
            shower.evolve(States.copy(born), process.born, 125 * 125, (kind, pT2) -> scales.add(pT2));
            if (scales.size() > 1 && scales.get(1) > scales.get(0)) {
                double weight = shower.scaleWeights().count() == 0
                        ? 1
                        : shower.scaleWeights().weight(0);
                sums[0] += weight;
                sums[1] += weight * weight;
            }
        }
        return sums;
    }

    private static Corrections upTo(int jets) {
        return Corrections.of(AUTOMATIC, ModelParameters.defaults(), OptionalInt.of(jets));
    }

    private static List<Integer> links(PartonState state) {
        return IntStream.range(0, state.size())
                .map(state::colourNeighbour)
                .boxed()
                .toList();
    }

    /** The weighted number of pairs of a state that is left unchanged. A large coupling makes them common. */
    private double pairsOfHiggsDecay(Corrections corrections, boolean polarised) {
        Process process = Process.HIGGS_DECAY;
        ShowerSettings settings = UNORDERED.with(ShowerParameter.MUR, 0.2);
        Shower shower = corrections.newShower(process.model(settings, QuarkMasses.MASSLESS));
        shower.useRandom(random);
        PartonState state = process.state(QuarkMasses.MASSLESS, 0, 0, 0.3);
        state.setPolarised(polarised);
        state.setHelicity(2, 1);
        state.setHelicity(3, 1);
        double pairs = 0;
        for (int run = 0; run < 12_000; run++) {
            for (double t2 = 60 * 60; shower.findBranching(state, process.born, t2, 25); t2 = shower.pT2()) {
                pairs += shower.takeWeight() * (shower.step().size() - 1);
            }
        }
        return pairs;
    }
}
