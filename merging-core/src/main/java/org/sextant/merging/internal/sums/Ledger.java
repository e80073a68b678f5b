package org.sextant.merging.internal.sums;

import com.google.gson.JsonObject;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/**
 * Everything that some events add up to, as named rows of exact sums. A run's ledger is the sum of its batches', a
 * shard stores its own, and those of all shards add up to the run's, bit for bit. Owned by one thread at a time.
 */
public final class Ledger {
    private final Map<String, Sums> rows = new TreeMap<>();

    private long groups;
    private boolean inGroup;

    /** Reads what {@link #toJson} wrote; anything else ends in a runtime exception. */
    public static Ledger fromJson(JsonObject json) {
        Ledger ledger = new Ledger();
        json.asMap().forEach((name, row) -> ledger.rows.put(name, Sums.fromJson(row.getAsJsonArray())));
        return ledger;
    }

    /** The row of this name, which starts as zeros. Look it up once for many events. */
    public Sums row(String name, int size) {
        Sums row = rows.computeIfAbsent(name, absent -> new Sums(size));
        if (row.size() != size) {
            throw new IllegalArgumentException(name + " has " + row.size() + " sums where " + size + " belong");
        }
        return row;
    }

    /**
     * Says whether the entries that follow, up to the next call, are the correlated contributions of one event. A
     * histogram then adds those in one bin before it squares them.
     */
    public void startEvent(boolean isGroup) {
        inGroup = isGroup;
        groups++;
    }

    /** A number for the present group of entries, or 0 if they are independent. */
    public long group() {
        return inGroup ? groups : 0;
    }

    public void add(Ledger other) {
        other.rows.forEach((name, row) -> row(name, row.size()).add(row));
    }

    /** Visits the rows in the order of their names. */
    public void forEachRow(BiConsumer<String, Sums> visitor) {
        rows.forEach(visitor);
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        rows.forEach((name, row) -> json.add(name, row.toJson()));
        return json;
    }
}
