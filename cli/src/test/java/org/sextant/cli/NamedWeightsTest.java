package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;
import org.w3c.dom.Element;

/** Every input event here has XWGTUP 2, so a named weight of 6 must come out as three times the nominal. */
class NamedWeightsTest {
    @TempDir
    Path folder;

    @Test
    void eachNamedWeightIsTheInputsTimesTheMergingWeight() throws IOException {
        String declared = "<weight id='up'>twice</weight><weight id='down'/>";
        Path born = input(0, declared, "<weights>6 -1</weights>");
        Path jet = input(1, declared, "<rwgt><wgt id='down'>-1</wgt><wgt id='up'>6</wgt></rwgt>");

        Call call = Call.of("merge", born, jet, "-o", hepMc(), "--summary", folder.resolve("out.json"));

        assertEquals("Weight\\|up\\|down", names(), call.err());
        weights().forEach(w -> assertArrayEquals(new double[] {1, 3, -0.5}, ratios(w), 1e-14));
        JsonObject summary = Written.json(folder.resolve("out.json"));
        JsonObject up = summary.getAsJsonArray("variations").get(0).getAsJsonObject();
        assertEquals("up", up.get("name").getAsString());
        for (String key : List.of("crossSectionPb", "crossSectionErrorPb")) {
            assertEquals(3, up.get(key).getAsDouble() / summary.get(key).getAsDouble(), 1e-9);
        }
    }

    @Test
    void aFileThatLacksAWeightGivesItsNominalAndAWarning() throws IOException {
        Path born = input(0, "", "<wgt id='a'>6</wgt>");
        Path jet = input(1, "", "<wgt id='b'>8</wgt>");

        Call call = Call.of("merge", born, jet, "-o", hepMc());

        List<double[]> weights = weights();
        assertEquals("Weight\\|a\\|b", names());
        Map<Boolean, List<double[]>> isBorn =
                weights.stream().map(NamedWeightsTest::ratios).collect(Collectors.groupingBy(w -> w[1] > 2));
        isBorn.get(true).forEach(w -> assertArrayEquals(new double[] {1, 3, 1}, w, 1e-14));
        isBorn.get(false).forEach(w -> assertArrayEquals(new double[] {1, 1, 4}, w, 1e-14));
        assertTrue(call.err().contains(born + " lacks the weight 'b'"), call.err());
        assertTrue(call.err().contains(jet + " lacks the weight 'a'"), call.err());
    }

    @Test
    void oneNameWithTwoMeaningsGetsAWarning() {
        Path born = input(0, "<weight id='1'>muR=2</weight>", "<wgt id='1'>6</wgt>");
        Path jet = input(1, "<weight id='1'>muF=2</weight>", "<wgt id='1'>6</wgt>");

        String warnings = Call.of("merge", born, jet).err();

        assertTrue(warnings.contains(jet + " describes the weight '1' unlike an earlier file"), warnings);
    }

    @Test
    void eventsWithADamagedOrUnknownWeightAreCounted() throws IOException {
        SampleText sample = SampleText.of("ee-jets", 0).withEventField(2, 2);
        Path file = sample.slice(0, 3)
                .inEvents("</event>", "<wgt id='a'>2</wgt></event>")
                .plus(sample.slice(3, 5).inEvents("</event>", "<wgt id='a'>NaN</wgt></event>"))
                .plus(sample.slice(5, 9).inEvents("</event>", "<wgt id='a'>2</wgt><wgt id='b'>1</wgt></event>"))
                .writeTo(folder.resolve("in.lhe"));

        Call call = Call.of("shower", file, "-o", hepMc());

        weights().forEach(w -> assertArrayEquals(new double[] {1, 1}, ratios(w), 1e-14));
        assertTrue(call.err().contains("2 kept events of " + file + " have no number"), call.err());
        assertTrue(call.err().contains("4 kept events of " + file + " have a weight that is neither"), call.err());
    }

    @Test
    void namesStayTextInALesHouchesFile() throws Exception {
        String hostile = "&lt;/event&gt; &quot;\u03bc&quot; &amp; co";
        Path file = input(
                0,
                "<weight id='" + hostile + "'>a &lt; b</weight>",
                "<wgt id='" + hostile + "'>6</wgt><wgt id='Weight'>8</wgt>");
        Path written = folder.resolve("out.lhe");

        Call call = Call.of("shower", file, "-o", written);

        Element root = Written.xml(written);
        List<String> expected = List.of("</event> \"\u03bc\" & co", "Weight_2");
        assertEquals(expected, ids(Written.all(root, "weight")));
        assertEquals("a < b", Written.all(root, "weight").get(0).getTextContent());
        assertEquals(40, Written.all(root, "event").size());
        for (Element event : Written.all(root, "event")) {
            List<Element> named = Written.all(event, "wgt");
            assertEquals(expected, ids(named));
            assertEquals(
                    4,
                    Written.rows(named.get(1)).get(0)[0] / Written.rows(event).get(0)[2],
                    1e-14);
        }
        assertTrue(call.err().contains("'Weight' is written as 'Weight_2'"), call.err());
    }

    private Path input(int jets, String declarations, String weights) {
        return SampleText.of("ee-jets", jets)
                .slice(0, 40)
                .withEventField(2, 2)
                .inHeader("</header>", "<initrwgt>\n" + declarations + "\n</initrwgt>\n</header>")
                .inEvents("</event>", weights + "\n</event>")
                .writeTo(folder.resolve(jets + "j.lhe"));
    }

    private Path hepMc() {
        return folder.resolve("out.hepmc");
    }

    /** The names, then each event's weights. */
    private List<String> weightLines() throws IOException {
        return Files.readAllLines(hepMc()).stream()
                .filter(line -> line.startsWith("W "))
                .map(line -> line.substring(2))
                .toList();
    }

    private String names() throws IOException {
        return weightLines().get(0);
    }

    private List<double[]> weights() throws IOException {
        List<double[]> weights =
                weightLines().stream().skip(1).map(Written::numbers).toList();
        assertTrue(weights.size() > 5);
        return weights;
    }

    private static double[] ratios(double[] weights) {
        return Arrays.stream(weights).map(weight -> weight / weights[0]).toArray();
    }

    private static List<String> ids(List<Element> elements) {
        return elements.stream().map(element -> element.getAttribute("id")).toList();
    }
}
