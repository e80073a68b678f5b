package org.sextant.cli.internal.report;

import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Panels above each other, with one x axis. */
record Figure(String title, List<Panel> panels) {
    /** Pixels for each point, so that a picture stays sharp on a dense screen. */
    private static final int DENSITY = 2;

    /** For a page, which has the key to the lowest panel in its text. */
    byte[] png() {
        return png(List.of(this), false);
    }

    /** Draws figures side by side, with that key below them if it is wanted. */
    static byte[] png(List<Figure> figures, boolean withKey) {
        int height = figures.stream().mapToInt(Figure::height).max().orElseThrow();
        BufferedImage image = new BufferedImage(
                DENSITY * Panel.WIDTH * figures.size(),
                DENSITY * (height + (withKey ? Legend.HEIGHT + 4 : 0)),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D canvas = image.createGraphics();
        canvas.fillRect(0, 0, image.getWidth(), image.getHeight());
        canvas.scale(DENSITY, DENSITY);
        canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (withKey) {
            List<Panel> first = figures.get(0).panels;
            first.get(first.size() - 1).legend().paint(canvas, 0, Panel.WIDTH * figures.size(), height);
        }
        for (int column = 0; column < figures.size(); column++) {
            int y = 0;
            for (Panel panel : figures.get(column).panels) {
                Graphics2D part = (Graphics2D) canvas.create(column * Panel.WIDTH, y, Panel.WIDTH, panel.height());
                panel.paint(part);
                part.dispose();
                y += panel.height();
            }
        }
        canvas.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    int height() {
        return panels.stream().mapToInt(Panel::height).sum();
    }
}
