package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.point.Point;
import org.sextant.me.internal.point.RandomPoints;

/** Makes points from text such as {@code u d~ > e+ ve g}, and lists their colour flows. */
final class Points {
    static final double ENERGY = 900;

    /** The coupling at which g_s = 1. */
    static final double UNIT_COUPLING = 1 / (4 * Math.PI);

    /** Between them they have every vertex, crossing and kind of boson. */
    static final List<String> PROCESSES = List.of(
            "g g > g g g",
            "u g > u g g",
            "u u > u u g",
            "u u~ > d d~ s s~",
            "u d > u d u u~",
            "u u > u u u u~ g",
            "g g > t t~ g",
            "u u~ > t t~ b b~",
            "g g > t t~ t t~",
            "e+ e- > u u~ g g",
            "e- e+ > u u~ u u~ g",
            "e+ e- > u u~ d d~ d d~",
            "e+ e- > t t~ g",
            "e- u > e- u g",
            "ve d > e- u g",
            "u d~ > e+ ve g g",
            "u u > e+ ve d u g",
            "u d > e- ve~ u u u u~",
            "d g > ve ve~ d g",
            "g g > ta+ ta- b b~",
            "u d~ > ta+ vt g",
            "u g > w+ d g",
            "g g > w- t b~",
            "u d > z u d g",
            "g g > z t t~",
            "u u > a u u",
            "a g > u u~ g",
            "z > b b~ g g",
            "w- > d u~ u u~",
            "t > b w+ g g",
            "t~ > b~ e- ve~ g b b~",
            "g g > h g g",
            "u g > h u g",
            "u u > h u u g",
            "h > b b~ u u~ u u~");

    private static final List<String> FERMIONS =
            List.of("", "d", "u", "s", "c", "b", "t", "", "", "", "", "e", "ve", "mu", "vm", "ta", "vt");
    private static final Map<String, Integer> BOSONS = Map.of("g", 21, "a", 22, "z", 23, "w+", 24, "w-", -24, "h", 25);
    private static final Map<Integer, Double> MASSES =
            Map.of(5, 4.7, 6, 173.0, 15, 1.777, 23, 88.0, 24, 83.0, 25, 125.0);

    private Points() {}

    static BerendsGiele engine() {
        return new BerendsGiele(ModelParameters.defaults());
    }

    static double parameter(ModelParameter parameter) {
        return ModelParameters.defaults().get(parameter);
    }

    /** The particles at rest. The W and the Z are off their poles. */
    static Point of(String process) {
        List<String> words = List.of(process.split(" "));
        int[] ids = words.stream()
                .filter(word -> !word.equals(">"))
                .mapToInt(Points::code)
                .toArray();
        Point point = new Point(words.indexOf(">"), ids);
        for (int i = 0; i < ids.length; i++) {
            point.set(i, MASSES.getOrDefault(Math.abs(ids[i]), 0.0), 0, 0, 0);
        }
        return point;
    }

    private static int code(String name) {
        if (BOSONS.containsKey(name)) {
            return BOSONS.get(name);
        }
        return (name.endsWith("~") || name.endsWith("+") ? -1 : 1) * FERMIONS.indexOf(name.replaceAll("[~+-]", ""));
    }

    static Point random(String process, UniformRandomProvider random) {
        return RandomPoints.draw(of(process), ENERGY, random);
    }

    /** Gives a point one of the colour flows that have a leading term. */
    static Point withRandomFlow(Point point, BerendsGiele engine, UniformRandomProvider random) {
        List<int[]> flows = flows(point);
        do {
            withFlow(point, flows.get(random.nextInt(flows.size())));
        } while (engine.leadingColour(point) == 0);
        return point;
    }

    /** Every way to link the colours to the anticolours, closed loops included. */
    static List<int[]> flows(Point point) {
        int[] anticolours = carriers(point, -1);
        List<int[]> flows = new ArrayList<>();
        for (int[] order : Permutations.of(0, anticolours.length)) {
            flows.add(Arrays.stream(order).map(n -> anticolours[n]).toArray());
        }
        return flows;
    }

    static Point withFlow(Point point, int[] flow) {
        int[] colours = carriers(point, 1);
        for (int n = 0; n < flow.length; n++) {
            point.chain(colours[n], flow[n]);
        }
        return point;
    }

    private static int[] carriers(Point point, int sign) {
        return IntStream.range(0, point.size())
                .filter(i -> {
                    int crossed = sign * (i < point.incoming() ? -point.id(i) : point.id(i));
                    return point.id(i) == Pdg.GLUON || (crossed > 0 && crossed <= Pdg.TOP);
                })
                .toArray();
    }

    static double sumOverFlows(Point point, BerendsGiele engine) {
        return flows(point).stream()
                .mapToDouble(flow -> engine.leadingColour(withFlow(point, flow)))
                .sum();
    }

    /** The helicities that a particle can have. */
    static int[] helicities(Point point, int i) {
        int id = Math.abs(point.id(i));
        return id == Pdg.HIGGS ? new int[] {0} : id == Pdg.W || id == Pdg.Z ? new int[] {-1, 0, 1} : new int[] {-1, 1};
    }

    /** The full |M|^2 in the normalisation of the leading one: spins summed, and no factor for identical particles. */
    static double full(Point point, BerendsGiele engine) {
        double factor = 1;
        for (int i = 0; i < point.size(); i++) {
            int id = point.id(i);
            factor *= i >= point.incoming()
                    ? IntStream.rangeClosed(point.incoming(), i)
                            .filter(j -> point.id(j) == id)
                            .count()
                    : point.helicity(i) == Point.UNPOLARISED ? helicities(point, i).length : 1;
        }
        return factor * engine.squared(point, UNIT_COUPLING);
    }

    /** 2 p_i.p_j of the physical momenta. */
    static double s(Point point, int i, int j) {
        return 2 * point.momentum(i).dot(point.momentum(j));
    }

    static PartonState toState(Point point) {
        PartonState state = new PartonState();
        state.clear(point.incoming() == 1);
        for (int i = 0; i < point.size(); i++) {
            States.add(state, point.id(i), point.mass(i) * point.mass(i), point.px(i), point.py(i), point.pz(i));
            if (i == 0 && state.isDecay()) {
                state.add(0, 0);
            }
        }
        int shift = state.size() - point.size();
        for (int i = 0; i < point.size(); i++) {
            int next = point.colourNeighbour(i);
            if (next != Point.NONE) {
                state.link(i == 0 ? 0 : i + shift, next == 0 ? 0 : next + shift);
            }
        }
        return state;
    }

    static Point of(PartonState state) {
        int[] slots =
                IntStream.range(0, state.size()).filter(i -> state.id(i) != 0).toArray();
        Point point = new Point(
                state.isDecay() ? 1 : 2, Arrays.stream(slots).map(state::id).toArray());
        for (int i = 0; i < slots.length; i++) {
            point.set(i, Math.sqrt(state.mass2(slots[i])), 0, 0, 0).setMomentum(i, States.momentum(state, slots[i]));
            if (state.colourNeighbour(slots[i]) != PartonState.NONE) {
                point.chain(i, Arrays.binarySearch(slots, state.colourNeighbour(slots[i])));
            }
        }
        return point;
    }
}
