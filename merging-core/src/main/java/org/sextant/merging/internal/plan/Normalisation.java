package org.sextant.merging.internal.plan;

/** A file's own total cross section, with its error. Its events share that total in proportion to their weights. */
public record Normalisation(double crossSectionPb, double errorPb) {
    /** By more than five errors and 2%. */
    public boolean differsFrom(Normalisation other) {
        return Math.abs(crossSectionPb - other.crossSectionPb)
                > 5 * Math.hypot(errorPb, other.errorPb) + 0.02 * Math.abs(crossSectionPb);
    }
}
