package org.sextant.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** An event of an output file in any format, read with none of Sextant's own readers. */
final class WrittenEvent {
    /** One particle. Momenta and positions are in the order x, y, z, t. */
    static final class Entry {
        final List<Entry> parents = new ArrayList<>();
        final List<Entry> children = new ArrayList<>();
        int id;
        int status;
        int colour;
        int anticolour;
        double[] p = new double[4];
        double mass;
        double spin = 9;
        double lifetime;
        double[] start = new double[4];

        /** In HepMC2: the angles of the spin. */
        double[] angles = new double[2];

        private void takeMomentum(String[] words, int from) {
            p = numbers(words, from, 4);
            mass = Double.parseDouble(words[from + 4]);
        }

        private void follow(Entry parent) {
            parents.add(parent);
            parent.children.add(this);
        }
    }

    /** By their number in the event, from 1. */
    final Map<Integer, Entry> entries = new TreeMap<>();

    int processId;

    /** The fields of GenPdfInfo; none if there is none. */
    double[] pdf = new double[0];

    // The vertices of HepMC, by their numbers.
    private final Map<Integer, double[]> positions = new HashMap<>();
    private final Map<Entry, Integer> starts = new HashMap<>();
    private final Map<Integer, Integer> ends = new TreeMap<>();
    private int vertex;
    private int lines;

    private WrittenEvent() {}

    List<Entry> withStatus(int status) {
        return entries.values().stream().filter(entry -> entry.status == status).toList();
    }

    /** The events of a file by their numbers. Its name tells the format. */
    static Map<Long, WrittenEvent> read(Path file) throws IOException {
        String name = file.toString();
        boolean lhe = name.endsWith(".lhe");
        BiConsumer<WrittenEvent, String[]> reader =
                lhe ? WrittenEvent::readLhe : name.endsWith("2") ? WrittenEvent::readHepMc2 : WrittenEvent::readHepMc3;
        Map<Long, WrittenEvent> events = new TreeMap<>();
        WrittenEvent event = null;
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(lhe ? "<event " : "E ")) {
                event = new WrittenEvent();
                events.put(Long.valueOf(line.split(lhe ? "\"" : " ", -1)[1]), event);
            }
            if (event != null && !line.startsWith("<")) {
                reader.accept(event, line.strip().split(" ", -1));
            }
        }
        events.values().forEach(WrittenEvent::joinAtVertices);
        return events;
    }

    private Entry entry(int number) {
        return entries.computeIfAbsent(number, n -> new Entry());
    }

    private void readLhe(String[] words) {
        if (lines++ == 0) {
            processId = Integer.parseInt(words[1]);
            return;
        }
        Entry entry = entry(lines - 1);
        entry.id = Integer.parseInt(words[0]);
        entry.status = Integer.parseInt(words[1]);
        for (int m = Math.max(1, Integer.parseInt(words[2])); m <= Integer.parseInt(words[3]); m++) {
            if (m >= lines - 1) {
                throw new AssertionError("a mother must come before her products");
            }
            entry.follow(entry(m));
        }
        entry.colour = Integer.parseInt(words[4]);
        entry.anticolour = Integer.parseInt(words[5]);
        entry.takeMomentum(words, 6);
        entry.lifetime = Double.parseDouble(words[11]);
        entry.spin = Double.parseDouble(words[12]);
    }

    private void readHepMc3(String[] words) {
        switch (words[0]) {
            case "A" -> readAttribute(words);
            case "V" -> {
                int number = Integer.parseInt(words[1]);
                positions.put(number, words.length > 4 ? numbers(words, 5, 4) : new double[4]);
                for (String in : words[3].substring(1, words[3].length() - 1).split(",", -1)) {
                    ends.put(Integer.valueOf(in), number);
                }
            }
            case "P" -> {
                Entry entry = entry(Integer.parseInt(words[1]));
                int parent = Integer.parseInt(words[2]);
                if (parent > 0) {
                    entry.follow(entry(parent));
                } else if (parent < 0) {
                    starts.put(entry, parent);
                }
                entry.id = Integer.parseInt(words[3]);
                entry.takeMomentum(words, 4);
                entry.status = Integer.parseInt(words[9]);
            }
            default -> {}
        }
    }

    private void readAttribute(String[] words) {
        int owner = Integer.parseInt(words[1]);
        double value = Double.parseDouble(words[3]);
        switch (words[2]) {
            case "signal_process_id" -> processId = (int) value;
            case "GenPdfInfo" -> pdf = numbers(words, 3, 9);
            case "flow1" -> entry(owner).colour = (int) value;
            case "flow2" -> entry(owner).anticolour = (int) value;
            case "helicity", "polarisation" -> entry(owner).spin = value;
            case "lifetime" -> entry(owner).lifetime = value;
            default -> {}
        }
    }

    private void readHepMc2(String[] words) {
        switch (words[0]) {
            case "E" -> processId = Integer.parseInt(words[6]);
            case "F" -> pdf = numbers(words, 1, 9);
            case "V" -> {
                vertex = Integer.parseInt(words[1]);
                positions.put(vertex, numbers(words, 3, 4));
            }
            case "P" -> {
                Entry entry = entry(Integer.parseInt(words[1]));
                entry.id = Integer.parseInt(words[2]);
                entry.takeMomentum(words, 3);
                entry.status = Integer.parseInt(words[8]);
                entry.angles = numbers(words, 9, 2);
                int end = Integer.parseInt(words[11]);
                ends.put(Integer.valueOf(words[1]), end);
                if (end != vertex) {
                    starts.put(entry, vertex);
                }
                for (int at = 13; at < words.length; at += 2) {
                    int tag = Integer.parseInt(words[at + 1]);
                    entry.colour = words[at].equals("1") ? tag : entry.colour;
                    entry.anticolour = words[at].equals("2") ? tag : entry.anticolour;
                }
            }
            default -> {}
        }
    }

    private void joinAtVertices() {
        for (Entry entry : entries.values()) {
            Integer start = starts.get(entry);
            if (start != null) {
                entry.start = positions.getOrDefault(start, new double[0]);
                ends.forEach((number, end) -> {
                    if (end.equals(start)) {
                        entry.follow(entry(number));
                    }
                });
            }
        }
    }

    private static double[] numbers(String[] words, int from, int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = Double.parseDouble(words[from + i]);
        }
        return numbers;
    }
}
