package org.sextant.core.internal.pdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sextant.core.internal.event.Pdg;

/** Reads a member in LHAPDF's format {@code lhagrid1}: a YAML header, then subgrids, each closed by {@code ---}. */
final class MemberFile {
    private static final int MIN_X_KNOTS = 4;
    private static final int MIN_Q_KNOTS = 2;

    /** The relative rounding allowed between the Q at which one subgrid ends and that at which the next starts. */
    private static final double SEAM_TOLERANCE = 1e-5;

    /** Far above any real set; it keeps a damaged line of knots from exhausting the memory. */
    private static final long MAX_VALUES = 20_000_000;

    private final TextFile file;
    private final List<Subgrid> subgrids = new ArrayList<>();

    MemberFile(Path path) {
        file = new TextFile(path);
    }

    /** Reads the header. Call this first. */
    Metadata readHeader() {
        do {
            if (!file.next()) {
                throw file.truncated("the file ends before the '---' that closes its header");
            }
        } while (!file.atSeparator());
        return Metadata.parse(file.path(), file.textSoFar());
    }

    /** Reads the rest of the file. */
    List<Subgrid> readSubgrids() {
        while (file.next()) {
            subgrids.add(readSubgrid());
        }
        if (subgrids.isEmpty()) {
            throw file.truncated("the file ends after its header");
        }
        return subgrids;
    }

    private Subgrid readSubgrid() {
        double[] x = readX();
        advanceTo("the Q knots");
        double[] q2 = readQ2();
        advanceTo("the list of flavours");
        int[] ids = readIds();
        if ((long) x.length * q2.length * ids.length > MAX_VALUES) {
            throw file.damaged("the subgrid declares more than " + MAX_VALUES + " values");
        }
        double[] xf = readValues(x.length * q2.length, ids.length);
        advanceTo("the '---' that closes the subgrid");
        if (!file.atSeparator()) {
            throw file.damaged("expected '---' after the " + x.length * q2.length + " rows of the subgrid");
        }
        return new Subgrid(x, q2, ids, xf);
    }

    private double[] readX() {
        double[] x = readKnots("x", MIN_X_KNOTS);
        if (x[x.length - 1] > 1) {
            throw file.damaged("the x knots go beyond 1");
        }
        if (!subgrids.isEmpty() && !Arrays.equals(x, subgrids.get(0).x)) {
            throw file.damaged("the x knots differ from those of the first subgrid");
        }
        return x;
    }

    private double[] readQ2() {
        double[] q = readKnots("Q", MIN_Q_KNOTS);
        if (!subgrids.isEmpty()) {
            double[] below = subgrids.get(subgrids.size() - 1).q2;
            double seam = Math.sqrt(below[below.length - 1]);
            if (Math.abs(q[0] / seam - 1) > SEAM_TOLERANCE) {
                throw file.damaged("the subgrid starts at Q = " + q[0] + " but the one before ends at " + seam);
            }
        }
        double[] q2 = new double[q.length];
        for (int i = 0; i < q.length; i++) {
            q2[i] = q[i] * q[i];
        }
        return q2;
    }

    private double[] readKnots(String variable, int minimum) {
        double[] knots = file.numbers();
        if (knots.length < minimum) {
            throw file.damaged("expected at least " + minimum + " " + variable + " knots but found " + knots.length);
        }
        double previous = 0;
        for (double knot : knots) {
            if (knot <= previous) {
                throw file.damaged("the " + variable + " knots are not positive and ascending at " + knot);
            }
            previous = knot;
        }
        return knots;
    }

    private int[] readIds() {
        double[] codes = file.numbers();
        int[] ids = new int[codes.length];
        for (int i = 0; i < ids.length; i++) {
            if (codes[i] != (int) codes[i]) {
                throw file.damaged("expected PDG codes but found " + codes[i]);
            }
            ids[i] = codes[i] == 0 ? Pdg.GLUON : (int) codes[i];
            for (int j = 0; j < i; j++) {
                if (ids[j] == ids[i]) {
                    throw file.damaged("flavour " + ids[i] + " is listed twice");
                }
            }
        }
        if (!subgrids.isEmpty() && !Arrays.equals(ids, subgrids.get(0).ids)) {
            throw file.damaged("the flavours differ from those of the first subgrid");
        }
        return ids;
    }

    private double[] readValues(int rows, int columns) {
        double[] xf = new double[rows * columns];
        for (int row = 0; row < rows; row++) {
            if (!file.next()) {
                throw file.truncated("the file ends after " + row + " of the subgrid's " + rows + " rows");
            }
            if (file.atSeparator()) {
                throw file.damaged("the subgrid ends after " + row + " of its " + rows + " rows");
            }
            file.numbersInto(xf, row * columns, columns);
        }
        return xf;
    }

    private void advanceTo(String expected) {
        if (!file.next()) {
            throw file.truncated("the file ends before " + expected);
        }
    }
}
