package org.sextant.validation.internal.plot;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler.LegendPosition;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.validation.internal.plot.Series.Bin;

/**
 * Curves and their reference, above the ratio of each to it. The grey band is the reference's error. The y axis is
 * logarithmic if the reference spans more than a factor of 30.
 *
 * @param reference has at least one bin, and only positive values
 * @param curves each has the reference's bins
 */
public record RatioPanel(
        String title, String xTitle, String yTitle, boolean logX, Series reference, List<Series> curves) {
    private static final int WIDTH = 440;
    private static final int TOP_HEIGHT = 290;
    private static final int RATIO_HEIGHT = 170;

    /** The same in both charts, so that their x axes line up. */
    private static final int Y_AXIS_WIDTH = 76;

    private static final int Y_TITLE_BASELINE = 18;
    private static final double LOG_SPAN = 30;
    private static final Color BAND = new Color(0xD8D8D8);
    private static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

    public BufferedImage draw() {
        BufferedImage image = new BufferedImage(WIDTH, TOP_HEIGHT + RATIO_HEIGHT, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.drawImage(BitmapEncoder.getBufferedImage(values()), 0, 0, null);
        graphics.drawImage(BitmapEncoder.getBufferedImage(ratios()), 0, TOP_HEIGHT, null);
        // A chart's own y title would move its frame by the height of its letters.
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(Color.BLACK);
        graphics.setFont(SMALL.deriveFont(12f));
        graphics.rotate(-Math.PI / 2);
        writeUpwards(graphics, yTitle, TOP_HEIGHT / 2);
        writeUpwards(graphics, "curve / points", TOP_HEIGHT + RATIO_HEIGHT * 2 / 5);
        graphics.dispose();
        return image;
    }

    private static void writeUpwards(Graphics2D turned, String text, int middle) {
        turned.drawString(text, -middle - turned.getFontMetrics().stringWidth(text) / 2, Y_TITLE_BASELINE);
    }

    /** A curve over the reference, with the curve's error alone. */
    private List<Bin> ratio(Series curve) {
        return IntStream.range(0, reference.bins().size())
                .mapToObj(n -> {
                    Bin bin = curve.bins().get(n);
                    double unit = reference.bins().get(n).value();
                    return new Bin(bin.low(), bin.high(), bin.value() / unit, bin.error() / unit);
                })
                .toList();
    }

    private XYChart values() {
        XYChart chart = chart(title, TOP_HEIGHT);
        List<Bin> bins = reference.bins();
        DoubleSummaryStatistics range = bins.stream().mapToDouble(Bin::value).summaryStatistics();
        double most = Stream.concat(Stream.of(reference), curves.stream())
                .flatMap(series -> series.bins().stream())
                .mapToDouble(Bin::value)
                .max()
                .orElseThrow();
        boolean logY = range.getMax() > LOG_SPAN * range.getMin();
        double bottom = logY ? range.getMin() / 2 : 0;
        double top = logY ? most * Math.pow(most / bottom, 0.2) : most * 1.4;
        boolean rises = bins.stream().limit(bins.size() / 2).noneMatch(bin -> bin.value() == range.getMax());
        chart.getStyler()
                .setYAxisLogarithmic(logY)
                .setYAxisMin(bottom)
                .setYAxisMax(top)
                .setXAxisTitleVisible(false)
                .setLegendPosition(rises ? LegendPosition.InsideNW : LegendPosition.InsideNE);
        if (!logY) {
            chart.getStyler().setYAxisDecimalPattern("0.#####");
        }
        for (Series curve : curves) {
            outline(chart, curve.colour(), curve.bins(), bottom / 10, top, curve.name());
        }
        errorBars(chart, reference.colour(), bins, bottom, top, 0.5);
        Plots.points(
                chart,
                reference.name(),
                reference.colour(),
                bins.stream().mapToDouble(bin -> within(bin, 0.5)).toArray(),
                bins.stream().mapToDouble(Bin::value).toArray(),
                new double[bins.size()]);
        return chart;
    }

    private XYChart ratios() {
        XYChart chart = chart("", RATIO_HEIGHT);
        double reach = reach();
        chart.getStyler().setYAxisMin(1 - reach).setYAxisMax(1 + reach).setLegendVisible(false);
        chart.getStyler().setYAxisTickMarkSpacingHint(20);
        List<Double> x = new ArrayList<>();
        List<Double> y = new ArrayList<>();
        for (Bin bin : ratio(reference)) {
            double error = Math.min(reach, bin.error());
            x.addAll(x.size() / 2, List.of(bin.low(), bin.high(), bin.high(), bin.low()));
            y.addAll(y.size() / 2, List.of(1 + error, 1 + error, 1 - error, 1 - error));
        }
        XYSeries band = chart.addSeries("band", x, y).setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.PolygonArea);
        band.setMarker(SeriesMarkers.NONE).setLineStyle(SeriesLines.NONE).setFillColor(BAND);
        Plots.line(chart, Plots.BLACK, new double[] {first(), last()}, new double[] {1, 1});
        for (int n = 0; n < curves.size(); n++) {
            Series curve = curves.get(n);
            // Beyond the frame, so that a ratio that is out of range is not taken for one on its edge.
            outline(chart, curve.colour(), ratio(curve), 1 - 2 * reach, 1 + 2 * reach, curve.name());
            errorBars(
                    chart, curve.colour(), ratio(curve), 1 - 2 * reach, 1 + 2 * reach, (n + 1.0) / (curves.size() + 1));
        }
        return chart;
    }

    /** Half the height of the ratio's axis: the least of a few round numbers that shows nine tenths of the ratios. */
    private double reach() {
        double[] offsets = curves.stream()
                .flatMap(curve -> ratio(curve).stream())
                .mapToDouble(bin -> Math.abs(bin.value() - 1))
                .sorted()
                .toArray();
        double needed = offsets.length == 0 ? 0 : offsets[offsets.length * 9 / 10];
        return DoubleStream.of(0.05, 0.1, 0.2, 0.4, 0.6)
                .filter(reach -> reach > needed)
                .findFirst()
                .orElse(1);
    }

    private XYChart chart(String heading, int height) {
        XYChart chart = Plots.panel(heading, xTitle, "", WIDTH, height);
        chart.getStyler()
                .setXAxisLogarithmic(logX)
                .setXAxisDecimalPattern("0.###")
                .setYAxisTitleVisible(false)
                .setXAxisMin(first())
                .setXAxisMax(last())
                .setAxisTickLabelsFont(SMALL)
                .setAxisTitleFont(SMALL.deriveFont(12f))
                .setPlotGridLinesVisible(false)
                .setChartTitleVisible(!heading.isEmpty())
                .setChartTitleFont(SMALL.deriveFont(Font.BOLD, 12f))
                .setLegendFont(SMALL.deriveFont(10f))
                .setLegendPadding(2)
                .setLegendSeriesLineLength(14)
                .setLegendBorderColor(new Color(0, true))
                .setLegendBackgroundColor(new Color(0, true))
                .setChartPadding(6)
                .setPlotContentSize(0.96)
                .setYAxisLeftWidthHint(Y_AXIS_WIDTH);
        return chart;
    }

    private static void outline(XYChart chart, int colour, List<Bin> bins, double bottom, double top, String name) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (int n = 0; n < bins.size(); n++) {
            Bin bin = bins.get(n);
            if (n > 0 && bin.low() - bins.get(n - 1).high() > 1e-6 * (bin.high() - bin.low())) {
                x.add(bin.low());
                y.add(Double.NaN);
            }
            double value = Math.max(bottom, Math.min(top, bin.value()));
            x.add(bin.low()).add(bin.high());
            y.add(value).add(value);
        }
        Plots.curve(chart, name, colour, x.build().toArray(), y.build().toArray());
    }

    private void errorBars(XYChart chart, int colour, List<Bin> bins, double bottom, double top, double place) {
        DoubleStream.Builder x = DoubleStream.builder();
        DoubleStream.Builder y = DoubleStream.builder();
        for (Bin bin : bins) {
            double at = within(bin, place);
            x.add(at).add(at).add(at);
            y.add(Math.max(bottom, Math.min(top, bin.value() - bin.error())))
                    .add(Math.max(bottom, Math.min(top, bin.value() + bin.error())))
                    .add(Double.NaN);
        }
        Plots.line(chart, colour, x.build().toArray(), y.build().toArray())
                .setLineWidth(0.8f)
                .setLineStyle(SeriesLines.SOLID);
    }

    /** The place on the x axis that is a share of the way across a bin. */
    private double within(Bin bin, double share) {
        return logX
                ? bin.low() * Math.pow(bin.high() / bin.low(), share)
                : bin.low() + share * (bin.high() - bin.low());
    }

    private double first() {
        return reference.bins().get(0).low();
    }

    private double last() {
        return reference.bins().get(reference.bins().size() - 1).high();
    }
}
