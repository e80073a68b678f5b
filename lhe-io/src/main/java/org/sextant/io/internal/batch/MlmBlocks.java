package org.sextant.io.internal.batch;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.scan.Attributes;
import org.sextant.io.internal.scan.Element;
import org.sextant.io.internal.scan.Limits;

/**
 * What MadGraph writes after the particles of an MLM event, about the scales at which it took the couplings and
 * densities. A node is one step of MadGraph's own clustering of the event. Scales are in GeV.
 *
 * @param reweighting the block {@code <mgrwt>}, or null if the event has none
 * @param nodes the block {@code <clustering>}, from the first step to the last; empty if the event has none
 * @param jetScales the tag {@code <scales>}
 */
public record MlmBlocks(@Nullable Reweighting reweighting, List<Node> nodes, Attributes jetScales) {
    /** Those of an event that has no such blocks. */
    public static final MlmBlocks NONE = new MlmBlocks(null, List.of(), Attributes.NONE);

    /**
     * The block {@code <mgrwt>}.
     *
     * @param centralPowers the powers of alpha_s that were taken at the central scale
     * @param nodeScales the scale of each of the other powers
     * @param legs the two {@code <pdfrwt>} lines, in the order of the file
     * @param product {@code <totfact>}: all the couplings and densities together
     */
    public record Reweighting(
            int centralPowers, double centralScale, List<Double> nodeScales, List<Leg> legs, double product) {}

    /**
     * One {@code <pdfrwt>} line.
     *
     * @param beam 1 or 2, as the line is labelled
     * @param densities from the incoming parton inwards; empty for a beam that has none
     */
    public record Leg(int beam, List<Density> densities) {}

    /** A parton density by its flavour, momentum fraction and scale. */
    public record Density(int id, double x, double scale) {}

    /**
     * One {@code <clus>} line. Its entries are lines of the event, from 1, and the first stands for both afterwards.
     *
     * @param resonance the line of the resonance that the two entries make up, or a number below 1
     */
    public record Node(double scale, int first, int second, int resonance) {}

    /** Returns the scale at which the particle on a line was clustered as a jet; NaN if the event does not say. */
    public double jetScale(int line) {
        return jetScales.number("pt_clust_" + line, Double.NaN);
    }

    /**
     * Reads the blocks from the text of an event.
     *
     * @param fault makes the error for a damaged block, from a cause that reads on from "event 12 "
     */
    public static MlmBlocks find(byte[] text, int from, int to, Function<String, InputException> fault) {
        Parser parser = new Parser(fault);
        for (Element element = Element.next(text, from, to); element != null; element = element.next()) {
            parser.take(element);
        }
        return parser.blocks();
    }

    private static final class Parser {
        private final Function<String, InputException> fault;
        private final DoubleArrayList numbers = new DoubleArrayList();
        private final List<Leg> legs = new ArrayList<>(2);
        private final List<Node> nodes = new ArrayList<>();
        private Attributes jetScales = Attributes.NONE;
        private @Nullable List<Double> nodeScales;
        private boolean hasReweighting;
        private int centralPowers;
        private double centralScale = Double.NaN;
        private double product = Double.NaN;

        Parser(Function<String, InputException> fault) {
            this.fault = fault;
        }

        void take(Element element) {
            if (element.is("mgrwt")) {
                hasReweighting = true;
            } else if (element.is("rscale")) {
                read(element, "rscale");
                require(numbers.size() == 2 && numbers.getDouble(1) > 0, "rscale");
                centralPowers = integer(0, "rscale");
                centralScale = numbers.getDouble(1);
            } else if (element.is("asrwt")) {
                readNodeScales(element);
            } else if (element.is("pdfrwt")) {
                readLeg(element);
            } else if (element.is("totfact")) {
                read(element, "totfact");
                product = numbers.getDouble(0);
            } else if (element.is("clus")) {
                read(element, "clus");
                double scale = element.attributes().number("scale", Double.NaN);
                require(numbers.size() == 4 && scale >= 0 && nodes.size() < Limits.PARTICLES, "clus");
                nodes.add(new Node(scale, integer(0, "clus"), integer(1, "clus"), integer(3, "clus")));
            } else if (element.is("scales")) {
                jetScales = element.attributes();
            }
        }

        private void readNodeScales(Element element) {
            read(element, "asrwt");
            List<Double> scales = List.copyOf(numbers.subList(1, numbers.size()));
            require(integer(0, "asrwt") == scales.size() && scales.stream().allMatch(scale -> scale > 0), "asrwt");
            nodeScales = scales;
        }

        /** The line has a count n, then n flavours, n momentum fractions and n scales. */
        private void readLeg(Element element) {
            read(element, "pdfrwt");
            int count = integer(0, "pdfrwt");
            require(numbers.size() == 1 + 3 * count && legs.size() < 2, "pdfrwt");
            List<Density> densities = new ArrayList<>(count);
            for (int k = 1; k <= count; k++) {
                Density density = new Density(
                        integer(k, "pdfrwt"), numbers.getDouble(count + k), numbers.getDouble(2 * count + k));
                require(density.x() > 0 && density.scale() > 0, "pdfrwt");
                densities.add(density);
            }
            legs.add(new Leg(element.attributes().number("beam", 1) == 2 ? 2 : 1, densities));
        }

        private void read(Element element, String name) {
            numbers.clear();
            element.forEachNumber(Limits.PARTICLES, numbers::add);
            require(!numbers.isEmpty(), name);
            for (int k = 0; k < numbers.size(); k++) {
                require(Double.isFinite(numbers.getDouble(k)), name);
            }
        }

        private int integer(int place, String name) {
            double value = numbers.getDouble(place);
            require(value == (int) value && Math.abs(value) < 1e8, name);
            return (int) value;
        }

        private void require(boolean condition, String name) {
            if (!condition) {
                throw fault.apply("has a damaged <" + name + "> line");
            }
        }

        MlmBlocks blocks() {
            if (!hasReweighting) {
                return new MlmBlocks(null, nodes, jetScales);
            } else if (nodeScales == null || legs.size() < 2 || Double.isNaN(centralScale + product)) {
                throw fault.apply("has an <mgrwt> block that lacks one of its lines");
            }
            return new MlmBlocks(
                    new Reweighting(centralPowers, centralScale, nodeScales, legs, product), nodes, jetScales);
        }
    }
}
