package org.sextant.plots;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Series.Bin;

/**
 * Curves and their reference, above the ratio of each to it. The grey band is the reference's error. The y axis is
 * logarithmic if the reference spans more than a factor of 30.
 *
 * @param reference has at least one bin, and only positive values
 * @param curves each has the reference's bins
 */
public record RatioPanel(
        String title, String xTitle, String yTitle, boolean logX, Series reference, List<Series> curves) {
    private static final int TOP_HEIGHT = 290;
    private static final int RATIO_HEIGHT = 150;
    private static final double LOG_SPAN = 30;
    private static final Color BAND = new Color(0xD8D8D8);

    public Figure draw() {
        List<Bin> bins = reference.bins();
        Range range = Range.between(bins.get(0).low(), bins.get(bins.size() - 1).high(), logX);
        return new Figure(title, List.of(values(range), ratios(range)));
    }

    private Panel values(Range range) {
        DoubleSummaryStatistics span =
                reference.bins().stream().mapToDouble(Bin::value).summaryStatistics();
        double most = Stream.concat(Stream.of(reference), curves.stream())
                .flatMap(series -> series.bins().stream())
                .mapToDouble(Bin::value)
                .max()
                .orElseThrow();
        boolean logY = span.getMax() > LOG_SPAN * span.getMin();
        double bottom = logY ? span.getMin() / 2 : 0;
        double top = logY ? most * Math.pow(most / bottom, 0.3) : most * 1.4;
        Panel panel = new Panel(range, TOP_HEIGHT, yTitle, bottom, top, logY).withTitle(title);
        curves.forEach(curve -> panel.steps(curve, false));
        panel.points(reference);
        return panel;
    }

    private Panel ratios(Range range) {
        double reach = reach();
        Panel panel = new Panel(range, RATIO_HEIGHT, "curve / points", 1 - reach, 1 + reach, false).withXAxis(xTitle);
        panel.errorBand(BAND, ratio(reference).bins());
        panel.line(Panel.INK, new double[] {range.left(), range.right()}, new double[] {1, 1});
        for (int n = 0; n < curves.size(); n++) {
            Series ratio = ratio(curves.get(n));
            panel.steps(ratio, false);
            panel.errorBars(ratio, (n + 1.0) / (curves.size() + 1));
        }
        return panel;
    }

    /** A curve over the reference, with the curve's error alone. */
    private Series ratio(Series curve) {
        List<Bin> bins = IntStream.range(0, reference.bins().size())
                .mapToObj(n -> {
                    Bin bin = curve.bins().get(n);
                    double unit = reference.bins().get(n).value();
                    return new Bin(bin.low(), bin.high(), bin.value() / unit, bin.error() / unit);
                })
                .toList();
        return new Series(curve.name(), curve.colour(), bins);
    }

    /** Half the height of the ratio's axis: the least of a few round numbers that shows nine tenths of the ratios. */
    private double reach() {
        double[] offsets = curves.stream()
                .flatMap(curve -> ratio(curve).bins().stream())
                .mapToDouble(bin -> Math.abs(bin.value() - 1))
                .sorted()
                .toArray();
        double needed = offsets.length == 0 ? 0 : offsets[offsets.length * 9 / 10];
        return DoubleStream.of(0.05, 0.1, 0.2, 0.4, 0.6)
                .filter(reach -> reach > needed)
                .findFirst()
                .orElse(1);
    }
}
