package org.sextant.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * One event of a HepMC3 file, read with none of Sextant's own code.
 *
 * @param weights the line that holds them
 */
record WrittenEvent(long number, String weights, List<Entry> particles) {
    /**
     * One particle.
     *
     * @param p px, py, pz and the energy
     * @param flight how far from the collision it starts, in mm
     */
    record Entry(int id, int status, List<Double> p, double flight, List<Entry> mothers) {
        /** Whether a decayed hadron or tau is among its ancestors, which is how Rivet tells that it is not prompt. */
        boolean comesFromADecay() {
            return mothers.size() == 1
                    && (mothers.get(0).status == 2 || mothers.get(0).comesFromADecay());
        }

        /** Leaves out the mothers, whose own would be printed again for every path to them. */
        @Override
        public String toString() {
            return id + " " + status + " " + p;
        }
    }

    /** By their numbers. Fails if a particle is listed before its mother. */
    static List<WrittenEvent> readAll(Path file) throws IOException {
        List<WrittenEvent> events = new ArrayList<>();
        Written.hepMcEvents(file).forEach((number, text) -> events.add(parse(number, text)));
        return events;
    }

    List<Entry> where(Predicate<Entry> wanted) {
        return particles.stream().filter(wanted).toList();
    }

    List<Entry> withStatus(int status) {
        return where(particle -> particle.status == status);
    }

    static double sum(List<Entry> entries, int component) {
        return entries.stream().mapToDouble(entry -> entry.p.get(component)).sum();
    }

    private static WrittenEvent parse(long number, String text) {
        List<Entry> particles = new ArrayList<>();
        Map<Integer, List<Entry>> incoming = new HashMap<>(Map.of(0, List.of()));
        Map<Integer, Double> flights = new HashMap<>();
        String weights = "";
        for (String line : text.lines().toList()) {
            String[] words = line.split(" ", -1);
            if (words[0].equals("W")) {
                weights = line;
            } else if (words[0].equals("V")) {
                int vertex = Integer.parseInt(words[1]);
                incoming.put(
                        vertex,
                        Arrays.stream(words[3].replaceAll("[\\[\\]]", "").split(",", -1))
                                .map(mother -> particles.get(Integer.parseInt(mother) - 1))
                                .toList());
                double[] at = words.length > 4 ? Written.numbers(line.substring(line.indexOf('@') + 1)) : new double[3];
                flights.put(vertex, Math.sqrt(at[0] * at[0] + at[1] * at[1] + at[2] * at[2]));
            } else if (words[0].equals("P")) {
                double[] x = Written.numbers(line.substring(1));
                int parent = (int) x[1];
                particles.add(new Entry(
                        (int) x[2],
                        (int) x[8],
                        List.of(x[3], x[4], x[5], x[6]),
                        flights.getOrDefault(parent, 0.0),
                        parent > 0
                                ? List.of(particles.get(parent - 1))
                                : Objects.requireNonNull(incoming.get(parent))));
            }
        }
        return new WrittenEvent(number, weights, particles);
    }
}
