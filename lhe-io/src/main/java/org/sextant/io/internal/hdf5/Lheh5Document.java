package org.sextant.io.internal.hdf5;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.batch.Documents;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.io.internal.hdf5.Lheh5Table.Column;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.source.Excerpt;

/** The events of an LHEH5 file, in either layout. Each row of its event table points into its particle table. */
public final class Lheh5Document implements Documents {
    private static final List<String> EVENT_COLUMNS =
            List.of("pid", "nparticles", "start", "trials", "scale", "fscale", "rscale", "aqed", "aqcd", "weight");
    private static final List<String> PARTICLE_COLUMNS = List.of(
            "id", "status", "mother1", "mother2", "color1", "color2", "px", "py", "pz", "e", "m", "lifetime", "spin");

    /** A row that cannot be an event. The message reads on from "event 12 ". */
    private static final class BadRow extends Exception {
        private static final long serialVersionUID = 1L;

        BadRow(String cause) {
            super(cause, null, false, false);
        }
    }

    private record Named(String name, Column column) {
        static Named in(Lheh5Table table, String name) {
            return new Named(name, table.column(name));
        }

        double real(int row) throws BadRow {
            double value = row < column.rows() ? column.at(row) : Double.NaN;
            if (!Double.isFinite(value)) {
                throw new BadRow("has no finite number for " + name);
            }
            return value;
        }

        /** For a value that an event may do without. */
        double orZero(int row) {
            double value = row < column.rows() ? column.at(row) : 0;
            return Double.isFinite(value) ? value : 0;
        }

        int integer(int row) throws BadRow {
            double value = real(row);
            if (value != (int) value) {
                throw new BadRow("has " + value + " for " + name + ", which is not a 32-bit integer");
            }
            return (int) value;
        }
    }

    private record EventColumns(
            Named count,
            Named start,
            Named process,
            Named trials,
            Named weight,
            Named scale,
            Named alphaQed,
            Named alphaS,
            Named muF,
            Named muR) {
        EventColumns(Lheh5Table table) {
            this(
                    Named.in(table, "nparticles"),
                    Named.in(table, "start"),
                    Named.in(table, "pid"),
                    Named.in(table, "trials"),
                    Named.in(table, "weight"),
                    Named.in(table, "scale"),
                    Named.in(table, "aqed"),
                    Named.in(table, "aqcd"),
                    Named.in(table, "fscale"),
                    Named.in(table, "rscale"));
        }
    }

    private record ParticleColumns(
            Named id,
            Named status,
            Named mother,
            Named colour,
            Named anticolour,
            Named px,
            Named py,
            Named pz,
            Named e,
            Named mass,
            Named lifetime,
            Named spin) {
        ParticleColumns(Lheh5Table table) {
            this(
                    Named.in(table, "id"),
                    Named.in(table, "status"),
                    Named.in(table, "mother1"),
                    Named.in(table, "color1"),
                    Named.in(table, "color2"),
                    Named.in(table, "px"),
                    Named.in(table, "py"),
                    Named.in(table, "pz"),
                    Named.in(table, "e"),
                    Named.in(table, "m"),
                    Named.in(table, "lifetime"),
                    Named.in(table, "spin"));
        }
    }

    private final Excerpt excerpt;
    private final Hdf5File file;
    private final LheHeader header;
    private final EventColumns event;
    private final ParticleColumns particle;
    private final List<Named> moreWeights;
    private final int rows;
    private int row;
    private long place;
    private long handedOut;
    private long emptyRows;

    private Lheh5Document(Excerpt excerpt, Hdf5File file) {
        this.excerpt = excerpt;
        this.file = file;
        boolean grouped = file.isGroup("event");
        Lheh5Table events = new Lheh5Table(file, grouped ? "event" : "events", EVENT_COLUMNS);
        Lheh5Table particles = new Lheh5Table(file, grouped ? "particle" : "particles", PARTICLE_COLUMNS);
        event = new EventColumns(events);
        particle = new ParticleColumns(particles);
        moreWeights = moreWeights(events);
        rows = event.count.column().rows();
        header = new Lheh5Header(excerpt.file().name(), file)
                .read(moreWeights.stream().map(Named::name).toList());
    }

    public static Documents open(Excerpt excerpt) {
        Hdf5File file = new Hdf5File(excerpt.file().name());
        try {
            return new Lheh5Document(excerpt, file);
        } catch (RuntimeException e) {
            file.close();
            throw e;
        }
    }

    @Override
    public LheHeader header() {
        return header;
    }

    @Override
    public Excerpt document() {
        return excerpt;
    }

    @Override
    public @Nullable EventBatch nextBatch(int maxEvents) {
        ReadyBatch batch = new ReadyBatch(excerpt, handedOut + 1);
        double trialsBefore = skipEmptyRows();
        while (row < rows && batch.size() < maxEvents && batch.bytes() < Limits.BATCH_BYTES) {
            int own = row++;
            place++;
            try {
                ReadyBatch.Content content = read(own, trialsBefore);
                batch.add(place, content.withMoreTrials(skipEmptyRows()));
            } catch (BadRow e) {
                batch.addDamaged(place, String.valueOf(e.getMessage()));
                skipEmptyRows();
            }
            trialsBefore = 0;
        }
        handedOut += batch.size();
        return batch.size() == 0 ? null : batch;
    }

    @Override
    public List<String> warnings() {
        return emptyRows == 0
                ? List.of()
                : List.of("has " + emptyRows + " rows with no particles and no weight. They count as trials only.");
    }

    @Override
    public boolean nextDocument() {
        return false;
    }

    @Override
    public void close() {
        file.close();
    }

    /** Writers that fill a table of fixed size leave such rows. Their trials go to a neighbouring event. */
    private double skipEmptyRows() {
        double trials = 0;
        try {
            for (; row < rows && event.count.real(row) == 0 && event.weight.real(row) == 0; row++) {
                trials += Math.max(0, event.trials.real(row));
                emptyRows++;
            }
        } catch (BadRow ignored) {
            // The row is read next as an event, which reports it.
        }
        return trials;
    }

    private ReadyBatch.Content read(int at, double trialsBefore) throws BadRow {
        int count = event.count.integer(at);
        int start = event.start.integer(at);
        if (count > Limits.PARTICLES) {
            throw new BadRow("declares " + count + " particles, more than the limit of " + Limits.PARTICLES);
        }
        if (count < 0 || start < 0 || start > particle.id.column().rows() - count) {
            throw new BadRow("declares " + count + " particles from row " + start + ", which the file does not have");
        }
        int process = event.process.integer(at);
        double trials = event.trials.real(at);
        if (trials < 0) {
            throw new BadRow("has a negative number of trials");
        }
        List<Particle> particles = new ArrayList<>(count);
        for (int n = start; n < start + count; n++) {
            particles.add(particleAt(n));
        }
        List<EventWeights.Named> weights = new ArrayList<>(moreWeights.size());
        for (Named weight : moreWeights) {
            weights.add(new EventWeights.Named(weight.name(), weight.column().at(at)));
        }
        Event read = new Event(
                        particles,
                        event.weight.real(at),
                        event.scale.real(at),
                        event.alphaQed.orZero(at),
                        event.alphaS.orZero(at),
                        process)
                .withScales(event.muF.orZero(at), event.muR.orZero(at));
        return new ReadyBatch.Content(read, process, trialsBefore + trials, weights);
    }

    private Particle particleAt(int n) throws BadRow {
        return new Particle(
                particle.id.integer(n),
                particle.status.integer(n),
                particle.mother.integer(n),
                particle.colour.integer(n),
                particle.anticolour.integer(n),
                particle.px.real(n),
                particle.py.real(n),
                particle.pz.real(n),
                particle.e.real(n),
                particle.mass.real(n),
                particle.lifetime.real(n),
                particle.spin.real(n));
    }

    /** In a single dataset, the columns after the nominal weight. */
    private List<Named> moreWeights(Lheh5Table events) {
        if (events.width() > Limits.WEIGHTS) {
            throw new InputException(
                    excerpt.file().name(),
                    "the events have more weights than the limit of " + Limits.WEIGHTS,
                    "Write fewer.");
        }
        List<String> names = events.statedColumns();
        return IntStream.range(EVENT_COLUMNS.size(), events.width())
                .mapToObj(index -> new Named(
                        index < names.size() ? names.get(index) : "",
                        new Column(file.matrix(events.path()), index, false)))
                .toList();
    }
}
