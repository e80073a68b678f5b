package org.sextant.plots;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Panels above each other, with one x axis. */
public record Figure(String title, List<Panel> panels) {
    /** Pixels for each point, so that a picture stays sharp on a dense screen. */
    private static final int DENSITY = 2;

    private static final int HEADING = 30;
    private static final int KEY = Legend.HEIGHT + 4;

    /** A figure of one panel. */
    public static Figure of(String title, Panel panel) {
        return new Figure(title, List.of(panel.withTitle(title)));
    }

    /** For a page, which says in its text what the lowest panel shows. */
    public byte[] png() {
        return png(Panel.WIDTH, height(), canvas -> paint(canvas, 0, 0));
    }

    /** A picture that stands alone: figures side by side, with a heading and the key to their lowest panels. */
    public static byte[] png(String heading, List<Figure> figures) {
        Figure first = figures.get(0);
        int width = Panel.WIDTH * figures.size();
        return png(width, HEADING + first.height() + KEY, canvas -> {
            canvas.setColor(Panel.INK);
            canvas.setFont(Panel.FONT.deriveFont(16f));
            canvas.drawString(
                    heading, Math.max(0, width - canvas.getFontMetrics().stringWidth(heading)) / 2, 20);
            for (int column = 0; column < figures.size(); column++) {
                figures.get(column).paint(canvas, column * Panel.WIDTH, HEADING);
            }
            first.panels.get(first.panels.size() - 1).legend().paint(canvas, 0, width, HEADING + first.height());
        });
    }

    /** Figures of one height in a grid, row by row. */
    static byte[] png(List<Figure> figures, int columns) {
        int height = figures.get(0).height();
        return png(columns * Panel.WIDTH, (figures.size() + columns - 1) / columns * height, canvas -> {
            for (int n = 0; n < figures.size(); n++) {
                figures.get(n).paint(canvas, n % columns * Panel.WIDTH, n / columns * height);
            }
        });
    }

    private void paint(Graphics2D canvas, int left, int top) {
        int y = top;
        for (Panel panel : panels) {
            Graphics2D part = (Graphics2D) canvas.create(left, y, Panel.WIDTH, panel.height());
            panel.paint(part);
            part.dispose();
            y += panel.height();
        }
    }

    private static byte[] png(int width, int height, Consumer<Graphics2D> painter) {
        BufferedImage image = new BufferedImage(DENSITY * width, DENSITY * height, BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(DENSITY, DENSITY);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        painter.accept(canvas);
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public int height() {
        return panels.stream().mapToInt(Panel::height).sum();
    }
}
