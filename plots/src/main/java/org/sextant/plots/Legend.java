package org.sextant.plots;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key in as few lines as it can. XChart's own takes too much of a panel that must fit a phone. */
public final class Legend {
    static final int HEIGHT = 20;

    private static final double SMALLEST_SCALE = 0.7;
    private static final int LINE_SPACING = 12;
    private static final int SYMBOL = 13;
    private static final int INNER_GAP = 4;
    private static final int OUTER_GAP = 10;

    /** With no stroke, the symbol is a filled box. */
    private record Entry(
            String name, Color colour, @Nullable Stroke stroke) {}

    private final List<Entry> entries = new ArrayList<>();

    public void add(String name, Color colour, @Nullable Stroke stroke) {
        entries.add(new Entry(name, colour, stroke));
    }

    /** Centres it between left and right. If it must, it shrinks, and then takes further lines. */
    void paint(Graphics2D canvas, int left, int right, int top) {
        canvas.setFont(Panel.FONT);
        List<Entry> line = new ArrayList<>();
        int width = 0;
        int y = top;
        for (Entry entry : entries) {
            if (!line.isEmpty() && SMALLEST_SCALE * (width + width(canvas, entry)) > right - left) {
                paintLine(canvas, line, left, right, y, SMALLEST_SCALE);
                line.clear();
                width = 0;
                y += LINE_SPACING;
            }
            line.add(entry);
            width += width(canvas, entry);
        }
        paintLine(canvas, line, left, right, y, y > top ? SMALLEST_SCALE : 1);
    }

    private static void paintLine(
            Graphics2D canvas, List<Entry> entries, int left, int right, int top, double largest) {
        Graphics2D pen = (Graphics2D) canvas.create();
        double width = entries.stream().mapToInt(entry -> width(pen, entry)).sum() - OUTER_GAP;
        double scale = width * largest > right - left ? (right - left) / width : largest;
        pen.translate((left + right - scale * width) / 2, top + HEIGHT / 2.0);
        pen.scale(scale, scale);
        for (Entry entry : entries) {
            pen.setColor(entry.colour);
            if (entry.stroke == null) {
                pen.fillRect(0, -5, SYMBOL, 10);
            } else {
                pen.setStroke(entry.stroke);
                pen.drawLine(0, 0, SYMBOL, 0);
            }
            pen.setColor(Panel.INK);
            pen.drawString(entry.name, SYMBOL + INNER_GAP, 4);
            pen.translate(width(pen, entry), 0);
        }
        pen.dispose();
    }

    private static int width(Graphics2D pen, Entry entry) {
        return SYMBOL + INNER_GAP + pen.getFontMetrics().stringWidth(entry.name) + OUTER_GAP;
    }
}
