package org.sextant.validation.internal.scan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.correction.MatrixElementRatio;
import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.merging.internal.correction.Corrections;

/** The ratios R_n of the shower's tree-level expansion to the leading-colour matrix element, eq. (4.1), in one scan. */
final class Ratios {
    /**
     * One point with a complete history.
     *
     * @param kind that of its last branching
     * @param sector the same with the three partons
     */
    record Entry(double plain, double corrected, boolean ordered, String kind, String sector, double weight) {}

    final List<Entry> entries = new ArrayList<>();
    int incomplete;

    private final ScanProcess process;
    private final AntennaFunctions functions = AntennaFunctions.sector(1);
    private final StateMatrixElements matrixElements = matrixElements();
    private final MatrixElementRatio correction = new MatrixElementRatio(matrixElements, functions);
    private final SectorFunction sector = new SectorFunction();
    private final BranchingMaps maps = new BranchingMaps();

    Ratios(ScanProcess process, int points, UniformRandomProvider random) {
        this.process = process;
        for (int n = 0; n < points; n++) {
            add(process.draw(random));
        }
    }

    /** The built-in ones, for tops on their shell. */
    static StateMatrixElements matrixElements() {
        return Corrections.builtIn(ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, 0));
    }

    double weightOf(Predicate<Entry> which) {
        return entries.stream().filter(which).mapToDouble(Entry::weight).sum();
    }

    /** The uncorrected ratio below which this share of the ordered or the unordered points lies; NaN without any. */
    double quantile(boolean ordered, double share) {
        double left = share * weightOf(entry -> entry.ordered == ordered);
        for (Entry entry : entries.stream()
                .filter(entry -> entry.ordered == ordered)
                .sorted(Comparator.comparingDouble(Entry::plain))
                .toList()) {
            left -= entry.weight;
            if (left <= 0) {
                return entry.plain;
            }
        }
        return Double.NaN;
    }

    private void add(ScanProcess.Point point) {
        PartonState state = point.state();
        double shower = 1 / matrixElements.leadingColour(state, process.born);
        double corrections = 1;
        double scale2 = 0;
        boolean ordered = true;
        String kind = "";
        String partons = "";
        for (Branching b = sector.of(state, process.born); b != null; b = sector.of(state, process.born)) {
            if (kind.isEmpty()) {
                kind = b.kind().label();
                partons = process.particle(b.one) + " " + process.particle(b.j) + " " + process.particle(b.two);
            }
            PartonState parent = new PartonState();
            maps.cluster(state, b, parent);
            Invariants v = b.invariants;
            Branching step = inSlotsOf(parent, b);
            shower *= ColourFactors.largeN(v.kind)
                    * (v.kind.change == Change.GLUON_FROM_QUARK ? 2 : 1)
                    * functions.at(v, parent.isGluon(step.one), parent.isGluon(step.two))
                    / v.sAntenna;
            correction.start(parent, process.born, false);
            corrections *= correction.leading(step, state, process.born);
            ordered &= v.pT2() > scale2;
            scale2 = v.pT2();
            state = parent;
        }
        if (state.finalPartons() > process.born.partons()) {
            incomplete++;
            return;
        }
        double ratio = shower * matrixElements.leadingColour(state, process.born);
        entries.add(new Entry(
                ratio,
                ratio * corrections,
                ordered && scale2 < bornScale2(state),
                kind,
                kind + " " + partons,
                point.weight()));
    }

    /** Clustering moves the last particle into j's slot. */
    private static Branching inSlotsOf(PartonState parent, Branching b) {
        Invariants v = b.invariants;
        Branching step = new Branching();
        step.invariants.of(v.kind, v.m1Sq, v.mjSq, v.m2Sq).fromDaughters(v.s1j, v.sj2, v.s12);
        step.one = b.one == parent.size() ? b.j : b.one;
        step.two = b.two == parent.size() ? b.j : b.two;
        return step;
    }

    /**
     * The paper orders the first branching below the factorisation scale: a mass, or the mean transverse mass of two.
     */
    private static double bornScale2(PartonState born) {
        if (born.isDecay()) {
            return born.mass2(0);
        }
        FourVector p = born.momentum(PartonState.FIRST_FINAL, new FourVector());
        return p.plus * p.minus;
    }
}
