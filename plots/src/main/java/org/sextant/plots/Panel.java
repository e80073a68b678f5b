package org.sextant.plots;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.plots.Series.Bin;

/** One pair of axes, which takes bin edges and values. Values beyond the y axis are drawn at its end. */
public final class Panel {
    public static final int WIDTH = 420;
    public static final Color INK = new Color(0x1c2330);

    public static final BasicStroke THIN = new BasicStroke(1.1f);
    static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    private static final BasicStroke DASHED =
            new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER, 1, new float[] {5, 3}, 0);
    private static final int LONGEST_TITLE = 50;
    private static final Color UNSEEN = new Color(0, 0, 0, 0);
    private static final int FRAME_LEFT = 60;
    private static final int Y_LABEL_WIDTH = 16;
    private static final int RIGHT_MARGIN = 6;
    private static final int TITLE_HEIGHT = 29;

    /**
     * The bins that the x axis shows, from first to last.
     *
     * @param lowEdge of each bin, up to the one after the last
     */
    public record Range(IntToDoubleFunction lowEdge, boolean logarithmic, int first, int last) {
        /** An axis for series that bring their own bins. */
        public static Range between(double left, double right, boolean logarithmic) {
            return new Range(edge -> edge == 0 ? left : right, logarithmic, 0, 0);
        }

        double left() {
            return lowEdge.applyAsDouble(first);
        }

        double right() {
            return lowEdge.applyAsDouble(last + 1);
        }

        /** Whether the bins are whole numbers, each of which gets a tick. */
        boolean counts() {
            return !logarithmic && left() % 1 != 0 && lowEdge.applyAsDouble(first + 1) - left() == 1;
        }
    }

    private final XYChart chart;
    private final Range range;
    private final String yLabel;
    private final Legend legend = new Legend();
    private final double bottom;
    private final double top;

    public Panel(Range range, int height, String yLabel, double bottom, double top, boolean logarithmic) {
        this.range = range;
        this.yLabel = yLabel;
        this.bottom = bottom;
        this.top = top;
        double left = position(range.left());
        double right = position(range.right());
        double margin = (right - left) / 1000; // a tick at the very end of an axis would be left out
        boolean counts = range.counts();
        System.setProperty("java.awt.headless", "true");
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
        if (!logarithmic && bottom == 0) {
            style.setYAxisDecimalPattern("0.#####");
        }
        // XChart puts its ticks on the data if those are evenly spaced. These unseen points make it choose round ones.
        double[] x = {left, left + (right - left) / Math.PI, right};
        add("frame", x, new double[] {bottom, bottom + (top - bottom) / Math.PI, top}, UNSEEN);
    }

    /** A panel with a title also shows its legend. */
    public Panel withTitle(String title) {
        chart.setTitle(title);
        chart.getStyler().setChartTitleVisible(true);
        if (title.length() > LONGEST_TITLE) {
            chart.getStyler().setChartTitleFont(FONT.deriveFont(Font.BOLD, 13f * LONGEST_TITLE / title.length()));
        }
        return this;
    }

    public Panel withXAxis(String label) {
        chart.setXAxisTitle(label);
        chart.getStyler().setXAxisTitleVisible(true).setXAxisTicksVisible(true);
        return this;
    }

    public Legend legend() {
        return legend;
    }

    /** Fills the bins between two heights. */
    public void band(String name, Color colour, IntToDoubleFunction lower, IntToDoubleFunction upper) {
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
        fill(x, y, colour);
        legend.add(name, colour, null);
    }

    public void outline(String name, Color colour, IntToDoubleFunction height) {
        double[] x = new double[2 * (range.last - range.first + 1)];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = corner(i);
            y[i] = clamp(height.applyAsDouble(range.first + i / 2));
        }
        add(name, x, y, colour).setLineStyle(THIN);
    }

    /** A dashed vertical line up to a height, if x is on the axis. */
    public void mark(String name, double x, double height) {
        if (x > range.left() && x < range.right()) {
            add(name, new double[] {position(x), position(x)}, new double[] {bottom, clamp(height)}, INK)
                    .setLineStyle(DASHED);
            legend.add(name, INK, DASHED);
        }
    }

    /** A histogram's outline, which is broken where its bins leave a gap. */
    public void steps(Series series, boolean dashed) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        List<Bin> bins = series.bins();
        for (int n = 0; n < bins.size(); n++) {
            Bin bin = bins.get(n);
            if (n > 0 && bin.low() - bins.get(n - 1).high() > 1e-6 * (bin.high() - bin.low())) {
                x.add(position(bin.low()));
                y.add(Double.NaN);
            }
            x.add(position(bin.low())).add(position(bin.high()));
            y.add(beyond(bin.value())).add(beyond(bin.value()));
        }
        Color colour = Plots.colour(series.colour());
        add(x, y, colour).setLineStyle(dashed ? DASHED : THIN);
        legend.add(series.name(), colour, dashed ? DASHED : THIN);
    }

    /** A dot with an error bar in the middle of each bin. */
    public void points(Series series) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Bin bin : series.bins()) {
            x.add(within(bin, 0.5));
            y.add(clamp(bin.value()));
        }
        Color colour = Plots.colour(series.colour());
        chart.getStyler().setMarkerSize(4);
        add(x, y, colour).setMarker(SeriesMarkers.CIRCLE).setMarkerColor(colour).setLineStyle(SeriesLines.NONE);
        errorBars(series, 0.5);
        legend.add(series.name(), colour, null);
    }

    /** A line through some points, which the legend leaves out. */
    public void line(Color colour, double[] x, double[] y) {
        double[] positions = DoubleStream.of(x).map(this::position).toArray();
        add("line", positions, DoubleStream.of(y).map(this::clamp).toArray(), colour)
                .setLineStyle(THIN);
    }

    /** The bars stand a share of the way across their bins, so that those of several series can be told apart. */
    void errorBars(Series series, double share) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Bin bin : series.bins()) {
            double at = within(bin, share);
            x.add(at).add(at).add(at);
            y.add(clamp(bin.value() - bin.error()))
                    .add(clamp(bin.value() + bin.error()))
                    .add(Double.NaN);
        }
        add(x, y, Plots.colour(series.colour())).setLineStyle(new BasicStroke(0.8f));
    }

    void errorBand(Color colour, List<Bin> bins) {
        for (Bin bin : bins) {
            double low = clamp(bin.value() - bin.error());
            double high = clamp(bin.value() + bin.error());
            double left = position(bin.low());
            double right = position(bin.high());
            fill(new double[] {left, right, right, left}, new double[] {high, high, low, low}, colour);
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

    private void fill(double[] x, double[] y, Color colour) {
        add("area", x, y, UNSEEN)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea)
                .setFillColor(colour);
    }

    private double within(Bin bin, double share) {
        return (1 - share) * position(bin.low()) + share * position(bin.high());
    }

    private XYSeries add(DoubleStream.Builder x, DoubleStream.Builder y, Color line) {
        return add("series", x.build().toArray(), y.build().toArray(), line);
    }

    private XYSeries add(String name, double[] x, double[] y, Color line) {
        // XChart wants a different name for each series, but shows none of them.
        XYSeries series = chart.addSeries(name + chart.getSeriesMap().size(), x, y);
        series.setMarker(SeriesMarkers.NONE).setLineColor(line);
        return series;
    }

    /** The lower edge of the first bin, its upper edge, the lower edge of the second, and so on. */
    private double corner(int i) {
        return position(range.lowEdge.applyAsDouble(range.first + (i + 1) / 2));
    }

    /** A logarithmic axis is drawn as a linear one in decades, which gives it labels between the powers of ten. */
    private double position(double x) {
        return range.logarithmic ? Math.log10(x) : x;
    }

    private String tick(double position) {
        BigDecimal value = range.logarithmic
                ? BigDecimal.valueOf(Math.pow(10, position)).round(new MathContext(2))
                : BigDecimal.valueOf(position).setScale(4, RoundingMode.HALF_EVEN);
        BigDecimal shortest = value.stripTrailingZeros();
        return Math.abs(shortest.scale()) > 4 ? String.format(Locale.ROOT, "%.1e", shortest) : shortest.toPlainString();
    }

    /** Lets a value leave the frame, so that it is not taken for one on its edge. */
    private double beyond(double y) {
        double lowest = chart.getStyler().isYAxisLogarithmic() ? bottom / 10 : 2 * bottom - top;
        return y > lowest ? Math.min(y, 2 * top - bottom) : lowest;
    }

    private double clamp(double y) {
        return y > bottom ? Math.min(y, top) : bottom;
    }
}
