package org.sextant.merging.internal.hadron;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/**
 * The child processes of one run. It starts them, watches that they answer, and ends them when it is closed.
 *
 * <p>One thread that lives as long as the run starts them all. A child asks Linux to kill it when the thread that
 * started it ends, so none outlives the run, however that ends.
 */
public final class Children implements AutoCloseable {
    private final PythiaSetup setup;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "pythia-keeper");
        thread.setDaemon(true);
        return thread;
    });

    // Guarded by this.
    private final List<PythiaChild> started = new ArrayList<>();
    private boolean closed;

    @SuppressWarnings("FutureReturnValueIgnored") // the watch ends with the keeper
    public Children(PythiaSetup setup) {
        this.setup = setup;
        keeper.scheduleWithFixedDelay(this::tick, 1, 1, TimeUnit.SECONDS);
    }

    public String pythiaVersion() {
        return setup.pythia().version();
    }

    /** Starts one more child, and waits until it is ready. Any thread may call this. */
    public Hadroniser start() {
        PythiaChild child;
        try {
            child = CompletableFuture.supplyAsync(this::spawn, keeper).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        child.setUp(setup);
        return new Hadroniser(child, setup);
    }

    @Override
    public synchronized void close() {
        closed = true;
        started.forEach(PythiaChild::end);
        keeper.shutdown();
    }

    private synchronized PythiaChild spawn() {
        if (closed) {
            throw new CancellationException("the run has ended");
        }
        ProcessBuilder builder = new ProcessBuilder(setup.program().toString());
        // The environment may still name the data of another Pythia.
        builder.environment().put("PYTHIA8DATA", setup.pythia().data().toString());
        try {
            started.add(new PythiaChild(builder.start(), setup.asked().timeout().toSeconds()));
            return started.get(started.size() - 1);
        } catch (IOException e) {
            throw new InputException(
                    setup.program(),
                    "the Pythia child cannot be started: " + IoFaults.reason(e),
                    "Remove the file, and it is compiled again. If programs cannot run from that folder, set"
                            + " SEXTANT_CACHE to another.");
        }
    }

    private synchronized void tick() {
        started.forEach(PythiaChild::tick);
    }
}
