/** Writes Les Houches event files. */
package org.sextant.io.internal.lheout;
