package org.sextant.cli.internal.report;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key in one line. XChart's own takes too much of a panel that must fit a phone. */
final class Legend {
    static final int HEIGHT = 20;

    private static final int SYMBOL = 13;
    private static final int INNER_GAP = 4;
    private static final int OUTER_GAP = 10;

    /** With no stroke, the symbol is a filled box. */
    private record Entry(
            String name, Color colour, @Nullable Stroke stroke) {}

    private final List<Entry> entries = new ArrayList<>();

    void add(String name, Color colour, @Nullable Stroke stroke) {
        entries.add(new Entry(name, colour, stroke));
    }

    /** Centres it between left and right, and shrinks it if it must. */
    void paint(Graphics2D canvas, int left, int right, int top) {
        Graphics2D pen = (Graphics2D) canvas.create();
        pen.setFont(Panel.FONT);
        double width = entries.stream().mapToInt(entry -> width(pen, entry)).sum() - OUTER_GAP;
        double scale = width > right - left ? (right - left) / width : 1;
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
