package org.sextant.validation.internal.scan;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Rambo;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * A process with one colour ordering, whose states are drawn from flat phase space. A resonance decays at its pole
 * mass, and incoming partons have flat momentum fractions.
 */
final class ScanProcess {
    /** A state, with the density of flat phase space at it. */
    record Point(PartonState state, double weight) {}

    static final Born TWO_QUARKS = new Born(2, IntImmutableList.of(), 1, 1, 0, false);
    static final Born TWO_GLUONS = new Born(2, IntImmutableList.of(), 0, 1, 0, true);
    static final Born TOP_DECAY = new Born(1, IntImmutableList.of(Pdg.BOTTOM), 1, 1, 1, false);
    static final Born ONE_LINE = new Born(0, IntImmutableList.of(), 1, 1, 0, false);
    static final Born HIGGS = new Born(0, IntImmutableList.of(), 0, 1, 0, true);
    static final Born DIJETS = new Born(2, IntImmutableList.of(), 0, 1, 0, false);

    private static final Map<String, Integer> CODES = Map.of(
            "q'", 1, "q", 2, "b", Pdg.BOTTOM, "t", Pdg.TOP, "g", Pdg.GLUON, "Z", Pdg.Z, "W", Pdg.W, "H", Pdg.HIGGS);
    private static final Map<Integer, Double> MASSES =
            Map.of(Pdg.TOP, 173.0, Pdg.Z, 91.188, Pdg.W, 80.419, Pdg.HIGGS, 125.0);

    final Born born;
    final double sqrtS;

    /** The particles' names, by slot. */
    private final List<String> names = new ArrayList<>(List.of("", ""));

    private final PartonState labels = new PartonState();

    /**
     * The colour chains are separated by bars, and run as the shower's do. A particle with a leading {@code <} is
     * incoming.
     *
     * @param sqrtS the beams' energy; unused by a decay
     */
    ScanProcess(String chains, Born born, double sqrtS) {
        this.born = born;
        this.sqrtS = sqrtS;
        List<int[]> slots = Arrays.stream(chains.split(" \\| "))
                .map(chain ->
                        Arrays.stream(chain.split(" ")).mapToInt(this::place).toArray())
                .toList();
        labels.clear(names.get(1).isEmpty());
        for (String name : names) {
            int id = name.isEmpty() ? 0 : name.endsWith("~") ? -code(name.replace("~", "")) : code(name);
            labels.add(id, Math.pow(MASSES.getOrDefault(Math.abs(id), 0.0), 2));
        }
        for (int[] chain : slots) {
            int links = labels.isGluon(chain[0]) ? chain.length : chain.length - 1;
            for (int n = 0; n < links; n++) {
                labels.link(chain[n], chain[(n + 1) % chain.length]);
            }
        }
    }

    private static int code(String name) {
        return CODES.getOrDefault(name, 0);
    }

    private int place(String token) {
        if (!token.startsWith("<")) {
            names.add(token);
            return names.size() - 1;
        }
        int slot = names.indexOf("");
        names.set(slot, token.substring(1));
        return slot;
    }

    String name() {
        return String.join(" ", names.subList(0, FIRST_FINAL)).strip() + " > "
                + String.join(" ", names.subList(FIRST_FINAL, names.size()));
    }

    /** A particle's name and its place in {@link #name}, from 1. */
    String particle(int slot) {
        return names.get(slot) + (labels.isDecay() && slot > 0 ? slot : slot + 1);
    }

    boolean isDecay() {
        return labels.isDecay();
    }

    Point draw(UniformRandomProvider random) {
        PartonState state = new PartonState();
        state.copyFrom(labels);
        double[] masses = new double[state.size() - FIRST_FINAL];
        Arrays.setAll(masses, i -> Math.sqrt(state.mass2(FIRST_FINAL + i)));
        double plus = Math.sqrt(state.mass2(0));
        double minus = plus;
        if (state.isDecay()) {
            state.setMomentum(0, new FourVector().set(plus, minus, 0, 0));
        } else {
            do {
                plus = sqrtS * random.nextDouble();
                minus = sqrtS * random.nextDouble();
            } while (Math.sqrt(plus * minus) <= Arrays.stream(masses).sum());
            state.setMomentum(0, new FourVector().set(plus, 0, 0, 0));
            state.setMomentum(1, new FourVector().set(0, minus, 0, 0));
        }
        Rambo.Point point = new Rambo(random).draw(Math.sqrt(plus * minus), masses);
        for (int i = 0; i < masses.length; i++) {
            state.setMomentum(FIRST_FINAL + i, point.momenta()[i].boostAlongBeams(Math.sqrt(plus / minus)));
        }
        return new Point(state, point.weight());
    }
}
