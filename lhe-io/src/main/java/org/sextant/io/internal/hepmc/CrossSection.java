package org.sextant.io.internal.hepmc;

/**
 * The cross section that an event carries.
 *
 * @param accepted the events written; clamped to 32 bits in the file
 * @param attempted the events tried, the vetoed ones included; clamped likewise
 * @param toWhole turns a sum over the events so far into an estimate of the sum over all
 */
public record CrossSection(double valuePb, double errorPb, long accepted, long attempted, double toWhole) {
    /** That of all events. */
    public CrossSection(double valuePb, double errorPb, long accepted, long attempted) {
        this(valuePb, errorPb, accepted, attempted, 1);
    }
}
