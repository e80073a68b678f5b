package org.sextant.merging.internal.sums;

import com.google.gson.JsonArray;
import org.jspecify.annotations.Nullable;

/** A row of exact sums, such as a histogram's bins. A cell takes memory only once something is added to it. */
public final class Sums {
    private final @Nullable ExactSum[] cells;

    public Sums(int size) {
        cells = new ExactSum[size];
    }

    static Sums fromJson(JsonArray json) {
        Sums sums = new Sums(json.size());
        for (int i = 0; i < json.size(); i++) {
            sums.cells[i] = ExactSum.parse(json.get(i).getAsString());
        }
        return sums;
    }

    public int size() {
        return cells.length;
    }

    public void add(int i, double term) {
        if (term != 0) {
            cell(i).add(term);
        }
    }

    /** Adds a row of the same size, cell by cell. */
    public void add(Sums other) {
        if (other.size() != size()) {
            throw new IllegalArgumentException("a row has " + other.size() + " sums where " + size() + " belong");
        }
        for (int i = 0; i < cells.length; i++) {
            ExactSum cell = other.cells[i];
            if (cell != null) {
                cell(i).add(cell);
            }
        }
    }

    public double value(int i) {
        ExactSum cell = cells[i];
        return cell == null ? 0 : cell.value();
    }

    JsonArray toJson() {
        JsonArray json = new JsonArray();
        for (ExactSum cell : cells) {
            json.add(cell == null ? "0" : cell.toString());
        }
        return json;
    }

    private ExactSum cell(int i) {
        ExactSum cell = cells[i];
        if (cell == null) {
            cell = new ExactSum();
            cells[i] = cell;
        }
        return cell;
    }
}
