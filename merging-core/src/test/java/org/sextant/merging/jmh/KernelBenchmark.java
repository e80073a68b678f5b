package org.sextant.merging.jmh;

import java.util.concurrent.TimeUnit;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The pieces of one branching, and a whole shower of a Drell-Yan event. With {@code -prof gc}, what they allocate. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class KernelBenchmark {
    private static final int PARTONS = 10;

    private final Process process = Process.DRELL_YAN;
    private final UniformRandomProvider random = States.random(0);
    private final ShowerModel model = process.model(ShowerSettings.defaults(), QuarkMasses.MASSLESS);
    private final Shower shower = new Shower(model);
    private final PartonState born = process.state(QuarkMasses.MASSLESS, 91, 1, 0.3);
    private final PartonState showered = new PartonState();
    private final PartonState scratch = new PartonState();
    private final SectorFunction sector = new SectorFunction();
    private final BranchingMaps maps = new BranchingMaps();
    private final Azimuth azimuth = new Azimuth();
    private Branching emission;

    @Setup
    public void makeState() {
        do {
            shower();
        } while (scratch.finalPartons() != PARTONS);
        showered.copyFrom(scratch);
        emission = Channel.allOf(showered).stream()
                .filter(channel -> channel.kind() == BranchingKind.FF_EMISSION)
                .flatMap(channel -> States.randomPoint(showered, channel, QuarkMasses.MASSLESS, random).stream())
                .findFirst()
                .orElseThrow();
    }

    @Benchmark
    public double antennaFunction() {
        return model.functions().at(emission.invariants, true, true);
    }

    @Benchmark
    public double coupling() {
        return model.coupling().at(BranchingKind.FF_EMISSION, random.nextDouble(1, 100));
    }

    @Benchmark
    public double density() {
        return model.densities().xf(0, Pdg.GLUON, random.nextDouble(1e-3, 0.1), random.nextDouble(2, 1000));
    }

    @Benchmark
    public PartonState finalFinalMap() {
        maps.branch(showered, emission, azimuth.draw(random), scratch);
        return scratch;
    }

    @Benchmark
    public Branching sectorOfTenPartons() {
        return sector.of(showered, process.born);
    }

    @Benchmark
    public PartonState shower() {
        scratch.copyFrom(born);
        shower.evolve(scratch, process.born, Process.SQRT_S * Process.SQRT_S, (kind, pT2) -> {});
        return scratch;
    }
}
