package org.sextant.validation.internal.study;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.io.internal.file.OutputFile;

/** Draws the figures of the studies, in one style. */
final class Plots {
    private static final List<Color> COLOURS =
            List.of(new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73), Color.GRAY);

    private Plots() {}

    /** An empty panel with a logarithmic x axis. */
    static XYChart panel(String title, String xTitle, String yTitle, int width, int height) {
        System.setProperty("java.awt.headless", "true");
        XYChart chart = new XYChart(width, height, Styler.ChartTheme.Matlab);
        chart.setTitle(title);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        chart.getStyler()
                .setXAxisLogarithmic(true)
                .setXAxisLogarithmicDecadeOnly(false)
                .setxAxisTickLabelsFormattingFunction(Plots::tickLabel)
                .setErrorBarsColorSeriesColor(true)
                .setLegendPosition(Styler.LegendPosition.InsideNW)
                .setMarkerSize(5);
        return chart;
    }

    static void points(XYChart chart, String name, int colour, double[] x, double[] y, double[] errors) {
        coloured(chart.addSeries(name, x, y, errors), colour)
                .setMarker(SeriesMarkers.CIRCLE)
                .setLineStyle(SeriesLines.NONE);
    }

    /** A line, left out of the legend. */
    static void line(XYChart chart, int colour, double[] x, double[] y) {
        coloured(chart.addSeries("line " + chart.getSeriesMap().size(), x, y), colour)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.SOLID)
                .setLineWidth(1)
                .setShowInLegend(false);
    }

    /** Writes panels as one PNG file, row by row. */
    static void save(List<XYChart> panels, int columns, Path file) {
        try (OutputFile out = OutputFile.create(file)) {
            int width = panels.get(0).getWidth();
            int height = panels.get(0).getHeight();
            BufferedImage image = new BufferedImage(
                    columns * width, (panels.size() + columns - 1) / columns * height, BufferedImage.TYPE_INT_RGB);
            for (int n = 0; n < panels.size(); n++) {
                image.getGraphics()
                        .drawImage(
                                BitmapEncoder.getBufferedImage(panels.get(n)),
                                n % columns * width,
                                n / columns * height,
                                null);
            }
            ImageIO.write(image, "png", out.stream());
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Labels only the ticks at 1, 2 and 5 times a power of ten. */
    private static String tickLabel(double value) {
        BigDecimal digit = new BigDecimal(value, new MathContext(1)).stripTrailingZeros();
        return List.of(1, 2, 5).contains(digit.unscaledValue().intValue()) ? digit.toPlainString() : " ";
    }

    private static XYSeries coloured(XYSeries series, int colour) {
        series.setMarkerColor(COLOURS.get(colour)).setLineColor(COLOURS.get(colour));
        return series;
    }
}
