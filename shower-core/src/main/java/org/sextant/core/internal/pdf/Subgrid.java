package org.sextant.core.internal.pdf;

/** Tabulated xf over a range of scales in which it is smooth. The arrays are not copied and must not be changed. */
final class Subgrid {
    final double[] x;
    final double[] q2;

    /** The PDG code of each column. */
    final int[] ids;

    /** The values, with x varying slowest and the column fastest. */
    final double[] xf;

    Subgrid(double[] x, double[] q2, int[] ids, double[] xf) {
        this.x = x;
        this.q2 = q2;
        this.ids = ids;
        this.xf = xf;
    }

    int place(int ix, int iq, int column) {
        return (ix * q2.length + iq) * ids.length + column;
    }
}
