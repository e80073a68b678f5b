package org.sextant.io.internal.header;

/**
 * One process of the init block.
 *
 * @param crossSection XSECUP, in pb
 * @param error XERRUP, in pb
 * @param id LPRUP
 */
public record ProcessLine(double crossSection, double error, int id) {}
