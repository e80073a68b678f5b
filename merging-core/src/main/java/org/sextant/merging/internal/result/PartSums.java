package org.sextant.merging.internal.result;

import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** Enters one job's sums in the ledger of a whole merging, as if each of its weights had been multiplied by a share. */
final class PartSums {
    private static final Pattern OF_A_FILE = Pattern.compile("file (\\d{1,6})(.*)");

    /** The power of the weight in each cell, for the rows that repeat a few cells. */
    private static final int[] BIN = {1, 2, 1, 1, 0};

    private static final int[] VARIATION = {1, 2, 1};
    private static final int[] SIGNS = {0, 1, 1, 2};
    private static final int[] HADRONS = {0, 0, 1};

    private PartSums() {}

    /**
     * Adds a job's sums.
     *
     * @param filesBefore the number of files of the jobs that were added earlier
     * @param booking that of the whole
     */
    static void add(Job job, int filesBefore, double share, @Nullable Booking booking, Ledger whole) {
        Booking own = job.facts().booking();
        job.ledger().forEachRow((name, row) -> {
            Matcher file = OF_A_FILE.matcher(name);
            String renamed =
                    file.matches() ? "file " + (Integer.parseInt(file.group(1)) + filesBefore) + file.group(2) : name;
            Sums target = whole.row(renamed, row.size());
            int shift = own != null && booking != null && name.startsWith("histogram weight_size")
                    ? own.weightBinsAbove(booking)
                    : 0;
            if (share == 1 && shift == 0) {
                target.add(row);
                return;
            }
            IntUnaryOperator power = powers(job, name.replaceAll(" \\d+", ""));
            for (int cell = 0; cell < row.size(); cell++) {
                // The first and the last bin take whatever lies beyond them.
                int bin = cell / BIN.length;
                int last = row.size() / BIN.length - 1;
                int moved = bin == 0 || bin == last ? 0 : Math.max(0, Math.min(last, bin + shift)) - bin;
                target.add(
                        cell + (shift == 0 ? 0 : BIN.length * moved),
                        Math.pow(share, power.applyAsInt(cell)) * row.value(cell));
            }
        });
    }

    private static IntUnaryOperator powers(Job job, String kindOfRow) {
        return switch (kindOfRow) {
            case "file", "written" -> cell -> 0;
            case "file jets" -> Tally::powerOfWeight;
            case "file weights" -> repeating(VARIATION);
            case "file shifts" -> cell -> 2;
            case "file signs" -> repeating(SIGNS);
            case HadronTotals.KEY -> repeating(HADRONS);
            default -> {
                if (!kindOfRow.startsWith("histogram ")) {
                    throw new InputException(
                            job.summary(),
                            "its sums '" + kindOfRow + "' cannot be averaged with those of another job",
                            "Give all files of one multiplicity to one job.");
                }
                yield repeating(BIN);
            }
        };
    }

    private static IntUnaryOperator repeating(int[] powers) {
        return cell -> powers[cell % powers.length];
    }
}
