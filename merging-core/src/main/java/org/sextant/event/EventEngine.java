package org.sextant.event;

import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.sextant.core.InputException;
import org.sextant.core.internal.record.EventException;

/**
 * Finds the history of an event, weights it by CKKW-L and showers it, with the same code as a run over files.
 *
 * <pre>{@code
 * RunSettings run = RunSettings.defaults().withProcess("p p > e+ ve").withMergingScale(20).withMaxJets(2);
 * EventEngine engine = EventEngine.of(EventSettings.of(run, 2212, 2212, 6500, 6500));
 * EventResult result = engine.merge(event, random);
 * }</pre>
 *
 * <p>Make one engine and keep it. Any number of threads may call it at once, each with a random generator of its own.
 * A result depends only on the settings, the event and the values of {@link RandomGenerator#nextLong()}, all 64 bits of
 * which must be random. After an exception the engine can still be used.
 */
public final class EventEngine {
    private final EngineModel model;
    private final Deque<Workspace> idle = new ConcurrentLinkedDeque<>();

    private EventEngine(EngineModel model) {
        this.model = model;
    }

    /**
     * Loads the densities and tabulates the shower's bounds, which takes a fraction of a second.
     *
     * @param settings the settings
     * @return the engine
     * @throws InputException if the settings name no process, ask for variations, or cannot be used
     */
    public static EventEngine of(EventSettings settings) {
        return new EventEngine(EngineModel.of(settings));
    }

    /**
     * Clusters an event back to its Born. The merging scale plays no part.
     *
     * @param event an event of the process, with any number of extra jets
     * @return its history
     * @throws InputException if the event is faulty or not of the process, or the shower is the global one
     */
    public EventHistory history(PartonEvent event) {
        return inWorkspace(workspace -> workspace.history(event));
    }

    /**
     * Gives an event its merging weight, and stops at the merging scale for another shower to go on. Below the highest
     * multiplicity, and in any measure but pT, the result includes the first branching, which the veto had to test.
     *
     * @param event an event of the process, with extra jets up to the highest number, none of them in a decay
     * @param random the source of all random numbers
     * @return the weight and, if it is kept, the event with its {@linkplain EventResult#restartScale restart scales}
     * @throws InputException as {@link #merge} does
     */
    public EventResult weigh(PartonEvent event, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.merge(event, random, true));
    }

    /**
     * Gives an event its merging weight and showers it. The merged cross section is the sum over the multiplicities of
     * each one's own cross section times its mean weight.
     *
     * @param event an event of the process, with extra jets up to the highest number, none of them in a decay
     * @param random the source of all random numbers
     * @return the weight and, if it is kept, the showered event
     * @throws InputException if the event is not such an event, the settings lack the merging scale or the highest
     *     number of jets, or the shower is the global one
     */
    public EventResult merge(PartonEvent event, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.merge(event, random, false));
    }

    /**
     * Showers an event with no merging.
     *
     * @param event an event of the process
     * @param random the source of all random numbers
     * @return the showered event, which is always kept. Its weight is 1 unless there are matrix-element corrections
     * @throws InputException if the event is faulty or not of the process
     */
    public EventResult shower(PartonEvent event, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.shower(event, random));
    }

    /** A workspace that an exception interrupts is dropped, since it can be in any state. */
    private <T> T inWorkspace(Function<Workspace, T> task) {
        Workspace used = idle.poll();
        Workspace workspace = used == null ? new Workspace(model) : used;
        try {
            T result = task.apply(workspace);
            idle.push(workspace);
            return result;
        } catch (EventException e) {
            throw new InputException("the event " + e.getMessage(), e.remedy());
        }
    }
}
