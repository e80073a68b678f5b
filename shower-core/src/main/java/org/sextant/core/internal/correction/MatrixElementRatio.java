package org.sextant.core.internal.correction;

import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.antenna.PolarisedAntenna;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * The correction to the branchings of one parent state. Only one branching leads to a state, so it is the inverse of
 * one factor of eq. (4.1):
 *
 * <pre>P = |M(daughter)|^2 / (g_s^2 C n a |M(parent)|^2),</pre>
 *
 * where n = 2 if an incoming gluon is traced back to a quark, and else 1. With helicities, the denominator is summed
 * over those of the two parent partons. Owned by one thread.
 */
public final class MatrixElementRatio {
    private static final double UNKNOWN = -1;

    private final StateMatrixElements source;
    private final AntennaFunctions functions;
    private final PolarisedAntenna polarised;
    private final PartonState parent = new PartonState();
    private double parentLeading = UNKNOWN;
    private double parentColour = UNKNOWN;
    private double daughterLeading = UNKNOWN;
    private double daughterColour = UNKNOWN;

    /** For the last branching, by the parent partons' helicities: a times the parent's leading-colour |M|^2. */
    private final double[] terms = new double[4];

    public MatrixElementRatio(StateMatrixElements source, AntennaFunctions functions) {
        this.source = source;
        this.functions = functions;
        polarised = new PolarisedAntenna(functions);
    }

    /** Starts on a parent. If that is the last daughter, its matrix elements are reused. False if it has none. */
    public boolean start(PartonState state, Born born, boolean isLastDaughter) {
        parent.copyFrom(state);
        boolean known = isLastDaughter && daughterLeading != UNKNOWN;
        parentLeading = known ? daughterLeading : source.leadingColour(parent, born);
        parentColour = known ? daughterColour : UNKNOWN;
        forgetDaughter();
        return parentLeading > 0;
    }

    /** Says that the next daughter is not the one that was last seen here. */
    void forgetDaughter() {
        daughterLeading = UNKNOWN;
        daughterColour = UNKNOWN;
    }

    /** How far the leptons' angles suppress the parent: its |M|^2 with the two exchanged, over its own. */
    double leptonSuppression(Born born) {
        double suppression = source.withLeptonsExchanged(parent, born) / parentLeading;
        return suppression > 0 ? suppression : 0;
    }

    /**
     * P at leading colour, with the large-N_c value of C. It tends to one in every singular limit, averaged over the
     * azimuth, so the shower keeps its own colour factors. NaN if a matrix element is missing.
     */
    public double leading(Branching b, PartonState daughter, Born born) {
        if (!(parentLeading > 0)) {
            return Double.NaN;
        }
        daughterLeading = source.leadingColour(daughter, born);
        Invariants v = b.invariants;
        double sum =
                parent.isPolarised() ? sumOverHelicities(b, daughter, born) : functions.at(parent, b) * parentLeading;
        int n = v.kind.change == Change.GLUON_FROM_QUARK ? 2 : 1;
        return daughterLeading * v.sAntenna / (ColourFactors.largeN(v.kind) * n * sum);
    }

    /** P at full colour over P at leading colour, for the last call of {@link #leading}. NaN if it is not known. */
    public double colour(Branching b, PartonState daughter, Born born) {
        if (parentColour == UNKNOWN) {
            parentColour = source.fullColourFactor(parent, born);
        }
        if (Double.isNaN(parentColour)) {
            return Double.NaN;
        }
        daughterColour = source.fullColourFactor(daughter, born);
        double shower = ColourFactors.at(b.invariants, parent.isOctet(b.one), parent.isOctet(b.two));
        double ofParent = parent.isPolarised() ? meanColourFactor(b, born) : parentColour;
        return daughterColour * ColourFactors.largeN(b.kind()) / (ofParent * shower);
    }

    /** Term t has parton 1 flipped if its lower bit is set, and parton 2 if its higher one is. */
    private double sumOverHelicities(Branching b, PartonState daughter, Born born) {
        double sum = 0;
        for (int t = 0; t < terms.length; t++) {
            terms[t] = 0;
            if (canFlip(parent, b, t)) {
                flip(parent, b, t);
                polarised.at(parent, b);
                double antenna = polarised.density(daughter, b);
                if (antenna > 0) {
                    terms[t] = antenna * (t == 0 ? parentLeading : source.leadingColour(parent, born));
                }
                flip(parent, b, t);
            }
            sum += terms[t];
        }
        return sum;
    }

    private double meanColourFactor(Branching b, Born born) {
        double sum = terms[0];
        double weighted = terms[0] * parentColour;
        for (int t = 1; t < terms.length; t++) {
            if (terms[t] > 0) {
                flip(parent, b, t);
                sum += terms[t];
                weighted += terms[t] * source.fullColourFactor(parent, born);
                flip(parent, b, t);
            }
        }
        return weighted / sum;
    }

    /** Whether the parent partons that term t flips have helicities. */
    static boolean canFlip(PartonState parent, Branching b, int t) {
        return (t == 0 || parent.isPolarised())
                && ((t & 1) == 0 || Math.abs(parent.helicity(b.one)) == 1)
                && ((t & 2) == 0 || Math.abs(parent.helicity(b.two)) == 1);
    }

    static void flip(PartonState parent, Branching b, int t) {
        if ((t & 1) != 0) {
            parent.setHelicity(b.one, -parent.helicity(b.one));
        }
        if ((t & 2) != 0) {
            parent.setHelicity(b.two, -parent.helicity(b.two));
        }
    }
}
