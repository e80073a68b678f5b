package org.sextant.merging.jmh;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;
import org.sextant.merging.internal.history.History;

/** The time for a history, against the number of final partons in a Drell-Yan event. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class HistoryBenchmark {
    private static final int STATES = 64;

    @Param({"5", "10", "20", "40"})
    public int partons;

    /** Either all partons are gluons, or all but at most one are quarks of one flavour, which is the worst case. */
    @Param({"gluons", "quarks"})
    public String content;

    private final List<PartonState> states = new ArrayList<>();
    private final History history = new History();
    private int next;

    @Setup
    public void makeStates() {
        UniformRandomProvider random = States.random(0);
        while (states.size() < STATES) {
            PartonState state = Process.DRELL_YAN.state(QuarkMasses.MASSLESS, 1000, 0, random.nextDouble(-1, 1));
            while (state.finalPartons() < partons) {
                state = branched(state, random);
            }
            states.add(state);
        }
    }

    private PartonState branched(PartonState state, UniformRandomProvider random) {
        int flavour = content.equals("quarks") && state.countFinal(Pdg.GLUON) > 0 ? 2 : Pdg.GLUON;
        List<Channel> channels = Channel.allOf(state).stream()
                .filter(channel -> Math.abs(channel.emittedId()) == flavour)
                .filter(channel ->
                        flavour == Pdg.GLUON || channel.kind().label().endsWith("splitting"))
                .toList();
        return States.randomPoint(state, channels.get(random.nextInt(channels.size())), QuarkMasses.MASSLESS, random)
                .map(b -> States.branched(state, b, random))
                .orElse(state);
    }

    @Benchmark
    public int history() {
        next = (next + 1) % STATES;
        return history.build(states.get(next), Process.DRELL_YAN.born).steps();
    }
}
