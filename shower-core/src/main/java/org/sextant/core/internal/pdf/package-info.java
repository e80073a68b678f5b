/**
 * Parton densities from three sources: LHAPDF6 grids that are read here, the LHAPDF library, and the embedded MSTW 2008
 * LO set.
 */
package org.sextant.core.internal.pdf;
