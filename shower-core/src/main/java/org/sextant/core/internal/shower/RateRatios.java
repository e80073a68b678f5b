package org.sextant.core.internal.shower;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.core.internal.trial.Trial;

/** r, the rate of a step in each of some other showers over its rate in the nominal one. Owned by one thread. */
final class RateRatios {
    /**
     * The most by which other densities may raise a rate. Beyond that a density is about to vanish, at a heavy quark's
     * threshold or near x = 1, and the ratio would give single events the weight of thousands.
     */
    private static final double LARGEST_OF_DENSITIES = 2;

    /** What the probe's rate must allow for: between two ordinary sets, |r - 1| is seldom above this. */
    private static final double USUAL_OF_DENSITIES = 0.5;

    /** Its mean for hard branchings is about this, which is what the side trials go by. */
    private static final double MEAN_OF_DENSITIES = 0.2;

    /** The compensating term leaves about this share of a soft gluon's r - 1. */
    private static final double LEFT_IF_SOFT = 0.1;

    private final BranchingCoupling coupling;
    private final @Nullable BeamDensities densities;
    private final OtherShower[] others;
    private final double[] ratios;
    private final boolean variesDensities;

    /** The indices of the others that have another coupling. */
    private final int[] withCoupling;

    private final RateChanges changes;

    RateRatios(ShowerModel model, List<OtherShower> others) {
        coupling = model.coupling();
        densities = model.densities();
        this.others = others.toArray(OtherShower[]::new);
        ratios = new double[this.others.length];
        variesDensities = others.stream().anyMatch(other -> other.densities() != null);
        withCoupling = IntStream.range(0, ratios.length)
                .filter(n ->
                        this.others[n].muR() != 1 || !this.others[n].coupling().equals(coupling))
                .toArray();
        changes = new RateChanges(pT2 -> withCoupling.length == 0 ? 0 : changeAt(pT2, 1));
    }

    /** For a step from a state. A pair has two couplings, both at its scale. The next call overwrites the result. */
    double[] of(PartonState before, ShowerStep step) {
        Arrays.fill(ratios, 1);
        for (int n = 0; n < step.size(); n++) {
            timesCouplings(step.branching(n).invariants, step.scale2());
        }
        BeamDensities last = null;
        double ofLast = 1;
        for (int n = 0; variesDensities && n < ratios.length; n++) {
            BeamDensities other = others[n].densities();
            if (other != null && !before.isDecay()) {
                ofLast = other.equals(last) ? ofLast : ofDensities(other, before, step);
                last = other;
                ratios[n] *= ofLast;
            }
        }
        return ratios;
    }

    /** The same for one branching's coupling alone. */
    double[] ofCouplings(Invariants branching, double pT2) {
        Arrays.fill(ratios, 1);
        timesCouplings(branching, pT2);
        return ratios;
    }

    /** About the largest |r - 1| at any scale. Above their own floor, pairs have r squared. */
    double largestChange(double pairFloor2) {
        double largest = Math.max(changes.largest(), variesDensities ? USUAL_OF_DENSITIES : 0);
        if (withCoupling.length > 0 && pairFloor2 < Double.POSITIVE_INFINITY) {
            largest = Math.max(largest, new RateChanges(pT2 -> changeAt(Math.max(pT2, pairFloor2), 2)).largest());
        }
        return largest;
    }

    /** About the largest |r - 1| of a single branching at a ln pT^2. */
    double changeNear(double lnPt2) {
        return Math.max(changes.at(lnPt2), variesDensities ? MEAN_OF_DENSITIES : 0);
    }

    /** A quick guess at the |r - 1| of a trial at this ln pT^2. It is zero only if r is one for certain. */
    double guessedChange(Trial trial, double lnPt2) {
        Invariants v = trial.branching.invariants;
        double hard = v.kind.change == BranchingKind.Change.EMISSION && coupling.compensates()
                ? Math.min(1, (v.s1j + v.sj2) / v.s)
                : 1;
        boolean hasDensities = variesDensities
                && (v.kind.geometry == BranchingKind.Geometry.IF || v.kind.geometry == BranchingKind.Geometry.II);
        return (LEFT_IF_SOFT + (1 - LEFT_IF_SOFT) * hard)
                * Math.max(changes.at(lnPt2), hasDensities ? MEAN_OF_DENSITIES : 0);
    }

    /** The largest |r - 1| that the couplings give a step of so many hard branchings. */
    private double changeAt(double pT2, int branchings) {
        double largest = 0;
        Invariants hard = new Invariants().fromDaughters(1, 1, 0);
        for (BranchingKind kind : BranchingKind.values()) {
            hard.kind = kind;
            for (double ratio : ofCouplings(hard, pT2)) {
                largest = Math.max(largest, Math.abs(Math.pow(ratio, branchings) - 1));
            }
        }
        return largest;
    }

    private void timesCouplings(Invariants branching, double pT2) {
        if (withCoupling.length == 0 || pT2 < coupling.floor2()) {
            return;
        }
        double perNominal = 1 / coupling.at(branching, pT2);
        for (int n : withCoupling) {
            ratios[n] *= others[n].coupling().varied(branching, pT2, others[n].muR()) * perNominal;
        }
    }

    /** A step's rate holds the densities of the state after it, over those of the state before. */
    private double ofDensities(BeamDensities other, PartonState before, ShowerStep step) {
        BeamDensities own = Objects.requireNonNull(densities);
        PartonState after = step.state(step.size() - 1);
        double q2 = step.scale2();
        double above = 1;
        double below = 1;
        for (int side = 0; side < PartonState.FIRST_FINAL; side++) {
            double from = own.x(before, side);
            double to = own.x(after, side);
            if (before.isColoured(side) && (to != from || after.id(side) != before.id(side))) {
                above *= other.xf(side, after.id(side), to, q2) * own.xf(side, before.id(side), from, q2);
                below *= own.xf(side, after.id(side), to, q2) * other.xf(side, before.id(side), from, q2);
            }
        }
        return below > 0 ? Math.min(LARGEST_OF_DENSITIES, above / below) : 1;
    }
}
