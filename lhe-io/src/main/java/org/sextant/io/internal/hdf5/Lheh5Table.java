package org.sextant.io.internal.hdf5;

import java.util.List;

/** A table of an LHEH5 file: a group with a dataset for each column or, from version 2 on, one dataset. */
record Lheh5Table(Hdf5File file, String path, List<String> standardColumns) {
    /** One column. A table that is a single row may be stored in one dimension, and then lies on its side. */
    record Column(Matrix matrix, int index, boolean onItsSide) {
        int rows() {
            if (onItsSide) {
                return index < matrix.rows() ? 1 : 0;
            }
            return index < matrix.columns() ? matrix.rows() : 0;
        }

        double at(int row) {
            return onItsSide ? matrix.get(index, 0) : matrix.get(row, index);
        }
    }

    /** The names of the columns of a single dataset, which Sherpa keeps under the dataset's own name. */
    List<String> statedColumns() {
        List<String> names = file.strings(path, "properties");
        return names.isEmpty() ? file.strings(path, path) : names;
    }

    Column column(String name) {
        if (file.isGroup(path)) {
            return new Column(file.matrix(path + "/" + name), 0, false);
        }
        Matrix matrix = file.matrix(path);
        int stated = statedColumns().indexOf(name);
        return new Column(matrix, stated >= 0 ? stated : standardColumns.indexOf(name), matrix.columns() == 1);
    }

    /** The number of columns of a single dataset; the standard ones for a group. */
    int width() {
        return file.isGroup(path) ? standardColumns.size() : file.matrix(path).columns();
    }
}
