package org.sextant.merging;

import java.util.List;
import java.util.Optional;

/** What a run found. Sextant implements this interface and may add to it; other code should only call it. */
public interface RunResult {
    /** The sum over the multiplicities. */
    double crossSectionPb();

    /** The statistical error of the run and the samples' own integration errors, in quadrature. */
    double crossSectionErrorPb();

    /** By increasing number of jets. */
    List<MultiplicityResult> multiplicities();

    /** The variations that were asked for, then the input's named weights. */
    List<VariationResult> variations();

    /** The uncertainty of the cross section from each source that was varied, then their total. Empty if none was. */
    default List<BandResult> bands() {
        return List.of();
    }

    /** The bad events that were skipped in the files that the run used. They are in no multiplicity's counts. */
    long eventsSkipped();

    /** What the matrix-element corrections did; empty if there were none. */
    Optional<CorrectionResult> corrections();

    /** The positive and the negative weights; empty unless the run is unitarised or has NLO samples. */
    default Optional<SubtractionResult> subtractions() {
        return Optional.empty();
    }

    /** What Pythia made of the events; empty unless the run hadronised them. */
    default Optional<HadronisationResult> hadronisation() {
        return Optional.empty();
    }

    /** What the user should know before trusting the result, from the start of the run and from its end. */
    List<String> warnings();

    /** The summary: these results with the settings, the seed and the version, as JSON text. */
    String toJson();

    /** The jet rates and other histograms under every weight, as YODA text; empty if the run filled none. */
    Optional<String> toYoda();
}
