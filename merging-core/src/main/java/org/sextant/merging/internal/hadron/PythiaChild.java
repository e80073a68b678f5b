package org.sextant.merging.internal.hadron;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.Hadronisation.PythiaLine;

/**
 * One child process. It is told once of the beams, the SLHA card and the settings, and then answers each showered event
 * with a whole one, or with Pythia's reasons for failing. One thread talks to it; any may {@link #tick} or end it.
 */
final class PythiaChild {
    // The kinds of reply, as in wire.h.
    private static final int DONE = 0;
    private static final int REJECTED = 2;
    private static final int REFUSED = 3;

    /** Starting takes as long as a hundred events, and many children may start at once. */
    private static final int START_TO_EVENT_LIMIT = 5;

    private static final int LAST_WORDS = 600;
    private static final int GRACE_SECONDS = 5;

    /** Java gives a process that a signal ended the status 128 + that signal. */
    private static final int SIGNALLED = 128;

    private final Process process;
    private final Wire wire;
    private final long limitSeconds;
    private final GraphReader reader = new GraphReader();
    private final Thread listener = new Thread(this::keepLastWords, "pythia-messages");
    private volatile String lastWords = "";
    private String failure = "";

    // Guarded by this. No answer is due while the allowance is 0.
    private long allowedSeconds;
    private long waitedSeconds;
    private long stuckAfter;

    PythiaChild(Process process, long limitSeconds) {
        this.process = process;
        this.limitSeconds = limitSeconds;
        wire = new Wire(process.getOutputStream(), process.getInputStream());
        listener.setDaemon(true);
        listener.start();
    }

    /** Starts Pythia. A setting that it rejects, or that would spoil the events, is an {@link InputException}. */
    void setUp(PythiaSetup setup) {
        wire.start();
        for (Beam beam : List.of(setup.beams().a(), setup.beams().b())) {
            wire.integer(beam.id()).real(beam.energy());
        }
        List<PythiaLine> lines = setup.lines();
        wire.integer(setup.pointLike() ? 1 : 0).text(setup.slha()).integer(lines.size());
        lines.forEach(line -> wire.text(line.line()));
        ByteBuffer reply = exchange(START_TO_EVENT_LIMIT * limitSeconds, 0);
        int kind = reply.getInt();
        if (kind == REJECTED || kind == REFUSED) {
            PythiaLine line = lines.get(reply.getInt());
            String why = Wire.textOf(reply);
            throw kind == REJECTED
                    ? new InputException(
                            line.origin() + ": Pythia rejects '" + line.line() + "'" + Programs.quote(why),
                            "Look up the key and its values in the manual of Pythia "
                                    + setup.pythia().version() + ".")
                    : new InputException(
                            line.origin() + ": '" + line.line() + "' " + why,
                            "Leave it out of a run with --hadronise.");
        } else if (kind != DONE) {
            throw new InputException(
                    "Pythia could not start" + Programs.quote(Wire.textOf(reply)),
                    "Check the settings that reach it, and the SLHA card in the input's header.");
        }
    }

    /**
     * Has Pythia complete an event, and puts the result in a graph, in Pythia's order. Returns false if Pythia fails on
     * the event; {@link #failure} then says why. The same event and seed always give the same answer.
     *
     * @param bornScale in GeV: where further scatterings start if the Born is one of their kind
     */
    boolean complete(EventRecord event, long seed, double bornScale, EventGraph into) {
        wire.start().seed(seed).real(bornScale).integer(event.size());
        for (int i = 0; i < event.size(); i++) {
            EventRecord.Line line = event.line(i);
            boolean fromCollision = line.status != Particle.INCOMING && line.mother <= 2;
            wire.integer(line.id).integer(line.status);
            wire.integer(fromCollision ? 1 : line.mother).integer(fromCollision ? 2 : line.mother);
            wire.integer(line.colour).integer(line.anticolour);
            wire.real(line.px).real(line.py).real(line.pz).real(line.e).real(line.mass);
            wire.real(line.lifetime).real(line.spin);
        }
        ByteBuffer reply = exchange(limitSeconds, event.number);
        if (reply.getInt() != DONE) {
            failure = Wire.textOf(reply);
            return false;
        }
        reader.read(reply, into);
        return true;
    }

    /** Pythia's errors in the last event that it failed on. */
    String failure() {
        return failure;
    }

    /**
     * Notes that a second has passed, and ends the child if its answer is overdue. Counting these calls, and not the
     * clock, spares a job that was suspended as a whole.
     */
    synchronized void tick() {
        if (allowedSeconds > 0 && ++waitedSeconds > allowedSeconds) {
            stuckAfter = allowedSeconds;
            kill();
        }
    }

    /** Ends the process, and waits until it is gone. */
    void end() {
        kill();
        awaitExit();
        process.destroyForcibly();
    }

    /** Unlike the process's own method, this leaves its streams open for its last words. */
    private void kill() {
        process.toHandle().destroyForcibly();
    }

    private synchronized void allow(long seconds) {
        allowedSeconds = seconds;
        waitedSeconds = 0;
    }

    private synchronized long stuckAfter() {
        return stuckAfter;
    }

    /** The event's number is 0 during the start. */
    private ByteBuffer exchange(long seconds, long event) {
        allow(seconds);
        try {
            return wire.exchange();
        } catch (IOException e) {
            throw fault(event == 0 ? "as it started" : "on event " + event);
        } finally {
            allow(0);
        }
    }

    private InputException fault(String when) {
        String child = "the Pythia child (process " + process.pid() + ")";
        boolean ended = awaitExit();
        kill();
        if (stuckAfter() > 0) {
            return new InputException(
                    child + " hung " + when + ": it gave no answer in " + stuckAfter() + " s, and was ended",
                    "If the machine is only slow, raise --pythia-timeout. Otherwise try another --seed.");
        }
        try {
            listener.join(TimeUnit.SECONDS.toMillis(1));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while the Pythia child ended");
        }
        int status = ended ? process.exitValue() : 0;
        String how = !ended
                ? "stopped making sense"
                : status > SIGNALLED ? "was killed by signal " + (status - SIGNALLED) : "ended with status " + status;
        return new InputException(
                child + " " + how + " " + when + Programs.quote(lastWords),
                "If neither you nor the batch system ended it, check the settings that reach Pythia, or try another"
                        + " --seed.");
    }

    private boolean awaitExit() {
        try {
            return process.waitFor(GRACE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    /** What the child prints must be read, or it would block. The end of it may explain a crash. */
    private void keepLastWords() {
        byte[] bytes = new byte[LAST_WORDS];
        try (InputStream errors = process.getErrorStream()) {
            for (int count = errors.read(bytes); count > 0; count = errors.read(bytes)) {
                String words = lastWords + new String(bytes, 0, count, StandardCharsets.ISO_8859_1);
                lastWords = words.substring(Math.max(0, words.length() - LAST_WORDS));
            }
        } catch (IOException closed) {
            // The child is gone, and has said all that it will.
        }
    }
}
