package org.sextant.io.internal.hdf5;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.io.internal.hdf5.Lheh5Table.Column;
import org.sextant.io.internal.header.Cards;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ParameterCard;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.io.internal.header.Provenance;
import org.sextant.io.internal.header.RunCard;

/** Reads the tables of an LHEH5 file that stand for the init block. */
final class Lheh5Header {
    private static final int MOST_PROCESSES = 100_000;

    private final Path name;
    private final Hdf5File file;
    private final Lheh5Table init;
    private final Lheh5Table processes;

    Lheh5Header(Path name, Hdf5File file) {
        this.name = name;
        this.file = file;
        init = new Lheh5Table(
                file,
                "init",
                List.of(
                        "beamA",
                        "beamB",
                        "energyA",
                        "energyB",
                        "PDFgroupA",
                        "PDFgroupB",
                        "PDFsetA",
                        "PDFsetB",
                        "weightingStrategy",
                        "numProcesses"));
        processes =
                new Lheh5Table(file, "procInfo", List.of("procId", "npLO", "npNLO", "xSection", "error", "unitWeight"));
    }

    LheHeader read(List<String> weightNames) {
        Beams beams = new Beams(
                (int) value(init, "beamA", 0),
                (int) value(init, "beamB", 0),
                value(init, "energyA", 0),
                value(init, "energyB", 0));
        String declarations = weightNames.stream()
                .map(weight -> "<weight id=\"" + weight.replaceAll("[\"<>]", "_") + "\"/>")
                .collect(Collectors.joining());
        return new LheHeader(
                beams,
                (int) value(init, "PDFsetA", 0),
                (int) value(init, "PDFsetB", 0),
                (int) value(init, "weightingStrategy", 0),
                processLines(),
                RunCard.parse(""),
                List.of(),
                ParameterCard.parse(""),
                Cards.NONE,
                new Provenance(
                        "LHEH5" + version(),
                        (int) value(init, "numProcesses", 0),
                        file.has("ctevents"),
                        "",
                        declarations));
    }

    private List<ProcessLine> processLines() {
        int count = processes.column("xSection").rows();
        if (count > MOST_PROCESSES) {
            throw damaged("/procInfo lists more processes than the limit of " + MOST_PROCESSES);
        }
        Column crossSections = processes.column("xSection");
        Column errors = processes.column("error");
        Column ids = processes.column("procId");
        List<ProcessLine> lines = new ArrayList<>();
        for (int row = 0; row < count; row++) {
            lines.add(new ProcessLine(value(crossSections, row, "xSection"), value(errors, row, "error"), (int)
                    value(ids, row, "procId")));
        }
        return lines;
    }

    private String version() {
        String path = file.has("version") ? "version" : "init/version";
        if (!file.has(path)) {
            return "";
        }
        Matrix version = file.matrix(path);
        return IntStream.range(0, Math.min(3, version.rows()))
                .mapToObj(row -> Integer.toString((int) version.get(row, 0)))
                .collect(Collectors.joining(".", " ", ""));
    }

    private double value(Lheh5Table table, String column, int row) {
        return value(table.column(column), row, column);
    }

    private double value(Column column, int row, String what) {
        double value = row < column.rows() ? column.at(row) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw damaged("the LHEH5 header has no number for " + what);
        }
        return value;
    }

    private InputException damaged(String cause) {
        return new InputException(name, cause, "Copy or generate the file again.");
    }
}
