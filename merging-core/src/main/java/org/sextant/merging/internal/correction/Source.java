package org.sextant.merging.internal.correction;

import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;
import org.sextant.me.MatrixElements;

/** Hands the shower's states to one implementation of {@link MatrixElements}. Owned by one thread. */
final class Source implements StateMatrixElements {
    private final MatrixElements matrixElements;
    private final boolean builtIn;
    private final double higgsMass;
    private final StatePoint point = new StatePoint();

    Source(MatrixElements matrixElements, boolean builtIn, double higgsMass) {
        this.matrixElements = matrixElements;
        this.builtIn = builtIn;
        this.higgsMass = higgsMass;
    }

    @Override
    public double leadingColour(PartonState state, Born born) {
        return load(state, born) ? matrixElements.leadingColour(point) : Double.NaN;
    }

    @Override
    public double fullColourFactor(PartonState state, Born born) {
        return load(state, born) ? matrixElements.fullColourFactor(point) : Double.NaN;
    }

    @Override
    public double withLeptonsExchanged(PartonState state, Born born) {
        return load(state, born) && point.exchangeChiralLeptons() ? matrixElements.leadingColour(point) : 0;
    }

    /**
     * False if the built-in matrix elements have other diagrams for these particles than the process has: they couple a
     * Higgs boson, and nothing else, to gluons, and exchange no colourless boson between quark lines.
     */
    private boolean load(PartonState state, Born born) {
        point.of(state);
        if (!builtIn) {
            return true;
        }
        if (born.gluonFusion()) {
            point.joinHiggsDecay(higgsMass);
        }
        return born.pieces() == 1 && point.has(Pdg.HIGGS) == born.gluonFusion();
    }
}
