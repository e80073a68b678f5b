package org.sextant.cli.internal.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.merging.internal.histogram.Axis;

/** One pair of axes over some bins of a histogram. Values beyond the y axis are drawn at its end. */
final class Panel {
    static final int WIDTH = 420;
    static final Color INK = new Color(0x1c2330);

    static final BasicStroke THIN = new BasicStroke(1.1f);
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final Color UNSEEN = new Color(0, 0, 0, 0);
    private static final int FRAME_LEFT = 60;
    private static final int Y_LABEL_WIDTH = 16;
    private static final int RIGHT_MARGIN = 6;
    private static final int TITLE_HEIGHT = 29;

    /** The bins from first to last. */
    record Range(Axis axis, int first, int last) {}

    private final XYChart chart;
    private final Range range;
    private final String yLabel;
    private final Legend legend = new Legend();
    private final double bottom;
    private final double top;

    Panel(Range range, int height, String yLabel, double bottom, double top, boolean logarithmic) {
        this.range = range;
        this.yLabel = yLabel;
        this.bottom = bottom;
        this.top = top;
        double left = position(range.axis.low(range.first));
        double right = position(range.axis.high(range.last));
        double margin = (right - left) / 1000; // a tick at the very end of an axis would be left out
        boolean counts = !range.axis.isLogarithmic() && range.axis.width(range.first) == 1; // a tick for each bin
        chart = new XYChart(WIDTH, height);
        XYStyler style = chart.getStyler();
        style.setChartBackgroundColor(UNSEEN)
                .setChartFontColor(INK)
                .setChartPadding(6)
                .setChartTitleFont(FONT.deriveFont(Font.BOLD, 13))
                .setChartTitleVisible(false)
                .setPlotContentSize(1)
                .setPlotBorderColor(Color.GRAY)
                .setLegendVisible(false);
        style.setLocale(Locale.ROOT)
                .setAxisTitleFont(FONT)
                .setAxisTickLabelsFont(FONT)
                .setAxisTitlePadding(4)
                .setAxisTitlesVisible(false)
                .setAxisTicksLineVisible(false)
                .setPlotMargin(0)
                .setPlotGridLinesVisible(false)
                .setXAxisTicksVisible(false)
                .setXAxisMin(left - margin)
                .setXAxisMax(right + margin)
                .setXAxisTickMarkSpacingHint(counts ? (int) (0.8 * (WIDTH - FRAME_LEFT) / (right - left)) : 45)
                .setYAxisLogarithmic(logarithmic)
                .setYAxisMin(bottom)
                .setYAxisMax(top)
                .setYAxisTickMarkSpacingHint(30)
                .setxAxisTickLabelsFormattingFunction(this::tick);
        // XChart puts its ticks on the data if those are evenly spaced. These unseen points make it choose round ones.
        double[] x = {left, left + (right - left) / Math.PI, right};
        add("frame", x, new double[] {bottom, bottom + (top - bottom) / Math.PI, top}, UNSEEN);
    }

    /** A panel with a title also shows its legend. */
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

    Legend legend() {
        return legend;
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
        legend.add(name, colour, null);
    }

    void outline(String name, Color colour, IntToDoubleFunction height) {
        double[] x = new double[2 * (range.last - range.first + 1)];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = corner(i);
            y[i] = clamp(height.applyAsDouble(range.first + i / 2));
        }
        add(name, x, y, colour).setLineStyle(THIN);
    }

    /** A dashed vertical line up to a height, if x is on the axis. */
    void mark(String name, double x, double height) {
        if (x > range.axis.low(range.first) && x < range.axis.high(range.last)) {
            float[] dashes = {5, 3};
            BasicStroke dashed = new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, dashes, 0);
            add(name, new double[] {position(x), position(x)}, new double[] {bottom, clamp(height)}, INK)
                    .setLineStyle(dashed);
            legend.add(name, INK, dashed);
        }
    }

    int height() {
        return chart.getHeight();
    }

    void paint(Graphics2D graphics) {
        // A first painting finds the width of the y axis, so that the frames of all panels can start at one place.
        Graphics2D unseen = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        unseen.setTransform(graphics.getTransform());
        chart.paint(unseen, WIDTH, height());
        unseen.dispose();
        double shift = FRAME_LEFT - chart.getScreenXFromChart(chart.getStyler().getXAxisMin());
        Graphics2D plot = (Graphics2D) graphics.create();
        plot.translate(shift, 0);
        chart.paint(plot, (int) Math.round(WIDTH - RIGHT_MARGIN - shift), height());
        plot.dispose();
        if (chart.getStyler().isChartTitleVisible()) {
            legend.paint(graphics, FRAME_LEFT + 4, WIDTH - RIGHT_MARGIN - 10, TITLE_HEIGHT);
        }
        int middle = height() / 2 - (chart.getStyler().isXAxisTitleVisible() ? 16 : 0);
        graphics.setFont(FONT);
        graphics.setColor(INK);
        graphics.rotate(-Math.PI / 2);
        graphics.drawString(yLabel, -middle - graphics.getFontMetrics().stringWidth(yLabel) / 2, Y_LABEL_WIDTH - 2);
    }

    private XYSeries add(String name, double[] x, double[] y, Color line) {
        XYSeries series = chart.addSeries(name, x, y);
        series.setMarker(SeriesMarkers.NONE).setLineColor(line);
        return series;
    }

    /** The lower edge of the first bin, its upper edge, the lower edge of the second, and so on. */
    private double corner(int i) {
        return position(range.axis.low(range.first + (i + 1) / 2));
    }

    /** A logarithmic axis is drawn as a linear one in decades, which gives it labels between the powers of ten. */
    private double position(double x) {
        return range.axis.isLogarithmic() ? Math.log10(x) : x;
    }

    private String tick(double position) {
        BigDecimal value = range.axis.isLogarithmic()
                ? BigDecimal.valueOf(Math.pow(10, position)).round(new MathContext(2))
                : BigDecimal.valueOf(position).setScale(4, RoundingMode.HALF_EVEN);
        BigDecimal shortest = value.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 4 ? Text.format("%.1e", shortest) : shortest.toPlainString();
    }

    private double clamp(double y) {
        return y > bottom ? Math.min(y, top) : bottom;
    }
}
