/**
 * Reads Les Houches event files as text. Its {@code LheReader} is the entry to all reading, and chooses between text
 * and LHEH5.
 */
package org.sextant.io.internal.lhe;
