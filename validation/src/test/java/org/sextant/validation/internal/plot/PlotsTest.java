package org.sextant.validation.internal.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYChart;

class PlotsTest {
    @Test
    void panelsAreDrawnRowByRow(@TempDir Path folder) throws IOException {
        double[] x = {1.6, 12, 88};
        XYChart log = Plots.logPanel("a", "x", "y", 300, 200);
        Plots.points(log, "points", 0, x, new double[] {1, 2, 3}, new double[] {0.1, 0.1, 0.1});
        XYChart linear = Plots.panel("b", "x", "y", 300, 200);
        Plots.steps(linear, "steps", Plots.BLACK, true, x, new double[] {1, 2, 3});

        Plots.save(List.of(log, linear, log), 2, folder.resolve("panels.png"));

        BufferedImage image = ImageIO.read(folder.resolve("panels.png").toFile());
        assertEquals(List.of(600, 400), List.of(image.getWidth(), image.getHeight()));
    }
}
