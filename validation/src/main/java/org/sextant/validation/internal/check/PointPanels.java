package org.sextant.validation.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sextant.plots.Plots;
import org.sextant.plots.RatioPanel;
import org.sextant.plots.Series;

/** Collects the numbers that an {@link Agreement} judges, to draw a panel for each group of them. */
public final class PointPanels {
    private record Pair(List<Series.Bin> reference, List<Series.Bin> ours) {}

    private final Map<String, Pair> groups = new LinkedHashMap<>();

    /** Adds a number as the next bin of its group. One whose reference is zero has no ratio, and is left out. */
    public void add(Agreement.Point point, double low, double high) {
        if (point.reference() > 0) {
            Pair pair = groups.computeIfAbsent(point.group(), key -> new Pair(new ArrayList<>(), new ArrayList<>()));
            pair.reference.add(new Series.Bin(low, high, point.reference(), point.referenceError()));
            pair.ours.add(new Series.Bin(low, high, point.value(), point.error()));
        }
    }

    /** The panels, whose x titles follow from the groups' names. */
    public List<RatioPanel> panels(
            String subject, String reference, UnaryOperator<String> xTitle, String yTitle, boolean logX) {
        List<RatioPanel> panels = new ArrayList<>();
        groups.forEach((group, pair) -> panels.add(new RatioPanel(
                subject + ": " + group,
                xTitle.apply(group),
                yTitle,
                logX,
                new Series(reference, Plots.BLACK, pair.reference),
                List.of(new Series("Sextant", 0, pair.ours)))));
        return panels;
    }
}
