package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.TestFiles;

class HistoryDrawingTest {
    private static final Path FILE = TestFiles.inRepository("examples/samples/pp-w/2j.lhe.gz");

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theFactorsAlongTheDrawingMultiplyToThoseOfTheJsonLine(int event) {
        JsonObject line = JsonParser.parseString(history(event, "--seed=1")).getAsJsonObject();
        String drawing = history(event, "--draw");
        double noEmission = line.getAsJsonArray("noEmission").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .reduce(1, (a, b) -> a * b);
        double coupling = line.get("couplingFactor").getAsDouble();
        double densities = line.get("pdfFactor").getAsDouble();

        assertEquals(1, product(drawing, "over the event's: (\\S+)") / coupling, 1e-4);
        assertEquals(1, product(drawing, "densities at .* GeV: (\\S+)") / densities, 1e-4);
        assertEquals(noEmission, product(drawing, "no emission .* GeV: (\\S+)"), 1e-4);
        assertEquals(coupling * densities * noEmission, product(drawing, "product +(\\S+)"), 1e-4);
        assertTrue(drawing.lines().skip(1).allMatch(text -> text.length() <= 80), drawing);
    }

    @Test
    void everyPartonOfTheEventIsInOneChain() {
        String drawing = history(1, "--draw");
        List<String> partons = Pattern.compile("\\d:\\S+")
                .matcher(drawing.substring(drawing.indexOf("colour:", drawing.indexOf("(the event)"))))
                .results()
                .map(match -> match.group().substring(0, 1))
                .sorted()
                .toList();

        assertEquals(List.of("1", "2", "5", "6"), partons);
    }

    @Test
    void oneEventsLineIsTheOneThatTheWholeFileGives() {
        List<String> all = Call.of("history", FILE, "--max-events=10", "--trials=20")
                .out()
                .lines()
                .toList();

        assertEquals(all.get(6), history(7, "--seed=1").strip());
    }

    @ParameterizedTest
    @CsvSource({"--draw, Choose it with --event", "--event=0, counted from 1", "--event=11, at most 10 from a file"})
    void anEventThatIsNotThereIsRefused(String option, String words) {
        Call call = Call.of("history", FILE, "--max-events=10", option);

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains(words), call.err());
    }

    private static String history(int event, String option) {
        Call call = Call.of("history", FILE, "--max-events=10", "--trials=20", "--event", event, option);
        assertEquals(0, call.exitCode(), call.err());
        return call.out();
    }

    private static double product(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .reduce((a, b) -> a * b)
                .orElseThrow();
    }
}
