package org.sextant.core.internal.correction;

import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.antenna.PolarisedAntenna;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * The correction to an unordered pair. It turns the pair's own rate into the ratio of the matrix elements two
 * branchings apart:
 *
 * <pre>P = |M(daughter)|^2 / (g_s^4 (C n a)_1 (C n a)_2 (p_1 / p_2)^2 |M(parent)|^2).</pre>
 *
 * The state between the two has no matrix element here. With helicities, the denominator is summed over all that the
 * parents of both branchings can have had. Owned by one thread.
 */
final class PairRatio {
    private final StateMatrixElements source;
    private final AntennaFunctions functions;
    private final PolarisedAntenna polarised;
    private final PartonState parent = new PartonState();
    private final PartonState between = new PartonState();

    /** The sum of the antennae times |M(parent)|^2, and the same with each parent's full-colour factor. */
    private double sum;

    private double colouredSum;

    /** The matrix element of an unpolarised parent, which all its pairs share. NaN until the first needs it. */
    private double parentLeading = Double.NaN;

    PairRatio(StateMatrixElements source, AntennaFunctions functions) {
        this.source = source;
        this.functions = functions;
        polarised = new PolarisedAntenna(functions);
    }

    /** Says that the next pairs have another parent. */
    void forgetParent() {
        parentLeading = Double.NaN;
    }

    /** P at leading colour, as in {@link MatrixElementRatio#leading}. NaN if a matrix element is missing. */
    double leading(UnorderedPair pair, Born born) {
        Branching first = pair.first();
        Branching second = pair.second();
        parent.copyFrom(pair.parent());
        between.copyFrom(pair.between());
        sumTerms(first, second, pair.daughter(), born, false);
        double damping = first.invariants.pT2() / second.invariants.pT2();
        return sum > 0
                ? source.leadingColour(pair.daughter(), born) / (largeN(first) * largeN(second) * damping * sum)
                : Double.NaN;
    }

    /** P at full colour over P at leading colour, for the last call of {@link #leading}. NaN if it is not known. */
    double colour(UnorderedPair pair, Born born) {
        sumTerms(pair.first(), pair.second(), pair.daughter(), born, true);
        return source.fullColourFactor(pair.daughter(), born)
                * (sum / colouredSum)
                * overOwnColour(pair.first(), parent)
                * overOwnColour(pair.second(), between);
    }

    /** C n / s_antenna, with the large-N_c value of C. */
    private static double largeN(Branching b) {
        return ColourFactors.largeN(b.kind())
                * (b.kind().change == Change.GLUON_FROM_QUARK ? 2 : 1)
                / b.invariants.sAntenna;
    }

    private static double overOwnColour(Branching b, PartonState before) {
        return ColourFactors.largeN(b.kind())
                / ColourFactors.at(b.invariants, before.isOctet(b.one), before.isOctet(b.two));
    }

    /** A parent of the second branching that is no daughter of the first has its helicity from the pair's parent. */
    private void sumTerms(Branching first, Branching second, PartonState daughter, Born born, boolean withColour) {
        sum = 0;
        colouredSum = 0;
        for (int flips = 0; flips < 4; flips++) {
            if (MatrixElementRatio.canFlip(between, second, flips)) {
                flipSecond(first, second, flips);
                double antenna = density(between, second, daughter);
                if (antenna > 0) {
                    addFirst(antenna, first, born, withColour);
                }
                flipSecond(first, second, flips);
            }
        }
    }

    private void flipSecond(Branching first, Branching second, int flips) {
        MatrixElementRatio.flip(between, second, flips);
        MatrixElementRatio.flip(
                parent, second, flips & ((first.moves(second.one) ? 0 : 1) | (first.moves(second.two) ? 0 : 2)));
    }

    private void addFirst(double ofSecond, Branching first, Born born, boolean withColour) {
        for (int flips = 0; flips < 4; flips++) {
            if (MatrixElementRatio.canFlip(parent, first, flips)) {
                MatrixElementRatio.flip(parent, first, flips);
                double antennae = ofSecond * density(parent, first, between);
                double term = antennae > 0 ? antennae * leadingOfParent(born) : 0;
                sum += term;
                colouredSum += withColour && term > 0 ? term * source.fullColourFactor(parent, born) : 0;
                MatrixElementRatio.flip(parent, first, flips);
            }
        }
    }

    private double leadingOfParent(Born born) {
        if (parent.isPolarised() || Double.isNaN(parentLeading)) {
            parentLeading = source.leadingColour(parent, born);
        }
        return parentLeading;
    }

    /** The antenna function with which a state gives its daughters the helicities that they have. */
    private double density(PartonState before, Branching b, PartonState after) {

        if (!before.isPolarised()) {
            return functions.at(before, b);
        }
        polarised.at(before, b);
        return polarised.density(after, b);
    }
}
