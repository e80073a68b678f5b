package org.sextant.merging.internal.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;

/** Tells what some inspected files hold, and how they would be merged: together if they can be, else each alone. */
public final class InspectionReport {
    /** One file, with what {@code merge} and {@code shower} would do with it. */
    record Entry(Inspection file, Prospect merge, Prospect shower) {}

    private final List<Entry> entries = new ArrayList<>();

    /** Null for a single file. */
    private final @Nullable Prospect together;

    public InspectionReport(List<Inspection> files, RunSettings settings) {
        together = files.size() > 1 ? Prospect.of(Mode.MERGE, files, settings) : null;
        for (Inspection file : files) {
            entries.add(new Entry(
                    file,
                    together instanceof Prospect.Planned ? together : Prospect.of(Mode.MERGE, List.of(file), settings),
                    Prospect.of(Mode.SHOWER, List.of(file), settings)));
        }
    }

    /** One line for each file. */
    public void writeJson(Consumer<String> out) {
        entries.forEach(entry -> out.accept(ReportJson.of(entry)));
    }

    public void writeText(Consumer<String> out) {
        ReportText text = new ReportText(out);
        entries.forEach(entry -> text.file(entry, together instanceof Prospect.Planned));
        if (together != null) {
            text.together(
                    together,
                    entries.stream()
                            .flatMap(entry -> entry.file().warnings().stream())
                            .toList());
        }
    }
}
