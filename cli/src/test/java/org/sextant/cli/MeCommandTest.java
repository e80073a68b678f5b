package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.me.internal.point.MadGraphTable;
import org.sextant.me.internal.point.Point;

class MeCommandTest {
    private static final List<MadGraphTable> TABLES = MadGraphTable.allIn(TestFiles.quick("reference/matrix-elements"));

    @TempDir
    Path folder;

    private static MadGraphTable.Row row(String table) {
        return TABLES.stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow()
                .rows()
                .get(0);
    }

    /** An event as MadGraph rounds it, with no colour tags, and with helicities that must be ignored. */
    private static String event(Point p, double alphaS) {
        StringBuilder text = new StringBuilder("<event>\n" + p.size() + " 1 1.0 91.0 0.0075 " + alphaS + "\n");
        for (int i = 0; i < p.size(); i++) {
            text.append(String.format(
                    Locale.ROOT,
                    "%d %d 0 0 0 0 %.10e %.10e %.10e %.10e %.10e 0. 1.%n",
                    p.id(i),
                    i < p.incoming() ? -1 : 1,
                    p.px(i),
                    p.py(i),
                    p.pz(i),
                    p.e(i),
                    p.mass(i)));
        }
        return text + "</event>\n";
    }

    private Path file(String card, String events) throws IOException {
        String header = card.isEmpty() ? "" : "<header>\n<slha>\n" + card + "\n</slha>\n</header>\n";
        return Files.writeString(
                folder.resolve("events.lhe"),
                "<LesHouchesEvents version=\"3.0\">\n" + header
                        + "<init>\n2212 2212 6500 6500 0 0 0 0 3 1\n1 0 1 1\n</init>\n" + events
                        + "</LesHouchesEvents>\n");
    }

    private static double only(Call call) {
        assertEquals(0, call.exitCode(), call.err());
        return Double.parseDouble(call.out());
    }

    @Test
    void roundedEventsWithNoCardReproduceTheTables() throws IOException {
        List<MadGraphTable.Row> rows =
                TABLES.stream().flatMap(table -> table.rows().stream()).toList();
        String events = String.join(
                "", rows.stream().map(row -> event(row.point(), 0.118)).toList());

        Call call = Call.of("me", file("", events));

        assertEquals(0, call.exitCode(), call.err());
        List<String> lines = call.out().lines().toList();
        assertEquals(rows.size(), lines.size());
        for (int n = 0; n < rows.size(); n++) {
            assertEquals(1, Double.parseDouble(lines.get(n)) / rows.get(n).squared(), 1e-8);
        }
    }

    @Test
    void theCouplingIsTheEventsUnlessItIsGiven() throws IOException {
        MadGraphTable.Row row = row("udx_epvegg");
        Path file = file("", event(row.point(), 0.236));

        assertEquals(4, only(Call.of("me", file)) / row.squared(), 1e-7);
        assertEquals(1, only(Call.of("me", file, "--alpha-s", 0.118)) / row.squared(), 1e-8);
    }

    @Test
    void aMissingCouplingIsAFaultOnlyWhereOneIsNeeded() throws IOException {
        MadGraphTable.Row born = row("udx_epve");
        assertEquals(1, only(Call.of("me", file("", event(born.point(), -1)))) / born.squared(), 1e-8);

        Call call = Call.of("me", file("", event(row("udx_epveg").point(), -1)));

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("events.lhe:6: event 1 needs a strong coupling"), call.err());
    }

    @Test
    void optionsComeBeforeTheCardAndTheCardBeforeTheDefaults() throws IOException {
        MadGraphTable.Row row = row("gg_ttxg");
        Path file = file("DECAY 6 10.0", event(row.point(), 0.118));

        assertNotEquals(1, only(Call.of("me", file)) / row.squared(), 1e-7);
        assertEquals(1, only(Call.of("me", file, "--top-width", 0)) / row.squared(), 1e-8);
    }

    @Test
    void resonanceLinesAndColourTagsChangeNothing() {
        SampleText sample = SampleText.of("pp-w", 2).slice(0, 50);
        SampleText bare = sample.inEvents("(?m)^(\\s*\\S+\\s+-?1\\s+\\d+\\s+\\d+)\\s+\\d+\\s+\\d+ ", "$1 0 0 ")
                .inEvents("(?m)^\\s*24\\s+2 ", " 25 2 ");
        assertNotEquals(sample, bare);

        Call call = Call.of("me", sample.writeTo(folder.resolve("a.lhe")));

        assertEquals(
                50,
                call.out()
                        .lines()
                        .mapToDouble(Double::parseDouble)
                        .filter(x -> x > 0)
                        .count());
        assertEquals(call, Call.of("me", bare.writeTo(folder.resolve("b.lhe"))));
    }

    @Test
    void anUncoveredEventKeepsItsLineAndIsNamed() throws IOException {
        String covered = event(row("uux_epem").point(), 0.118);
        String photons = covered.replaceAll("(?m)^-?11 ", "22 ");

        Call call = Call.of("me", file("", covered + photons + covered));

        assertEquals(1, call.exitCode());
        assertEquals(
                List.of(false, true, false),
                call.out().lines().map("NaN"::equals).toList());
        assertTrue(call.err().contains("events.lhe:13: u u~ > a a is not covered"), call.err());
    }

    /** Pure QCD gives the same particles, but that is not this event's matrix element. */
    @Test
    void aBosonThatDecaysToQuarksIsNotCovered() throws IOException {
        String qcd = event(row("ud_udg").point(), 0.118);
        String weak = qcd.replace("<event>\n5 ", "<event>\n6 ")
                .replace("</event>", "23 2 1 2 0 0 0 0 0 100 100 0. 9.\n</event>");

        Call call = Call.of("me", file("", qcd + weak));

        assertEquals(1, call.exitCode());
        assertEquals(List.of(false, true), call.out().lines().map("NaN"::equals).toList());
        assertTrue(call.err().contains("u d > u d g has a W, Z or Higgs boson that decays to partons"), call.err());
    }

    @Test
    void anEventThatDoesNotConserveMomentumIsRefused() throws IOException {
        Point point = new Point(1, 25, 21, 21)
                .set(0, 125, 0, 0, 0)
                .set(1, 0, 0, 0, 60)
                .set(2, 0, 0, 0, -60);

        Call call = Call.of("me", file("", event(point, 0.118)));

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("event 1 does not conserve momentum"), call.err());
    }

    @Test
    void maxEventsCountsEachFile() {
        Call call = Call.of("me", SampleText.path("pp-w", 0), SampleText.path("ee-jets", 1), "--max-events", 300);

        assertEquals(600, call.out().lines().count());
    }

    @Test
    void aClosedOutputIsAFault() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();
        StringWriter err = new StringWriter();
        String[] args = {"me", SampleText.path("pp-w", 1).toString()};

        assertEquals(1, Main.run(args, new PrintWriter(closed), new PrintWriter(err)));
        assertTrue(err.toString().contains("standard output was closed"), err.toString());
    }
}
