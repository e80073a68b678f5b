package org.sextant.cli.internal.cmnd;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings that Pythia would have in force in each subrun: the common ones, changed by those of the subruns up to
 * this one. Of two lines with one key, the later counts.
 */
final class Subruns {
    static final String SUBRUN = "Main:subrun";
    static final String COUNT = "Main:numberOfSubruns";

    private final List<Map<String, Setting>> inForce = new ArrayList<>();
    private final Consumer<String> warn;

    Subruns(List<Setting> settings, Consumer<String> warn) {
        this.warn = warn;
        Map<String, Setting> common = new LinkedHashMap<>();
        SortedMap<Integer, Map<String, Setting>> own = new TreeMap<>();
        Map<String, Setting> section = common;
        Setting count = null;
        for (Setting setting : settings) {
            if (setting.name().equalsIgnoreCase(SUBRUN)) {
                section =
                        setting.count() < 0 ? common : own.computeIfAbsent(setting.count(), n -> new LinkedHashMap<>());
            } else if (setting.name().equalsIgnoreCase(COUNT)) {
                count = setting;
            } else {
                section.put(setting.name(), setting);
            }
        }
        int used = own.size();
        if (count != null && count.count() > 0 && count.count() < used) {
            used = count.count();
            warn.accept(count.place() + ": " + COUNT + " leaves out the last " + (own.size() - used) + " of the "
                    + own.size() + " subruns.");
        }
        for (Map<String, Setting> changes : List.copyOf(own.values()).subList(0, used)) {
            common.putAll(changes);
            inForce.add(Map.copyOf(common));
        }
        if (inForce.isEmpty()) {
            inForce.add(common);
        }
    }

    /** The lines that give a key its value in some subrun, in the subruns' order. */
    List<Setting> all(String key) {
        String name = Setting.nameOf(key);
        return inForce.stream()
                .filter(settings -> settings.containsKey(name))
                .map(settings -> settings.get(name))
                .distinct()
                .toList();
    }

    /** The value of a key in which the subruns must agree, since they become one run. */
    @Nullable
    Setting one(String key) {
        List<Setting> all = all(key);
        if (all.isEmpty()) {
            return null;
        }
        Setting first = all.get(0);
        for (Setting other : all) {
            if (!other.agreesWith(first)) {
                throw other.fault(
                        key + " differs from its value in an earlier subrun, at " + first.place(),
                        "Sextant takes all subruns as one run. Set it once, before the first subrun.");
            }
        }
        if (!inForce.get(0).containsKey(first.name())) {
            warn.accept(first.place() + ": " + key + " is set only in a later subrun, but holds for all files.");
        }
        return first;
    }
}
