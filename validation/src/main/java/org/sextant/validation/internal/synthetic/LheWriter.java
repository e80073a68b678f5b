package org.sextant.validation.internal.synthetic;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;

/** Writes a Les Houches file with MadGraph's cards and with no rounding. The weights, in pb, add up to its total. */
public final class LheWriter implements AutoCloseable {
    private final Path file;
    private final Setup setup;
    private final String cuts;
    private final Writer out;
    private final StringBuilder text = new StringBuilder();
    private double crossSectionPb;

    /** The cuts are further lines of the run card, such as {@code 10 = ktdurham}. */
    public LheWriter(Path file, Setup setup, String cuts) {
        this.file = file;
        this.setup = setup;
        this.cuts = cuts;
        try {
            out = Files.newBufferedWriter(file);
            out.write(header());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public void write(Event event) {
        crossSectionPb += event.weight();
        text.setLength(0);
        text.append("<event>\n").append(event.particles().size()).append(" 1");
        appendReals(event.weight(), event.scale(), event.alphaQed(), event.alphaS());
        for (Particle p : event.particles()) {
            int secondMother = p.mother() == 1 ? 2 : p.mother();
            text.append('\n').append(p.id());
            appendIntegers(p.status(), p.mother(), secondMother, p.colour(), p.anticolour());
            appendReals(p.px(), p.py(), p.pz(), p.e(), p.mass());
            appendIntegers(0, p.helicity());
        }
        try {
            out.append(text.append("\n</event>\n"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            try (out) {
                out.write("</LesHouchesEvents>\n");
            }
            Files.writeString(file, header(), StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The cross section has a fixed width, so that it can be filled in when it is known. */
    private String header() {
        Beams beams = setup.beams();
        return String.format(
                Locale.ROOT,
                """
            <LesHouchesEvents version="3.0">
            <header>
            <MGRunCard>
            sum = event_norm
            %d = maxjetflavor
            %s
            </MGRunCard>
            <slha>
            BLOCK MASS
            5 %s
            </slha>
            </header>
            <init>
            %d %d %s %s 0 0 0 0 -4 1
            %24.16e 0 1 1
            </init>
            """,
                setup.jetFlavours(),
                cuts,
                setup.bottomMass(),
                beams.a().id(),
                beams.b().id(),
                beams.a().energy(),
                beams.b().energy(),
                crossSectionPb);
    }

    private void appendIntegers(int... values) {
        for (int value : values) {
            text.append(' ').append(value);
        }
    }

    private void appendReals(double... values) {
        for (double value : values) {
            text.append(' ').append(value);
        }
    }
}
