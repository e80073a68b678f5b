package org.sextant.cli.internal.report;

import java.util.Locale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.function.IntToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.merging.internal.histogram.Axis;

/** One pair of axes over some bins of a histogram. Values beyond the y axis are drawn at its end. */
final class Panel {
    static final int WIDTH = 420;
    static final Color INK = new Color(0x1c2330);

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color UNSEEN = new Color(0, 0, 0, 0);
    private static final int Y_AXIS_WIDTH = 62;

    /** The bins from first to last. */
    record Range(Axis axis, int first, int last) {}

    private final XYChart chart;
    private final Range range;
    private final double bottom;
    private final double top;

    Panel(Range range, int height, String yLabel, double bottom, double top, boolean logarithmic) {
        this.range = range;
        this.bottom = bottom;
        this.top = top;
        chart = new XYChart(WIDTH, height);
        chart.setYAxisTitle(yLabel);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(Color.WHITE)
                .setChartFontColor(INK)
                .setChartPadding(6)
                .setChartTitleFont(FONT.deriveFont(Font.BOLD, 13))
                .setChartTitleVisible(false)
                .setPlotContentSize(1)
                .setPlotBorderColor(Color.GRAY)
                .setLegendFont(FONT.deriveFont(11f))
                .setLegendPosition(Styler.LegendPosition.InsideN).setLegendLayout(Styler.LegendLayout.Horizontal)
                .setLegendBorderColor(UNSEEN)
                .setLegendBackgroundColor(Color.WHITE)
                .setLegendPadding(3)
                .setLegendSeriesLineLength(18)
                .setLegendVisible(false)
                .setYAxisLeftWidthHint(Y_AXIS_WIDTH);
        style.setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setAxisTitlePadding(4)
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotGridLinesVisible(false)
                .setXAxisTitleVisible(false)
                .setXAxisTicksVisible(false)
                .setXAxisLogarithmic(range.axis.isLogarithmic())
                .setXAxisMin(range.axis.low(range.first))
                .setXAxisMax(range.axis.high(range.last))
                .setXAxisTickMarkSpacingHint(60)
                .setYAxisLogarithmic(logarithmic)
                .setYAxisMin(bottom)
                .setYAxisMax(top)
                .setYAxisTickMarkSpacingHint(26);
        style.setLocale(Locale.ROOT);
        // XChart puts its ticks on the data if those are evenly spaced. These unseen points make it choose round ones.
        double left = range.axis.low(range.first);
        double right = range.axis.high(range.last);
        double[] x = {left, left + (right - left) / Math.PI, right};
        add("frame", x, new double[] {bottom, bottom + (top - bottom) / Math.PI, top}, UNSEEN).setShowInLegend(false);
    }

    Panel withTitle(String title) {
        chart.setTitle(title);
        chart.getStyler().setChartTitleVisible(true);
        return this;
    }

    Panel withXAxis(String label) {
        chart.setXAxisTitle(label);
        chart.getStyler().setXAxisTitleVisible(true).setXAxisTicksVisible(true);
        return this;
    }

    Panel withLegend() {
        chart.getStyler().setLegendVisible(true);
        return this;
    }

    /** Fills the bins between two heights. */
    void band(String name, Color colour, IntToDoubleFunction lower, IntToDoubleFunction upper) {
        int points = 2 * (range.last - range.first + 1);
        double[] x = new double[2 * points];
        double[] y = new double[2 * points];
        for (int i = 0; i < points; i++) {
            int back = 2 * points - 1 - i;
            x[i] = corner(i);
            x[back] = x[i];
            y[i] = clamp(upper.applyAsDouble(range.first + i / 2));
            y[back] = clamp(lower.applyAsDouble(range.first + i / 2));
        }
        XYSeries series = add(name, x, y, UNSEEN);
        series.setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea).setFillColor(colour);
    }

    void outline(String name, Color colour, IntToDoubleFunction height) {
        double[] x = new double[2 * (range.last - range.first + 1)];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = corner(i);
            y[i] = clamp(height.applyAsDouble(range.first + i / 2));
        }
        add(name, x, y, colour).setLineStyle(new BasicStroke(1.1f)).setShowInLegend(false);
    }

    /** A dashed vertical line, if x is on the axis. */
    void mark(String name, double x) {
        if (x > range.axis.low(range.first) && x < range.axis.high(range.last)) {
            float[] dashes = {5, 3};
            add(name, new double[] {x, x}, new double[] {bottom, top}, INK)
                    .setLineStyle(new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashes, 0));
        }
    }

    int height() {
        return chart.getHeight();
    }

    void paint(Graphics2D graphics) {
        chart.paint(graphics, WIDTH, height());
    }

    private XYSeries add(String name, double[] x, double[] y, Color line) {
        XYSeries series = chart.addSeries(name, x, y);
        series.setMarker(SeriesMarkers.NONE).setLineColor(line);
        return series;
    }

    /** The lower edge of the first bin, its upper edge, the lower edge of the second, and so on. */
    private double corner(int i) {
        return range.axis.low(range.first + (i + 1) / 2);
    }

    private double clamp(double y) {
        return y > bottom ? Math.min(y, top) : bottom;
    }
}
