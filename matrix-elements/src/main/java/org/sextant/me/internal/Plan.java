package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * The compiled calculation of one {@link Structure}: a tape that leaves a table of amplitudes in the workspace, with a
 * row for each amplitude of the colour basis and a column for each helicity configuration, and the sums over it.
 */
final class Plan {
    /** The sums over colours and helicities of the last run, at g_s = 1, with no average. */
    static final class Sums {
        double full;
        double leading;
    }

    final Tape tape;

    private final double[][] full;
    private final double[][] leading;
    private final int rowLength;
    private final double normalisation;

    Plan(Structure structure) {
        ColourBasis basis = new ColourBasis(structure);
        Helicities helicities = new Helicities(structure);
        Amplitudes amplitudes = new Amplitudes(structure, helicities, basis.amplitudes);
        // Without chiral couplings, a mirrored configuration only repeats its opposite.
        boolean halved = helicities.haveParity() && !structure.boson.couplesToQuarks();
        List<List<Node>> columns = new ArrayList<>();
        for (int configuration : helicities.all()) {
            if (!halved || !helicities.isMirrored(configuration)) {
                List<Node> column = amplitudes.column(configuration);
                if (column.stream().anyMatch(amplitude -> !amplitude.terms.isEmpty())) {
                    columns.add(column);
                }
            }
        }
        List<Node> table = new ArrayList<>();
        for (int row = 0; row < basis.amplitudes.size(); row++) {
            for (List<Node> column : columns) {
                table.add(column.get(row));
            }
        }
        tape = new Tape(table);
        full = basis.full;
        leading = basis.leading;
        rowLength = columns.size() * Slots.COMPLEX;
        // Each power of g comes with 1 / sqrt(2), since the generators are normalised to Tr(T^a T^b) = delta^ab.
        double couplings = Math.pow(0.5, structure.partons() - 2);
        normalisation = (halved ? 2 : 1) * couplings / (Ordering.WEIGHT_UNIT * Ordering.WEIGHT_UNIT);
    }

    /** Runs the tape on the external states in the workspace. */
    void run(double[] w, Kinematics kinematics, Sums into) {
        tape.run(w, kinematics);
        into.full = 0;
        into.leading = 0;
        for (int i = 0; i < full.length; i++) {
            for (int j = 0; j <= i; j++) {
                if (full[i][j] != 0 || leading[i][j] != 0) {
                    double product = (i == j ? 1 : 2) * interference(w, i, j);
                    into.full += full[i][j] * product;
                    into.leading += leading[i][j] * product;
                }
            }
        }
    }

    /** Re(A_i A_j*), summed over helicities, from the table that the last run left. */
    double interference(double[] w, int i, int j) {
        int a = Slots.FIRST_FREE + i * rowLength;
        int b = Slots.FIRST_FREE + j * rowLength;
        double re = 0;
        double im = 0;
        for (int k = 0; k < rowLength; k += Slots.COMPLEX) {
            re += w[a + k] * w[b + k];
            im += w[a + k + 1] * w[b + k + 1];
        }
        return normalisation * (re + im);
    }
}
