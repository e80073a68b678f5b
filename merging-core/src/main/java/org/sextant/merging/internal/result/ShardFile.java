package org.sextant.merging.internal.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.plan.FileShares;
import org.sextant.merging.internal.plan.PartChoice;
import org.sextant.merging.internal.sums.Ledger;

/** The summary of one shard: an ordinary summary of its own events, with the exact sums under {@code shard}. */
record ShardFile(Shard shard, RunFacts facts, Ledger ledger) {
    static final String KEY = "shard";

    /** Raised when a key under {@code shard} or a cell of the sums changes its meaning or its place. */
    static final int VERSION = 1;

    private static final int MOST_JETS = 1000;
    private static final String RUN_AGAIN = "Run that shard again, with --shard I/N and --summary.";

    static JsonObject toJson(Shard shard, RunFacts facts, Ledger ledger) {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", VERSION);
        json.addProperty("index", shard.index());
        json.addProperty("count", shard.count());
        facts.addTo(json);
        json.add("sums", ledger.toJson());
        return json;
    }

    static ShardFile read(Path file) {
        JsonElement json = parse(file);
        if (!json.isJsonObject() || !json.getAsJsonObject().has(KEY)) {
            throw new InputException(
                    file,
                    "this is not the summary of a shard",
                    "Give only summaries of runs with --shard I/N or --part.");
        }
        try {
            return fromJson(file, json.getAsJsonObject());
        } catch (JsonParseException | IllegalArgumentException e) {
            throw new InputException(file, "the summary is damaged: " + e.getMessage(), RUN_AGAIN);
        } catch (IllegalStateException | UnsupportedOperationException e) {
            throw new InputException(file, "the summary is damaged: a value is of the wrong kind", RUN_AGAIN);
        }
    }

    /** What all shards of a run have in common, by the name under which a user would look for it. */
    Map<String, String> identity() {
        Map<String, String> identity = identityOfSettings(facts);
        identity.put("number of shards", Integer.toString(shard.count()));
        identity.put("number of files", Integer.toString(facts.files().size()));
        for (int i = 0; i < facts.files().size(); i++) {
            RunFacts.Input input = facts.files().get(i);
            String file = " of input file " + (i + 1);
            identity.put("number of events" + file, Long.toString(input.events()));
            identity.put("cross section" + file, input.crossSectionPb() + " +- " + input.errorPb());
            identity.put("checksum" + file, facts.checksums().get(i));
        }
        // After the files, since other files give another seed unless one is given.
        identity.put("seed", Long.toString(facts.seed()));
        return identity;
    }

    /** The same without what depends on the files or the seed. */
    static Map<String, String> identityOfSettings(RunFacts facts) {
        Map<String, String> identity = new LinkedHashMap<>();
        identity.put("version", facts.version());
        identity.put("command", facts.command());
        flatten("setting ", facts.settings(), identity);
        identity.put("highest multiplicity", Integer.toString(facts.highestJets()));
        for (int k = 0; k < facts.weightNames().size(); k++) {
            identity.put("weight " + k, facts.weightNames().get(k));
        }
        Booking booking = facts.booking();
        identity.put("choice of histograms (--histograms or --report)", booking == null ? "off" : "on");
        if (booking != null) {
            flatten("histogram setting ", booking.toJson(), identity);
        }
        return identity;
    }

    private static void flatten(String prefix, JsonObject json, Map<String, String> into) {
        json.asMap().forEach((key, value) -> {
            if (value.isJsonObject()) {
                flatten(prefix + key + ".", value.getAsJsonObject(), into);
            } else {
                into.put(prefix + key, value.toString());
            }
        });
    }

    private static JsonElement parse(Path file) {
        try (Reader text = new InputStreamReader(Files.newInputStream(file), StandardCharsets.UTF_8)) {
            return JsonParser.parseReader(text);
        } catch (JsonSyntaxException e) {
            throw new InputException(
                    file, "this is not JSON, or it is cut short", "Give the files that the shards' --summary wrote.");
        } catch (JsonIOException e) {
            throw unreadable(file, e.getCause() instanceof IOException cause ? cause : new IOException(e));
        } catch (IOException e) {
            throw unreadable(file, e);
        }
    }

    private static InputException unreadable(Path file, IOException fault) {
        return new InputException(
                file,
                "cannot be read: " + IoFaults.reason(fault),
                "Check the path. A shard writes its summary only when it has finished.");
    }

    private static ShardFile fromJson(Path file, JsonObject summary) {
        JsonObject json = Json.get(summary, KEY).getAsJsonObject();
        int version = Json.get(json, "formatVersion").getAsInt();
        if (version != VERSION) {
            throw new InputException(
                    file,
                    "the shard's sums have format " + version + ", and this Sextant reads format " + VERSION,
                    "Combine the shards with the version of Sextant that ran them.");
        }
        RunFacts facts = RunFacts.fromJson(summary, json);
        require(facts.highestJets() >= 0 && facts.highestJets() < MOST_JETS, "highestJets is out of range");
        require(!facts.weightNames().isEmpty(), "it names no weight");
        require(facts.checksums().size() == facts.files().size(), "its files and their checksums do not match");
        Shard shard = shard(json);
        if (facts.isPart()) {
            JsonObject part = Json.get(facts.settings(), PartChoice.KEY).getAsJsonObject();
            int jets = Json.get(part, "jets").getAsInt();
            require(jets >= 0 && jets <= facts.highestJets() && !facts.files().isEmpty(), "its part is out of range");
            require(
                    Json.get(part, "process").isJsonPrimitive()
                            && Json.get(part, "cards").isJsonPrimitive(),
                    "its part is not described");
        }
        Ledger ledger = Ledger.fromJson(Json.get(json, "sums").getAsJsonObject());
        Summary own = new Summary(facts, ledger, shard);
        long due = 0;
        for (int i = 0; i < facts.files().size(); i++) {
            long events = facts.files().get(i).events();
            due += FileShares.of(
                            shard, i, facts.files().size(), facts.settings().has(FileShares.WHOLE_FILES))
                    .map(share -> facts.passes() * share.shareOf(events))
                    .orElse(0L);
        }
        boolean stoppedEarly = facts.settings().has("events") && own.eventsTaken() < due;
        require(
                stoppedEarly || own.eventsTaken() == due,
                "it counts " + own.eventsTaken() + " of the shard's " + due + " events");
        require(
                own.crossSectionPb() == Json.get(summary, "crossSectionPb").getAsDouble()
                        && own.warnings().size()
                                == Json.list(summary, "warnings", line -> line).size(),
                "its sums do not give its results");
        own.histograms()
                .ifPresent(histograms -> require(
                        histograms.families().stream()
                                .allMatch(family -> family.nominal().totalEntries()
                                        == histograms.counter(0).totalEntries()),
                        "its histograms do not hold all its events"));
        return new ShardFile(shard, facts, ledger);
    }

    private static Shard shard(JsonObject json) {
        int index = Json.get(json, "index").getAsInt();
        int count = Json.get(json, "count").getAsInt();
        try {
            return new Shard(index, count);
        } catch (InputException e) {
            throw new JsonParseException("there is no shard " + index + "/" + count, e);
        }
    }

    private static void require(boolean sound, String fault) {
        if (!sound) {
            throw new JsonParseException(fault);
        }
    }
}
