package org.sextant.validation.internal.expansion;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.correction.ColourFlows;
import org.sextant.validation.internal.expansion.Spectra.Bin;

/**
 * Integrates e+ e- &gt; q q~ g g directly, where two partons take nearly all the energy. MadGraph's sample has a
 * quarter too few events there, so this is the reference for those bins. It uses the matrix element and plain phase
 * space, and nothing of the shower. Owned by one thread.
 */
final class SoftCorner {
    /** The corner starts at this bin of the second parton's energy. */
    private static final int FIRST_BIN = 4;

    private static final int QUARK = PartonState.FIRST_FINAL;

    /** Which two of q, q~, g and g are the soft ones, and then the others. Most of the rate has soft gluons. */
    private static final int[][] ORDERS = {
        {2, 3, 0, 1}, {0, 2, 1, 3}, {0, 3, 1, 2}, {1, 2, 0, 3}, {1, 3, 0, 2}, {0, 1, 2, 3}
    };

    private static final double SOFT_GLUONS = 0.8;

    private final ColourFlows flows;
    private final double coupling;
    private final double leastEnergy;
    private final PartonState state = new PartonState();

    /** No parton passes a cut in kT with less than half of that energy. */
    SoftCorner(ColourFlows flows, double alphaS, double cut) {
        this.flows = flows;
        coupling = 4 * Math.PI * alphaS;
        leastEnergy = cut / 2;
    }

    static boolean holds(Bin bin) {
        return bin.jets() == 2
                && bin.kind() == BranchingKind.FF_EMISSION
                && bin.observable().equals(SpectrumFiller.SECOND_ENERGY)
                && bin.index() >= FIRST_BIN;
    }

    /** Adds one point, for a Born event of so many pb. */
    void fill(PartonState parents, Born born, double weightPb, UniformRandomProvider random, SpectrumFiller into) {
        double s = parents.invariant(0, 1);
        state.copyFrom(parents);
        state.setPolarised(false);
        double bornTerm = flows.leadingColour(state, born) * flows.fullColourFactor(state, born);
        addGluons();
        boolean softGluons = random.nextDouble() < SOFT_GLUONS;
        int[] order = ORDERS[softGluons ? 0 : 1 + random.nextInt(ORDERS.length - 1)];
        double chance = softGluons ? SOFT_GLUONS : (1 - SOFT_GLUONS) / (ORDERS.length - 1);
        double phaseSpace = drawMomenta(Math.sqrt(s), order, random) / chance;
        if (phaseSpace > 0) {
            // The two gluons are identical.
            double weight = weightPb * coupling * coupling * phaseSpace / (2 * bornTerm);
            double colour = flows.fullColourFactor(state, born);
            flows.forEachFlow(state, born, (flow, term) -> {
                if (term > 0) {
                    into.fill(flow, born, s, weight * term * colour);
                }
            });
        }
    }

    private void addGluons() {
        int quark = state.colourNeighbour(QUARK) == PartonState.NONE ? QUARK + 1 : QUARK;
        int antiquark = state.colourNeighbour(quark);
        int first = state.add(Pdg.GLUON, 0);
        int second = state.add(Pdg.GLUON, 0);
        state.link(quark, first);
        state.link(first, second);
        state.link(second, antiquark);
    }

    /** Returns the four-body phase space over the two-body one, or 0 outside the corner. */
    private double drawMomenta(double energy, int[] order, UniformRandomProvider random) {
        UnitSphereSampler directions = UnitSphereSampler.of(random, 3);
        double leastHard = 0.5 * energy * SpectrumFiller.secondEnergyAt(FIRST_BIN);
        double range = Math.log((energy - 2 * leastHard) / leastEnergy);
        FourVector rest = new FourVector().set(energy, energy, 0, 0);
        double weight = 1;
        for (int n = 0; n < 2; n++) {
            FourVector soft = along(directions.sample(), leastEnergy * Math.exp(range * random.nextDouble()));
            state.setMomentum(QUARK + order[n], soft);
            rest.add(-1, soft);
            weight *= soft.e() * soft.e() * range / (4 * Math.PI * Math.PI); // d^3k / (2 E (2 pi)^3)
        }
        double mass = Math.sqrt(rest.mass2());
        FourVector hard = along(directions.sample(), mass / 2).boostFromRestOf(rest, mass);
        state.setMomentum(QUARK + order[2], hard);
        state.setMomentum(QUARK + order[3], rest.add(-1, hard));
        return Math.min(hard.e(), rest.e()) > leastHard ? weight : 0;
    }

    private static FourVector along(double[] direction, double energy) {
        return new FourVector().setOnShell(energy * direction[0], energy * direction[1], energy * direction[2], 0);
    }
}
