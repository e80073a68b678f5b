package org.sextant.core.testing;

import java.util.List;

/** The two copies of the reference values for antenna functions, scales and clusterings. */
public enum KernelTables {
    /** The slice in this repository. */
    SLICE,
    /** All rows. A test that reads them is skipped if they are absent. */
    COMPLETE;

    /** An independent implementation agrees with the tables to 3e-13; the rest is room for rounding near edges. */
    public static final double TOLERANCE = 1e-9;

    public List<TableRow> read(String name) {
        return TableRow.read(
                this == SLICE
                        ? TestFiles.inRepository("shower-core/src/test/resources/kernels/" + name)
                        : TestFiles.shared("reference/kernels/" + name));
    }
}
