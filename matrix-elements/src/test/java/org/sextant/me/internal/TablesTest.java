package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.testing.TestFiles;
import org.sextant.me.internal.point.MadGraphTable;
import org.sextant.me.internal.point.Point;

/** The comparison with MadGraph's tables. */
class TablesTest {
    private static final double TOLERANCE = 1e-8;
    private static final int TABLES = 34;

    private final BerendsGiele engine = new BerendsGiele(MadGraphTable.PARAMETERS);

    @Test
    void onePointOfEachTableAgrees() {
        compareAll(TestFiles.quick("reference/matrix-elements"));
    }

    @Test
    void everyPointAgrees() {
        compareAll(TestFiles.shared("reference/matrix-elements"));
    }

    private void compareAll(Path folder) {
        List<MadGraphTable> tables = MadGraphTable.allIn(folder);
        assertEquals(TABLES, tables.size());
        for (MadGraphTable table : tables) {
            table.rows().forEach(row -> compare(table, row));
        }
    }

    private void compare(MadGraphTable table, MadGraphTable.Row row) {
        Point point = row.point();
        assertEquals(1, engine.squared(point, MadGraphTable.ALPHA_S) / row.squared(), TOLERANCE, table.name());

        // From the interface's normalisation, with eight colours for an incoming gluon, to MadGraph's.
        double toTable = Math.pow(4 * Math.PI * MadGraphTable.ALPHA_S, engine.powerOfAlphaS(point))
                / (number(table, "average_factor") * number(table, "symmetry_factor"));
        double leadingColours = 1;
        double colours = 1;
        for (int i = 0; i < point.incoming(); i++) {
            leadingColours *= point.id(i) == Pdg.GLUON ? 9 : Math.abs(point.id(i)) <= Pdg.TOP ? 3 : 1;
            colours *= point.id(i) == Pdg.GLUON ? 8 : Math.abs(point.id(i)) <= Pdg.TOP ? 3 : 1;
        }
        double leading = Points.sumOverFlows(point, engine);
        double full = leading * engine.fullColourFactor(point);
        assertEquals(1, full * colours * toTable / row.squared(), TOLERANCE, table.name());

        long gluons = IntStream.range(0, point.size())
                .filter(i -> point.id(i) == Pdg.GLUON)
                .count();
        long lines = IntStream.range(0, point.size())
                        .filter(i -> Math.abs(point.id(i)) <= Pdg.TOP)
                        .count()
                / 2;
        // MadGraph's generators have Tr(T^a T^b) = 1/2, so its amplitudes are larger by sqrt(2) for each gluon.
        double squares = lines < 2 ? leading * leadingColours / Math.pow(3, gluons + lines) : sumOfSquares(point);
        double diagonal = squares * Math.pow(2, gluons) * number(table, "colour_diagonal") * toTable;
        assertEquals(1, diagonal / row.diagonal(), TOLERANCE, table.name());
    }

    /** With two quark lines, MadGraph's amplitudes hold the 1/N terms: they are the first half of the plan's rows. */
    private static double sumOfSquares(Point point) {
        OpenEngine open = new OpenEngine(point);
        open.run();
        return IntStream.range(0, Flow.allOf(open.legs.structure).size())
                .mapToDouble(flow -> open.plan.interference(open.workspace, flow, flow))
                .sum();
    }

    private static double number(MadGraphTable table, String key) {
        String[] fraction = (table.header().get(key) + "/1").split("/");
        return Double.parseDouble(fraction[0]) / Double.parseDouble(fraction[1]);
    }
}
