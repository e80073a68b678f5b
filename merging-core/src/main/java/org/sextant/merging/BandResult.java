package org.sextant.merging;

/**
 * The uncertainty of a run's cross section from one source. Sextant implements this interface and may add to it; other
 * code should only call it.
 */
public interface BandResult {
    /** One of {@code scales}, {@code pdf}, {@code merging-scale} and {@code total}. */
    String source();

    /** How it was found, in a few words: the envelope, or a PDF set's name and its {@code ErrorType}. */
    String method();

    /** How far the band reaches below the nominal cross section. It is not negative. */
    double downPb();

    /** How far it reaches above. */
    double upPb();

    /** The statistical error of the band's edges relative to the nominal, whichever is larger; 0 if none is known. */
    double noisePb();

    /** False if a part of the variation is missing, as when an NLO sample has no weights of its own. */
    boolean isComplete();
}
