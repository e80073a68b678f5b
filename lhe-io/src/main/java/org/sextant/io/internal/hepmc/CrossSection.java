package org.sextant.io.internal.hepmc;

/**
 * The cross section that an event carries.
 *
 * @param accepted the events written; clamped to 32 bits in the file
 * @param attempted the events tried, the vetoed ones included; clamped likewise
 */
public record CrossSection(double valuePb, double errorPb, long accepted, long attempted) {}
