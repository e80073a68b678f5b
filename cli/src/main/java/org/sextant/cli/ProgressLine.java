package org.sextant.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.sextant.merging.ProgressListener;

/** Shows the rate and the time left: on one line that is redrawn in a terminal, and now and then in a log. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    private static final double TERMINAL_INTERVAL = 0.2;
    private static final double LOG_INTERVAL = 10;
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier nanoseconds;
    private final long start;
    private double shownAt;
    private boolean lineOpen;

    ProgressLine(PrintWriter err, boolean terminal, LongSupplier nanoseconds) {
        this.err = err;
        this.terminal = terminal;
        this.nanoseconds = nanoseconds;
        start = nanoseconds.getAsLong();
    }

    /** The launcher says whether standard error is a terminal, which Java cannot find out. */
    static boolean onTerminal() {
        return Boolean.getBoolean("sextant.terminal");
    }

    @Override
    public void advanced(long done, long total) {
        double seconds = (nanoseconds.getAsLong() - start) * 1e-9;
        if (done < total && seconds - shownAt < (terminal ? TERMINAL_INTERVAL : LOG_INTERVAL)) {
            return;
        }
        shownAt = seconds;
        double rate = done / seconds;
        String time = done < total ? clock((total - done) / rate) + " left" : "done in " + clock(seconds);
        String text = String.format(
                Locale.ROOT, "%3d%%  %d of %d events, %.0f events/s, %s", 100 * done / total, done, total, rate, time);
        err.print(terminal ? ERASE_LINE + text : text + System.lineSeparator());
        lineOpen = terminal;
        err.flush();
    }

    @Override
    public void close() {
        if (lineOpen) {
            err.println();
            err.flush();
        }
    }

    private static String clock(double seconds) {
        long whole = Math.round(seconds);
        return seconds < 60
                ? String.format(Locale.ROOT, "%.1f s", seconds)
                : String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
    }
}
