package org.sextant.validation.internal.data;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.zip.GZIPInputStream;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.file.IoFaults;

/** Streams the final particles and b hadrons of a HepMC3 text file, in GeV, with each event's first weight. */
final class HepMcReader {
    private static final String START = "HepMC::Asciiv3-START_EVENT_LISTING";
    private static final String END = "HepMC::Asciiv3-END_EVENT_LISTING";
    private static final String CROSS_SECTION = "A 0 GenCrossSection ";
    private static final String WRITE_AGAIN = "The file looks damaged or unfinished. Write it again.";
    private static final int DECAYED = 2;
    private static final int BEAM = 4;
    private static final int MOST_DIGITS = 9;
    private static final int BUFFER = 1 << 16;
    private static final double ENERGY_TOLERANCE = 0.01;

    private final Path file;
    private final double energy;
    private final boolean hadrons;
    private final ObjDoubleConsumer<List<Particle>> sink;

    private String line = "";
    private long lineNumber;
    private int position;

    private final List<Particle> particles = new ArrayList<>();

    /** The numbers of the event's decayed hadrons and taus, of their descendants, and of their end vertices. */
    private final Set<Integer> decays = new HashSet<>();

    private boolean inEvent;
    private long particlesDue;
    private double weight;
    private double toGeV;
    private double beamEnergy;

    private double sumOfWeights;
    private double crossSection = Double.NaN;

    private HepMcReader(Path file, double energy, boolean hadrons, ObjDoubleConsumer<List<Particle>> sink) {
        this.file = file;
        this.energy = energy;
        this.hadrons = hadrons;
        this.sink = sink;
    }

    /**
     * Hands each event to the sink, in a list that is valid only during the call.
     *
     * @param energy what the beams' energies must add up to, in GeV
     * @param hadrons whether a final quark or gluon is a fault
     * @return the file's last cross section in pb over the sum of its weights; NaN if it gives none
     */
    static double read(Path file, double energy, boolean hadrons, ObjDoubleConsumer<List<Particle>> sink) {
        HepMcReader reader = new HepMcReader(file, energy, hadrons, sink);
        try (InputStream raw = Files.newInputStream(file);
                InputStream bytes = file.toString().endsWith(".gz") ? new GZIPInputStream(raw, BUFFER) : raw;
                BufferedReader text =
                        new BufferedReader(new InputStreamReader(bytes, StandardCharsets.ISO_8859_1), BUFFER)) {
            reader.readAll(text);
        } catch (IOException e) {
            throw new InputException(file, reader.lineNumber + 1, "cannot be read: " + IoFaults.reason(e), WRITE_AGAIN);
        }
        if (!(reader.sumOfWeights > 0)) {
            throw new InputException(
                    file,
                    "it has no events, or their weights add up to nothing",
                    "Look at the log of the program that wrote it.");
        }
        return reader.crossSection / reader.sumOfWeights;
    }

    private void readAll(BufferedReader text) throws IOException {
        boolean started = false;
        boolean listing = false;
        for (String next = text.readLine(); next != null; next = text.readLine()) {
            line = next;
            lineNumber++;
            position = 1;
            if (line.equals(END)) {
                finishEvent();
                listing = false;
            } else if (listing && !line.isEmpty()) {
                readLine();
            } else if (line.equals(START) && !started) {
                started = true;
                listing = true;
            } else if (!line.isBlank() && !line.startsWith("HepMC::Version")) {
                throw started
                        ? fault(
                                "there is more after the end of the listing",
                                "Give one listing in a file, not several joined.")
                        : fault("this is not HepMC3 text", "Write the events in the format Asciiv3.");
            }
        }
        if (listing) {
            throw fault("the file ends before its closing line", WRITE_AGAIN);
        }
    }

    private void readLine() {
        char kind = line.charAt(0);
        if (kind == 'E') {
            finishEvent();
            skip(2);
            particlesDue = (long) number();
            inEvent = true;
            weight = 1;
            toGeV = 1;
            beamEnergy = 0;
        } else if (kind == 'P') {
            readParticle();
        } else if (kind == 'V') {
            readVertex();
        } else if (kind == 'U') {
            toGeV = line.startsWith("U MEV") ? 1e-3 : 1;
        } else if (kind == 'W' && inEvent) {
            weight = number();
        } else if (line.startsWith(CROSS_SECTION)) {
            position = CROSS_SECTION.length();
            crossSection = number();
        }
    }

    /** A decay has one incoming particle, so the first says whether the vertex is one. */
    private void readVertex() {
        int vertex = (int) number();
        int from = line.indexOf('[') + 1;
        int to = from;
        while (to < line.length() && to - from < MOST_DIGITS && Character.isDigit(line.charAt(to))) {
            to++;
        }
        if (to > from && decays.contains(Integer.parseInt(line, from, to, 10))) {
            decays.add(vertex);
        }
    }

    private void readParticle() {
        if (particlesDue-- <= 0) {
            throw fault("this particle is more than its event declares", WRITE_AGAIN);
        }
        int place = (int) number();
        int mother = decays.contains((int) number()) ? Selection.FROM_A_DECAY : 0;
        int id = (int) number();
        double px = toGeV * number();
        double py = toGeV * number();
        double pz = toGeV * number();
        double e = toGeV * number();
        double mass = toGeV * number();
        int status = (int) number();
        if (status == DECAYED || (status != Particle.FINAL && mother == Selection.FROM_A_DECAY)) {
            decays.add(place);
        }
        if (status == BEAM) {
            beamEnergy += e;
        } else if (status == Particle.FINAL && hadrons && Pdg.isParton(id)) {
            throw fault(
                    "a quark or gluon is final, so the events are not at hadron level",
                    "Write Les Houches events and pass them through Pythia; see docs/measurements.md.");
        } else if (status == Particle.FINAL || Selection.isBHadron(id)) {
            particles.add(new Particle(id, status, mother, 0, 0, px, py, pz, e, mass));
        }
    }

    private void finishEvent() {
        if (!inEvent) {
            return;
        }
        if (particlesDue > 0) {
            throw fault("the event before this line lacks " + particlesDue + " of its particles", WRITE_AGAIN);
        }
        if (!(Math.abs(beamEnergy / energy - 1) < ENERGY_TOLERANCE)) {
            throw fault(
                    String.format(
                            Locale.ROOT,
                            "the beams of the event before this line have %.1f GeV, not %.1f",
                            beamEnergy,
                            energy),
                    "Check that the file is named after its sample, and that it lists the beams with status 4.");
        }
        sumOfWeights += weight;
        sink.accept(particles, weight);
        particles.clear();
        decays.clear();
        inEvent = false;
    }

    /** Moves past the next fields, and returns where the last of them starts. */
    private int skip(int fields) {
        int start = position;
        for (int n = 0; n < fields; n++) {
            start = position;
            while (start < line.length() && line.charAt(start) == ' ') {
                start++;
            }
            if (start >= line.length()) {
                throw fault("the line has too few fields", WRITE_AGAIN);
            }
            int end = line.indexOf(' ', start);
            position = end < 0 ? line.length() : end;
        }
        return start;
    }

    private double number() {
        int start = skip(1);
        double value;
        try {
            value = JavaDoubleParser.parseDouble(line, start, position - start);
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw fault("the field at column " + (start + 1) + " is not a finite number", WRITE_AGAIN);
        }
        return value;
    }

    private InputException fault(String cause, String remedy) {
        return new InputException(file, lineNumber, cause, remedy);
    }
}
