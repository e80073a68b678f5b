package org.sextant.plots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.plots.Series.Bin;

class PlotsTest {
    private static final List<Bin> WITH_A_GAP =
            List.of(new Bin(1, 2, 300, 20), new Bin(2, 4, 20, 30), new Bin(8, 90, 1, 0));

    @Test
    void figuresAreDrawnRowByRow(@TempDir Path folder) throws IOException {
        Figure blue = figure(0);

        Plots.save(List.of(blue, blue, figure(Plots.RED)), 2, folder.resolve("figures.png"));

        BufferedImage image = ImageIO.read(folder.resolve("figures.png").toFile());
        int width = image.getWidth() / 2;
        int height = image.getHeight() / 2;
        assertEquals(Panel.WIDTH * height, width * blue.height());
        assertTrue(redPixels(image.getSubimage(0, height, width, height)) > 100);
        assertEquals(0, redPixels(image.getSubimage(0, 0, 2 * width, height)));
    }

    private static Figure figure(int colour) {
        Series reference = new Series("reference", Plots.BLACK, WITH_A_GAP);
        return new RatioPanel("title", "x", "y", true, reference, List.of(new Series("curve", colour, WITH_A_GAP)))
                .draw();
    }

    private static long redPixels(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        return Arrays.stream(pixels)
                .filter(rgb -> rgb == Plots.colour(Plots.RED).getRGB())
                .count();
    }
}
