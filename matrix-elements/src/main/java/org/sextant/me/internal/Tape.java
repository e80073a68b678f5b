package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.me.internal.Node.Term;

/**
 * A graph of {@link Node}s laid out as a list of steps on the workspace. Steps are sorted by depth and kind, so that
 * the processor sees runs of equal steps that do not wait for each other. Immutable.
 */
final class Tape {
    private static final int OPERANDS = 4;
    private static final Instruction[] STEPS = Instruction.values();

    /** The step of each run, and where its operands end. */
    private final Instruction[] runs;

    private final int[] ends;

    /** For each step: the slot that it adds to, and its three inputs. */
    private final int[] operands;

    private int slots = Slots.FIRST_FREE;

    /** Lays out what the results need. They are placed one after another, from {@link Slots#FIRST_FREE}. */
    @SuppressWarnings("EnumOrdinal")
    Tape(List<Node> results) {
        List<Node> nodes = new ArrayList<>();
        results.forEach(result -> place(result, nodes));
        for (int n = 0; n < nodes.size(); n++) {
            for (Term term : nodes.get(n).terms) {
                place(term.a(), nodes);
                place(term.b(), nodes);
                place(term.c(), nodes);
            }
        }
        int depth = nodes.stream().mapToInt(node -> node.depth).max().orElse(0);
        int[] filled = new int[(depth + 1) * STEPS.length];
        for (Node node : nodes) {
            node.terms.forEach(
                    term -> filled[node.depth * STEPS.length + term.step().ordinal()] += OPERANDS);
        }
        Map<Integer, Instruction> stepEndingAt = new TreeMap<>();
        int length = 0;
        for (int run = 0; run < filled.length; run++) {
            int size = filled[run];
            filled[run] = length;
            length += size;
            if (size > 0) {
                stepEndingAt.put(length, STEPS[run % STEPS.length]);
            }
        }
        runs = stepEndingAt.values().toArray(Instruction[]::new);
        ends = stepEndingAt.keySet().stream().mapToInt(Integer::intValue).toArray();
        operands = new int[length];
        for (Node node : nodes) {
            for (Term term : node.terms) {
                int run = node.depth * STEPS.length + term.step().ordinal();
                operands[filled[run]++] = node.slot;
                operands[filled[run]++] = term.a().slot;
                operands[filled[run]++] = term.b().slot;
                operands[filled[run]++] = term.c().slot;
            }
        }
    }

    private void place(Node node, List<Node> placed) {
        if (!node.isPlaced()) {
            node.slot = slots;
            slots += node.size;
            placed.add(node);
        }
    }

    /** The length that the workspace must have. */
    int slots() {
        return slots;
    }

    int steps() {
        return operands.length / OPERANDS;
    }

    /** Computes the results from the external states in the workspace. */
    void run(double[] w, Kinematics kinematics) {
        Arrays.fill(w, Slots.FIRST_FREE, slots, 0);
        int from = 0;
        for (int run = 0; run < runs.length; run++) {
            int to = ends[run];
            // Loops of their own for the commonest steps save a quarter of the time for six partons.
            switch (runs[run]) {
                case SLASH_PLUS -> slashPlus(from, to, w);
                case SLASH_MINUS -> slashMinus(from, to, w);
                case THREE_GLUONS -> threeGluons(from, to, w);
                case FOUR_GLUONS -> fourGluons(from, to, w);
                default -> repeat(runs[run], from, to, w, kinematics);
            }
            from = to;
        }
    }

    private void slashPlus(int from, int to, double[] w) {
        for (int at = from; at < to; at += OPERANDS) {
            FermionVertices.slashPlus(w, operands[at], operands[at + 1], operands[at + 2]);
        }
    }

    private void slashMinus(int from, int to, double[] w) {
        for (int at = from; at < to; at += OPERANDS) {
            FermionVertices.slashMinus(w, operands[at], operands[at + 1], operands[at + 2]);
        }
    }

    private void threeGluons(int from, int to, double[] w) {
        for (int at = from; at < to; at += OPERANDS) {
            GluonVertices.threeGluons(w, operands[at], operands[at + 1], operands[at + 2], operands[at + 3]);
        }
    }

    private void fourGluons(int from, int to, double[] w) {
        for (int at = from; at < to; at += OPERANDS) {
            GluonVertices.fourGluons(w, operands[at], operands[at + 1], operands[at + 2], operands[at + 3]);
        }
    }

    private void repeat(Instruction step, int from, int to, double[] w, Kinematics kinematics) {
        for (int at = from; at < to; at += OPERANDS) {
            int out = operands[at];
            int a = operands[at + 1];
            int b = operands[at + 2];
            int c = operands[at + 3];
            switch (step) {
                case MOMENTUM -> kinematics.momentum(w, out, a);
                case FERMION_PROPAGATOR -> kinematics.fermionPropagator(w, out, a, b, c);
                case VERTEX_MOMENTA -> GluonVertices.vertexMomenta(w, out, a, b, c);
                case TWO_GLUONS_AND_HIGGS -> GluonVertices.twoGluonsAndHiggs(w, out, a, b, c);
                case GLUON_PROPAGATOR -> GluonVertices.gluonPropagator(w, out, a);
                case IMAGE -> GluonVertices.image(w, out, a, b, c);
                case VECTOR_PRODUCT -> GluonVertices.vectorProduct(w, out, a, b);
                case ANNIHILATION -> FermionVertices.annihilation(w, out, a, b);
                case MASS_TERM -> FermionVertices.massTerm(w, out, a, b);
                case SPINOR_PRODUCT -> FermionVertices.spinorProduct(w, out, a, b);
                case AMPLITUDE_TERM -> Complex.addProduct(w, out, c * w[b], c * w[b + 1], a);
                case SLASH_PLUS, SLASH_MINUS, THREE_GLUONS, FOUR_GLUONS ->
                    throw new IllegalArgumentException("this step has a loop of its own");
            }
        }
    }
}
