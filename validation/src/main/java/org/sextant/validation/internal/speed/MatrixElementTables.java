package org.sextant.validation.internal.speed;

import java.util.function.Consumer;
import org.sextant.me.internal.BerendsGiele;
import org.sextant.me.internal.point.MadGraphTable;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** Compares the built-in matrix elements with MadGraph's, at every point of every reference table. */
public final class MatrixElementTables implements Check {
    private static final String FOLDER = "reference/matrix-elements";
    private static final double TOLERANCE = 1e-8;

    @Override
    public String name() {
        return "matrix-elements";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        if (!context.has(FOLDER)) {
            report.accept(Verdict.skipped("MadGraph's tables", "needs " + context.file(FOLDER)));
            return;
        }
        BerendsGiele engine = new BerendsGiele(MadGraphTable.PARAMETERS);
        for (MadGraphTable table : MadGraphTable.allIn(context.file(FOLDER))) {
            context.compare(table.name(), report, () -> compare(table, engine));
        }
    }

    private static Verdict compare(MadGraphTable table, BerendsGiele engine) {
        double worst = 0;
        for (MadGraphTable.Row row : table.rows()) {
            worst = Math.max(worst, Math.abs(engine.squared(row.point(), MadGraphTable.ALPHA_S) / row.squared() - 1));
        }
        return Verdict.of(
                table.name(),
                worst <= TOLERANCE,
                "worst relative deviation %.1e in %d points",
                worst,
                table.rows().size());
    }
}
