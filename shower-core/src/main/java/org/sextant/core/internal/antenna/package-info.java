/**
 * The antenna functions and colour factors of the paper's appendix A, with and without helicities. An antenna function
 * gives the probability that two colour-connected partons branch into three.
 */
package org.sextant.core.internal.antenna;
