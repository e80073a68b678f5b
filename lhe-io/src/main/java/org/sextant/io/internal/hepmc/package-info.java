/** Writes events in the text format of HepMC3. */
package org.sextant.io.internal.hepmc;
