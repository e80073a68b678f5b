package org.sextant.merging.internal.weight;

import java.util.List;
import org.sextant.core.internal.sector.Born;

/** How the events of one process with given numbers of extra jets are treated, system by system. */
public record Multiplicity(List<Part> systems) {
    /**
     * One system.
     *
     * @param jets the number of partons beyond the Born's
     * @param higherSamples the cuts of the samples with one more jet here; if there is none, nothing is vetoed
     * @param samplesAfterPair the cuts of those with two more jets; if there is none, no unordered pair is vetoed
     */
    public record Part(Born born, int jets, List<GenerationCuts> higherSamples, List<GenerationCuts> samplesAfterPair) {
        /** How many multiplicities above this one have a sample, counted up to two. */
        public int room() {
            return higherSamples.isEmpty() ? 0 : samplesAfterPair.isEmpty() ? 1 : 2;
        }

        /** An earlier state of a history. Its higher samples are not known. */
        public Part without(int undone) {
            return new Part(born, jets - undone, List.of(), List.of());
        }

        /** The cuts of the samples that hold the states after a step of one or two branchings. */
        public List<GenerationCuts> samplesAfter(int branchings) {
            return branchings == 1 ? higherSamples : samplesAfterPair;
        }
    }

    /** The extra jets of all systems. */
    public int jets() {
        int sum = 0;
        for (Part part : systems) {
            sum += part.jets;
        }
        return sum;
    }
}
