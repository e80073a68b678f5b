package org.sextant.validation.internal.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sextant.core.ShowerSettings;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.PointPanels;
import org.sextant.validation.internal.check.Verdict;

/** Compares the Sudakov exponent of each kind of branching, for fixed states, with a direct integration. */
public final class RatesCheck implements Check {
    private static final String TABLE = "reference/rates/rates.tsv";
    private static final double ALLOWANCE = 0.01;

    /** The branchings to count of the rarest kind in an interval, for an error within the allowance. */
    private static final double BRANCHINGS = 11_000;

    private static final double LEAST_SHOWERS = 50_000;

    /** An exponent of NaN marks a kind that occurs, but for which the table has no number. */
    private record Row(
            String state, String shower, String kind, double low, double high, double exponent, double error) {
        static Row parse(String line) {
            String[] cells = line.split("\t", -1);
            return new Row(
                    cells[0],
                    cells[1],
                    cells[2],
                    Double.parseDouble(cells[3]),
                    Double.parseDouble(cells[4]),
                    cells[5].equals("nan") ? Double.NaN : Double.parseDouble(cells[5]),
                    Double.parseDouble(cells[6]));
        }
    }

    @Override
    public String name() {
        return "rates";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        if (!context.has(TABLE)) {
            report.accept(Verdict.skipped("all states", "needs " + context.file(TABLE)));
            return;
        }
        TextFiles.lines(context.file(TABLE)).stream()
                .skip(1)
                .map(Row::parse)
                .collect(Collectors.groupingBy(
                        row -> row.state + " " + row.shower, LinkedHashMap::new, Collectors.toList()))
                .forEach((subject, rows) -> context.compare(subject, report, () -> compare(context, subject, rows)));
    }

    private static Verdict compare(Context context, String subject, List<Row> rows) {
        Path file = context.file("reference/rates/states/" + rows.get(0).state + ".lhe");
        RunSettings settings = context.settings()
                .withProcess(processIn(file))
                .withShower(
                        ShowerSettings.defaults().withGlobal(rows.get(0).shower.equals("global")));
        RunPlan plan = Planner.plan(Mode.SHOWER, List.of(file), settings);
        Map<Double, List<Row>> intervals =
                rows.stream().collect(Collectors.groupingBy(Row::low, LinkedHashMap::new, Collectors.toList()));
        Agreement agreement = new Agreement();
        PointPanels figure = new PointPanels();
        long exceeded = 0;
        int stream = 0;
        for (List<Row> interval : intervals.values()) {
            Row first = interval.get(0);
            double rarest = interval.stream()
                    .mapToDouble(Row::exponent)
                    .filter(Double::isFinite)
                    .min()
                    .orElseThrow();
            int showers = context.scaled(Math.max(LEAST_SHOWERS, BRANCHINGS / rarest));
            BranchingCounts counts = BranchingCounts.measure(plan, first.low, first.high, showers, stream++);
            exceeded += counts.overestimatesExceeded();
            List<Row> expected = new ArrayList<>(interval);
            for (String kind : counts.byKind().keySet()) {
                if (interval.stream().noneMatch(row -> row.kind.equals(kind))) {
                    expected.add(new Row(first.state, first.shower, kind, first.low, first.high, 0, 0));
                }
            }
            expected.removeIf(row -> Double.isNaN(row.exponent));
            for (Row row : expected) {
                long count = counts.byKind().getOrDefault(row.kind, 0L);
                Agreement.Point point = new Agreement.Point(
                        row.kind,
                        "from " + row.low + " to " + row.high + " GeV",
                        (double) count / showers,
                        Math.sqrt((double) Math.max(1, count)) / showers,
                        row.exponent,
                        row.error,
                        ALLOWANCE);
                agreement.add(point);
                figure.add(point, row.low > 0 ? row.low : row.high / 2, row.high);
            }
        }
        context.drawRatios(
                "rates-" + subject,
                3,
                () -> figure.panels(
                        subject,
                        "direct integration",
                        kind -> "pT [GeV] (the lowest interval starts at the cut-off)",
                        "Sudakov exponent of the interval",
                        true));
        return agreement.verdict(subject, "", exceeded);
    }

    private static String processIn(Path file) {
        String key = "process:";
        return TextFiles.lines(file).stream()
                .filter(line -> line.startsWith(key))
                .map(line -> line.substring(key.length()))
                .findFirst()
                .orElse("");
    }
}
