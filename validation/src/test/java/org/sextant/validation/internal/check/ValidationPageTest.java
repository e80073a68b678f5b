package org.sextant.validation.internal.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;
import org.sextant.plots.RatioPanel;

class ValidationPageTest {
    @Test
    void thePageShowsEachFigureAndKeepsTextAsText(@TempDir Path folder) throws IOException {
        PointPanels points = new PointPanels();
        points.add(new Agreement.Point("wide", "", 0, 0, 1e-3, 1e-2, 0), 1, 2);
        points.add(new Agreement.Point("wide", "", 90, 1, 100, 1, 0), 4, 8);
        points.add(new Agreement.Point("single", "", 1, 0.1, 1, 0, 0), 1, 2);
        points.add(new Agreement.Point("no reference", "", 1, 0.1, 0, 0, 0), 1, 2);
        List<RatioPanel> panels = points.panels("a", "b", group -> "x", "y", true);
        ValidationPage report = new ValidationPage(folder.resolve("new"));

        report.figure("../\"<script>", panels.stream().map(RatioPanel::draw).toList(), 3);
        report.add("rates", Verdict.skipped("<script>", "needs /<script>alert(1)</script>"));
        report.writePage("<script>");

        String page = Files.readString(folder.resolve("new/index.html"));
        assertFalse(page.contains("<script"), page);
        assertTrue(page.contains("needs /&lt;script&gt;") && page.contains("src=\"-script-.png\""), page);
        int ofOne = ImageIO.read(new ByteArrayInputStream(panels.get(0).draw().png()))
                .getWidth();
        assertEquals(
                2 * ofOne,
                ImageIO.read(folder.resolve("new/-script-.png").toFile()).getWidth());
    }

    @Test
    void aFileIsNoFolder(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("report"));

        String message = String.valueOf(assertThrows(InputException.class, () -> new ValidationPage(file))
                .getMessage());

        assertTrue(message.contains("it is a file"), message);
    }
}
