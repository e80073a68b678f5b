package org.sextant.event;

import java.util.List;

/**
 * The one way in which the shower makes an event from its Born, and the factors of the merging weight that need no
 * random numbers. Immutable. The weight is their product with the no-emission probabilities.
 */
public final class EventHistory {
    /** One branching. Immutable. */
    public static final class Step {
        private final String kind;
        private final double pt;
        private final double resolution;
        private final int decay;
        private final boolean inPair;

        Step(String kind, double pt, double resolution, int decay, boolean inPair) {
            this.inPair = inPair;
            this.kind = kind;
            this.pt = pt;
            this.resolution = resolution;
            this.decay = decay;
        }

        /** {@return the antenna and what it did, such as "II-emission", as the history command names it} */
        public String kind() {
            return kind;
        }

        /** {@return the evolution scale} */
        public double pt() {
            return pt;
        }

        /** {@return the sector resolution, which was the least of all clusterings} */
        public double resolution() {
            return resolution;
        }

        /** {@return the PDG code of the resonance in whose decay this happened, or 0 for the hard process} */
        public int decay() {
            return decay;
        }

        /**
         * {@return whether this is one of the two branchings of an unordered pair} The softer one comes first. It is
         * false unless the shower makes such pairs.
         */
        public boolean isInPair() {
            return inPair;
        }
    }

    /** The parts of the weight. */
    record Factors(double coupling, double pdf, double bornCoupling) {
        static final Factors ONE = new Factors(1, 1, 1);

        Factors times(double moreCoupling, double morePdf, double moreBornCoupling) {
            return new Factors(coupling * moreCoupling, pdf * morePdf, bornCoupling * moreBornCoupling);
        }
    }

    private final int jets;
    private final List<Step> steps;
    private final PartonEvent born;
    private final boolean ordered;
    private final Factors factors;

    EventHistory(int jets, List<Step> steps, PartonEvent born, boolean ordered, Factors factors) {
        this.jets = jets;
        this.steps = List.copyOf(steps);
        this.born = born;
        this.ordered = ordered;
        this.factors = factors;
    }

    /** {@return the number of partons that the event has beyond its process's} */
    public int jets() {
        return jets;
    }

    /** {@return the branchings from the Born to the event: first those of the hard process, then each decay's} */
    public List<Step> steps() {
        return steps;
    }

    /** {@return the state before the first step, laid out as {@link EventResult#event} is} */
    public PartonEvent born() {
        return born;
    }

    /** {@return whether the history reaches the process's Born} If not, its first state takes the Born's place. */
    public boolean isComplete() {
        return steps.size() == jets;
    }

    /** {@return whether the evolution scale falls from the Born's start through every step} */
    public boolean isOrdered() {
        return ordered;
    }

    /** {@return the product over the steps of the shower's coupling over the event's} */
    public double couplingFactor() {
        return factors.coupling;
    }

    /** {@return the product of the density ratios; 1 with lepton beams} */
    public double pdfFactor() {
        return factors.pdf;
    }

    /** {@return the factor that moves the Born's own powers of the coupling to its scale; 1 with fixed scales} */
    public double bornCouplingFactor() {
        return factors.bornCoupling;
    }
}
