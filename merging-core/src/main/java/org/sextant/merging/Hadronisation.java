package org.sextant.merging;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * How Pythia 8.3 is to turn a run's showered events into whole ones, with an underlying event, photons off leptons,
 * decays and hadrons. Pass it to {@link RunSettings#withHadronisation}. Immutable.
 */
public final class Hadronisation {
    private static final Hadronisation DEFAULTS = new Hadronisation(null, List.of(), false, Duration.ofSeconds(60));

    /**
     * One line of a Pythia settings file.
     *
     * @param line such as {@code PartonLevel:MPI = off}
     * @param origin where the user wrote it, for the message if it is rejected
     */
    public record PythiaLine(String line, String origin) {}

    private final @Nullable Path pythia;
    private final List<PythiaLine> settings;
    private final boolean shortRecord;
    private final Duration timeout;

    private Hadronisation(@Nullable Path pythia, List<PythiaLine> settings, boolean shortRecord, Duration timeout) {
        this.pythia = pythia;
        this.settings = settings;
        this.shortRecord = shortRecord;
        this.timeout = timeout;
    }

    /** The Pythia whose {@code pythia8-config} is on the {@code PATH}, Sextant's settings, and the full record. */
    public static Hadronisation defaults() {
        return DEFAULTS;
    }

    /** Takes the Pythia that is installed in this folder, which holds {@code bin/pythia8-config}. */
    public Hadronisation withPythia(Path folder) {
        return new Hadronisation(folder, settings, shortRecord, timeout);
    }

    /** Adds one of Pythia's settings, such as {@code PartonLevel:MPI = off}. A later one overrules an earlier. */
    public Hadronisation withSetting(String line) {
        return withSetting(line, "pythia-set");
    }

    /** The same, with the place where the user wrote it, such as a file and line. */
    public Hadronisation withSetting(String line, String origin) {
        // Pythia takes a line that starts otherwise for a comment, and reads no further than its first line break.
        if (!line.strip().matches("[A-Za-z0-9][^=\\p{Cntrl}]*=[\\t\\P{Cntrl}]*\\S")) {
            throw new InputException(
                    origin + ": '" + line.replaceAll("\\p{C}", "?") + "' is not a setting of Pythia's",
                    "Give KEY=VALUE on one line, such as PartonLevel:MPI=off.");
        }
        List<PythiaLine> more = Stream.concat(settings.stream(), Stream.of(new PythiaLine(line.strip(), origin)))
                .toList();
        return new Hadronisation(pythia, more, shortRecord, timeout);
    }

    /**
     * Whether the output keeps only the beams, the hard process, the final particles and the decayed particles that
     * analyses ask for. By default it has all that Pythia made.
     */
    public Hadronisation withShortRecord(boolean isShort) {
        return new Hadronisation(pythia, settings, isShort, timeout);
    }

    /** How long Pythia may take over one event before the run ends with it named as stuck. By default, a minute. */
    public Hadronisation withTimeout(Duration limit) {
        if (limit.compareTo(Duration.ofSeconds(1)) < 0) {
            throw new InputException("pythia-timeout cannot be " + limit.toSeconds(), "Give 1 second or more.");
        }
        return new Hadronisation(pythia, settings, shortRecord, limit);
    }

    /** See {@link #withPythia}. */
    public Optional<Path> pythia() {
        return Optional.ofNullable(pythia);
    }

    /** See {@link #withSetting(String)}. */
    public List<PythiaLine> settings() {
        return settings;
    }

    /** See {@link #withShortRecord}. */
    public boolean isShortRecord() {
        return shortRecord;
    }

    /** See {@link #withTimeout}. */
    public Duration timeout() {
        return timeout;
    }
}
