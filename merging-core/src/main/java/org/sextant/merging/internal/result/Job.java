package org.sextant.merging.internal.result;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.sextant.merging.internal.plan.PartChoice;
import org.sextant.merging.internal.sums.Ledger;

/**
 * The shards of one run, added up. Most runs have one.
 *
 * @param summary the file of its first shard, by which messages name it
 */
record Job(Path summary, RunFacts facts, Ledger ledger) {
    /** What a run of one multiplicity says of itself. */
    JsonObject part() {
        return Json.get(facts.settings(), PartChoice.KEY).getAsJsonObject();
    }

    int jets() {
        return Json.get(part(), "jets").getAsInt();
    }

    /** The different input events that it took. */
    long events() {
        return Math.min(
                new Summary(facts, ledger, null).eventsTaken(),
                facts.files().stream().mapToLong(RunFacts.Input::events).sum());
    }

    @Override
    public String toString() {
        return summary.toString();
    }
}
