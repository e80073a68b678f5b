package org.sextant.merging.internal.run;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.pipeline.Round;
import org.sextant.merging.internal.pipeline.Schedule;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.sums.Ledger;

/** Hands a quota of events to the workers, round by round and pass by pass. It is used once. */
final class Passes {
    /** A whole event takes a hundred times the time and memory of a showered one, so its rounds are short. */
    private static final int MOST_WHOLE_EVENTS = 16;

    private final RunPlan plan;
    private final Quota quota;
    private final Function<Ledger, BatchWorker> newWorker;
    private final Ledger ledger = new Ledger();

    /** The workers that no thread is using. There are never more workers than threads. */
    private final Queue<BatchWorker> idle = new ConcurrentLinkedQueue<>();

    private boolean goesOn = true;
    private int begun;

    /** A new worker is given the ledger to which all add. */
    Passes(RunPlan plan, Quota quota, Function<Ledger, BatchWorker> newWorker) {
        this.plan = plan;
        this.quota = quota;
        this.newWorker = newWorker;
    }

    /**
     * Works on the rounds in parallel, and commits their results in order on the calling thread.
     *
     * @param commit returns whether to go on
     * @return the sums over all events, unless the run was stopped
     */
    <R> Ledger run(Pipeline pipeline, BiFunction<BatchWorker, BatchWorker.Task, R> work, Predicate<R> commit) {
        List<List<Schedule.Source>> lanes = Lanes.of(plan);
        long left = quota.events();
        while (left > 0 && goesOn) {
            int pass = begun++;
            try (Schedule schedule = new Schedule(lanes, quota.firstsFirst())) {
                while (left > 0 && goesOn) {
                    long most = plan.pythia() == null ? left : Math.min(left, MOST_WHOLE_EVENTS);
                    Round round = pipeline.read(() -> schedule.next(most));
                    if (round == null) {
                        break;
                    }
                    left -= round.size();
                    pipeline.submit(round.bytes(), () -> work(work, new BatchWorker.Task(pass, round)), result -> {
                        goesOn = commit.test(result);
                        if (!goesOn) {
                            pipeline.abandon();
                        }
                    });
                }
            }
        }
        pipeline.drain();
        idle.forEach(BatchWorker::finish);
        return ledger;
    }

    /** The number of passes that were begun. */
    int begun() {
        return begun;
    }

    private <R> R work(BiFunction<BatchWorker, BatchWorker.Task, R> work, BatchWorker.Task task) {
        BatchWorker spare = idle.poll();
        BatchWorker worker = spare != null ? spare : newWorker.apply(ledger);
        try {
            return work.apply(worker, task);
        } finally {
            idle.add(worker);
        }
    }
}
