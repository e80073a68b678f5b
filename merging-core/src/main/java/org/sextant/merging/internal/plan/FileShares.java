package org.sextant.merging.internal.plan;

import java.util.Optional;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Shard;

/** Deals a run's files out to its shards. */
public final class FileShares {
    /** Among the settings of a shard's summary, if the shard took whole files. */
    public static final String WHOLE_FILES = "wholeFiles";

    private FileShares() {}

    /** Only a stored scan spares a shard the reading of the other files. */
    public static boolean areWhole(RunSettings settings) {
        return settings.scan().isPresent() && settings.shard().isPresent();
    }

    /**
     * The events of a file that a shard takes; empty if it takes none. Whole files are dealt out in turn. If there are
     * more shards than files, the shards are dealt out to the files instead, and those of one file share its events.
     *
     * @param file from 0
     */
    public static Optional<Shard> of(Shard shard, int file, int files, boolean whole) {
        int turn = shard.index() - 1;
        if (!whole) {
            return Optional.of(shard);
        }
        if (shard.count() <= files) {
            return file % shard.count() == turn ? Optional.of(new Shard(1, 1)) : Optional.empty();
        }
        return turn % files == file
                ? Optional.of(new Shard(turn / files + 1, (shard.count() - file + files - 1) / files))
                : Optional.empty();
    }
}
