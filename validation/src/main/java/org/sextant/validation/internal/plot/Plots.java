package org.sextant.validation.internal.plot;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.file.OutputFile;

/** Draws the figures of the checks, in one style. */
public final class Plots {
    private static final List<Color> COLOURS = List.of(
            new Color(0x0072B2),
            new Color(0xD55E00),
            new Color(0x009E73),
            Color.GRAY,
            new Color(0xCC79A7),
            new Color(0xE69F00),
            new Color(0x56B4E9),
            new Color(0x882255),
            new Color(0x999933),
            Color.RED,
            Color.BLACK);

    public static final int RED = COLOURS.size() - 2;
    public static final int BLACK = COLOURS.size() - 1;

    private Plots() {}

    /** An empty panel with a logarithmic x axis. */
    public static XYChart logPanel(String title, String xTitle, String yTitle, int width, int height) {
        XYChart chart = panel(title, xTitle, yTitle, width, height);
        chart.getStyler().setXAxisLogarithmic(true).setXAxisDecimalPattern("0.###");
        return chart;
    }

    public static XYChart panel(String title, String xTitle, String yTitle, int width, int height) {
        System.setProperty("java.awt.headless", "true");
        XYChart chart = new XYChart(width, height, Styler.ChartTheme.Matlab);
        chart.setTitle(title);
        chart.setXAxisTitle(xTitle);
        chart.setYAxisTitle(yTitle);
        chart.getStyler()
                .setErrorBarsColorSeriesColor(true)
                .setLegendPosition(Styler.LegendPosition.InsideNW)
                .setMarkerSize(5);
        return chart;
    }

    /** Gives a panel a logarithmic y axis from the least share up to one, with its legend beside it. */
    public static void logShares(XYChart chart, double least) {
        chart.getStyler()
                .setYAxisLogarithmic(true)
                .setYAxisMin(least)
                .setYAxisMax(1.0)
                .setLegendPosition(Styler.LegendPosition.OutsideE);
    }

    public static void points(XYChart chart, String name, int colour, double[] x, double[] y, double[] errors) {
        coloured(chart.addSeries(name, x, y, errors), colour)
                .setMarker(SeriesMarkers.CIRCLE)
                .setLineStyle(SeriesLines.NONE);
    }

    /** A line, left out of the legend. */
    public static XYSeries line(XYChart chart, int colour, double[] x, double[] y) {
        XYSeries line = coloured(chart.addSeries("line " + chart.getSeriesMap().size(), x, y), colour);
        line.setMarker(SeriesMarkers.NONE)
                .setLineStyle(SeriesLines.SOLID)
                .setLineWidth(1)
                .setShowInLegend(false);
        return line;
    }

    /** A histogram's outline, given the lower edges of its bins. */
    public static void steps(XYChart chart, String name, int colour, boolean dashed, double[] edges, double[] y) {
        coloured(chart.addSeries(name, edges, y), colour)
                .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Step)
                .setMarker(SeriesMarkers.NONE)
                .setLineStyle(dashed ? SeriesLines.DASH_DASH : SeriesLines.SOLID)
                .setLineWidth(1.5f);
    }

    /** A line that a NaN interrupts. */
    static void curve(XYChart chart, String name, int colour, double[] x, double[] y) {
        coloured(chart.addSeries(name, x, y), colour)
                .setMarker(SeriesMarkers.NONE)
                .setLineWidth(1.5f)
                .setLineStyle(SeriesLines.SOLID);
    }

    public static List<BufferedImage> images(List<XYChart> panels) {
        return panels.stream().map(BitmapEncoder::getBufferedImage).toList();
    }

    /** Makes the folder that an option names for figures, unless it is there. */
    public static void makeFolder(Path folder, String option) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw new InputException(
                    folder,
                    "cannot be made a folder: " + (Files.exists(folder) ? "it is a file" : IoFaults.reason(e)),
                    "Give " + option + " a folder that you can write to, or the name of a new one.");
        }
    }

    /** Writes panels as one PNG file, row by row. */
    public static void save(List<XYChart> panels, int columns, Path file) {
        saveImages(images(panels), columns, file);
    }

    /** Writes images of one size as one PNG file, row by row. */
    public static void saveImages(List<BufferedImage> panels, int columns, Path file) {
        try (OutputFile out = OutputFile.create(file)) {
            int width = panels.get(0).getWidth();
            int height = panels.get(0).getHeight();
            BufferedImage image = new BufferedImage(
                    columns * width, (panels.size() + columns - 1) / columns * height, BufferedImage.TYPE_INT_RGB);
            image.getGraphics().fillRect(0, 0, image.getWidth(), image.getHeight());
            for (int n = 0; n < panels.size(); n++) {
                image.getGraphics().drawImage(panels.get(n), n % columns * width, n / columns * height, null);
            }
            ImageIO.write(image, "png", out.stream());
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XYSeries coloured(XYSeries series, int colour) {
        Color chosen = COLOURS.get(colour % COLOURS.size());
        series.setMarkerColor(chosen).setLineColor(chosen);
        return series;
    }
}
