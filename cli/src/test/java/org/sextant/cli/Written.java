package org.sextant.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads what a command wrote, with none of Sextant's own readers. */
final class Written {
    private Written() {}

    static JsonObject json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    /** The text of each HepMC3 event by its number, less the running cross section. */
    static Map<Long, String> hepMcEvents(Path file) throws IOException {
        Map<Long, String> events = new TreeMap<>();
        String text = Files.readString(file).replaceAll("(?m)^(A 0 GenCrossSection|HepMC::).*\n", "");
        Arrays.stream(text.split("(?m)^E ", -1))
                .skip(1)
                .forEach(event -> events.put(Long.parseLong(event.substring(0, event.indexOf(' '))), event));
        return events;
    }

    /** Fails unless the file is well-formed XML. */
    static Element xml(Path file) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(file.toFile())
                .getDocumentElement();
    }

    static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        List<Element> elements = new ArrayList<>();
        for (int i = 0; i < nodes.getLength(); i++) {
            elements.add((Element) nodes.item(i));
        }
        return elements;
    }

    /** The numbers of an element's first text, line by line. */
    static List<double[]> rows(Element element) {
        return element.getFirstChild()
                .getTextContent()
                .strip()
                .lines()
                .map(Written::numbers)
                .toList();
    }

    static double[] numbers(String line) {
        return Arrays.stream(line.strip().split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
