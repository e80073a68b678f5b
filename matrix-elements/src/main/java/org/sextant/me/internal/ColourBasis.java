package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The amplitudes from which a structure's colour sums are made, and the two real symmetric matrices that give those
 * sums: the full one, and that of the leading terms of all flows. The matrices are stored as lower triangles.
 */
final class ColourBasis {
    /** For each amplitude, the orderings whose sum it is. */
    final List<List<Ordering>> amplitudes = new ArrayList<>();

    final double[][] full;
    final double[][] leading;

    private final Structure structure;

    ColourBasis(Structure structure) {
        this.structure = structure;
        // The leading power of a flow's square: N for each colour line.
        double planar = Math.pow(Flow.COLOURS, structure.lines + structure.gluons);
        if (!structure.fullColour) {
            amplitudes.add(Ordering.of(structure, Flow.of(structure), true));
            full = triangle(1);
            leading = new double[][] {{planar}};
        } else if (structure.lines == 0) {
            List<int[]> chains = Permutations.of(1, structure.gluons - 1);
            full = triangle(chains.size());
            leading = triangle(chains.size());
            fillForGluons(chains, planar);
        } else {
            List<Flow> flows = Flow.allOf(structure);
            int size = (structure.lines > 1 ? 2 : 1) * flows.size();
            full = triangle(size);
            leading = triangle(size);
            fillForStrings(flows, planar);
        }
    }

    private static double[][] triangle(int size) {
        return IntStream.rangeClosed(1, size).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** The flows' coefficients, and after them their leading terms, if U(1) gluons make the two differ. */
    private void fillForStrings(List<Flow> flows, double planar) {
        List<int[]> tensors =
                flows.stream().map(flow -> flow.neighbours(structure)).toList();
        for (int i = 0; i < flows.size(); i++) {
            amplitudes.add(Ordering.of(structure, flows.get(i), false));
            for (int j = 0; j <= i; j++) {
                full[i][j] = Flow.overlap(tensors.get(i), tensors.get(j), 2 * structure.lines);
            }
        }
        if (structure.lines > 1) {
            flows.forEach(flow -> amplitudes.add(Ordering.of(structure, flow, true)));
        }
        for (int i = amplitudes.size() - flows.size(); i < amplitudes.size(); i++) {
            leading[i][i] = planar;
        }
    }

    /**
     * The (n - 2)! orderings with the first and last gluon fixed, whose colour tensors are chains of commutators: Del
     * Duca, Dixon and Maltoni, Nucl. Phys. B571 (2000) 51. Expanding the commutators gives every other ordering.
     */
    private void fillForGluons(List<int[]> chains, double planar) {
        // Relabelling the gluons changes no colour sum, so the products with the first chain give all the others.
        List<int[]> first = traces(chains.get(0));
        Map<String, double[]> products = new HashMap<>();
        for (int[] chain : chains) {
            products.put(Arrays.toString(chain), products(first, traces(chain), planar));
            int[] ends = {0, structure.gluons - 1};
            amplitudes.add(Ordering.of(structure, Flow.trace(Permutations.inserted(ends, 1, chain)), false));
        }
        int[] label = new int[structure.gluons];
        for (int i = 0; i < chains.size(); i++) {
            for (int at = 0; at < chains.get(i).length; at++) {
                label[chains.get(i)[at]] = at + 1;
            }
            for (int j = 0; j <= i; j++) {
                int[] relabelled =
                        Arrays.stream(chains.get(j)).map(gluon -> label[gluon]).toArray();
                double[] both = Objects.requireNonNull(products.get(Arrays.toString(relabelled)));
                full[i][j] = both[0];
                leading[i][j] = both[1];
            }
        }
    }

    /** The terms of Tr(T_first [T_a, [T_b, ... T_last]]). Bit k of a term's number puts gluon k on the right. */
    private List<int[]> traces(int[] chain) {
        List<int[]> traces = new ArrayList<>();
        for (int term = 0; term < 1 << chain.length; term++) {
            int[] word = {structure.gluons - 1};
            for (int k = chain.length - 1; k >= 0; k--) {
                word = Permutations.inserted(word, ((term >> k) & 1) * word.length, chain[k]);
            }
            traces.add(Flow.trace(Permutations.inserted(word, 0, 0)).neighbours(structure));
        }
        return traces;
    }

    /** The full and the leading product of two chains. U(1) gluons drop out of a commutator, if there is one. */
    private double[] products(List<int[]> one, List<int[]> two, double planar) {
        int firstProjected = structure.gluons > 2 ? structure.gluons : 0;
        double[] both = new double[2];
        for (int a = 0; a < one.size(); a++) {
            for (int b = 0; b < two.size(); b++) {
                int sign = Integer.bitCount(a ^ b) % 2 == 0 ? 1 : -1;
                both[0] += sign * Flow.overlap(one.get(a), two.get(b), firstProjected);
                both[1] += Arrays.equals(one.get(a), two.get(b)) ? sign * planar : 0;
            }
        }
        return both;
    }
}
