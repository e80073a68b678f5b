package org.sextant.event;

import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.sextant.core.InputException;
import org.sextant.core.internal.record.EventException;
import org.sextant.merging.internal.scheme.SampleRole;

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
     *     number of jets, the shower is the global one, or the merging is unitarised or at NLO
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
        return inWorkspace(workspace -> workspace.shower(event, random, SampleRole.TREE_LEVEL));
    }

    /**
     * Showers a POWHEG event with no merging, and makes no branching that is harder than POWHEG's own.
     *
     * @param event an event of the process, whose scale is the hardness of its emission
     * @param random the source of all random numbers
     * @return the showered event, as {@link #shower} gives it
     * @throws InputException if the event is faulty or not of the process
     */
    public EventResult showerPowheg(PartonEvent event, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.shower(event, random, SampleRole.POWHEG));
    }

    /**
     * Merges a tree-level event in any scheme. CKKW-L gives at most one contribution. Unitarised merging can give a
     * second, whose weight is the opposite. The two are correlated: add them in each bin before squaring for its error.
     * If the run's settings stop at the merging scale, so do the contributions, as in {@link #weigh}.
     *
     * @param event an event of the process, with extra jets up to the highest number, none of them in a decay
     * @param random the source of all random numbers
     * @return the kept events with their weights; empty if there is none
     * @throws InputException if the event is not such an event, the settings lack the merging scale or the highest
     *     number of jets, or the shower is the global one
     */
    public List<EventResult> contributions(PartonEvent event, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.contributions(event, random));
    }

    /**
     * The same for a POWHEG event, if the settings {@linkplain EventSettings#withNlo merge at NLO}. The event's own
     * scale and coupling are not used.
     *
     * @param event an event of the process
     * @param bornJets the extra jets of its sample's Born; the event has as many, or one more
     * @param random the source of all random numbers
     * @return the kept events with their weights; empty if there is none
     * @throws InputException as {@link #contributions} does, or if the settings have no such NLO sample
     */
    public List<EventResult> powhegContributions(PartonEvent event, int bornJets, RandomGenerator random) {
        return inWorkspace(workspace -> workspace.powhegContributions(event, bornJets, random));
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
