package org.sextant.io.internal.lheout;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.sextant.core.internal.event.Event;

/** Adds up the written weights by process number, for the lines of the init block. */
final class ProcessTotals {
    private static final class Total {
        double sum;
        double squares;
        double largest;
    }

    private final Int2ObjectMap<Total> totals = new Int2ObjectOpenHashMap<>();
    private double sum;
    private double squares;

    void add(int processId, double weight) {
        Total total = totals.computeIfAbsent(processId, (int id) -> new Total());
        total.sum += weight;
        total.squares += weight * weight;
        total.largest = Math.max(total.largest, Math.abs(weight));
        sum += weight;
        squares += weight * weight;
    }

    /** NPRUP. A file with no events has one process. */
    int count() {
        return Math.max(1, totals.size());
    }

    /**
     * A line of XSECUP, XERRUP, XMAXUP and LPRUP for each process. The cross sections add up to the one given, and so
     * do the errors in quadrature.
     *
     * @param weightFactor what the file multiplies each weight by
     */
    String lines(double crossSectionPb, double errorPb, double weightFactor) {
        if (totals.isEmpty()) {
            return line(crossSectionPb, errorPb, 0, Event.ONLY_PROCESS);
        }
        int[] ids = totals.keySet().toIntArray();
        Arrays.sort(ids);
        StringBuilder text = new StringBuilder();
        for (int id : ids) {
            Total total = totals.get(id);
            text.append(line(
                    crossSectionPb * share(total.sum, sum),
                    errorPb * Math.sqrt(share(total.squares, squares)),
                    weightFactor * total.largest,
                    id));
        }
        return text.toString();
    }

    private double share(double part, double whole) {
        return Double.isFinite(part / whole) ? part / whole : 1.0 / totals.size();
    }

    private static String line(double crossSectionPb, double errorPb, double largestWeight, int id) {
        return crossSectionPb + " " + errorPb + " " + largestWeight + " " + id + "\n";
    }
}
