/** Chooses the matrix elements, built in or supplied by the user, and hands them to the shower for its corrections. */
package org.sextant.merging.internal.correction;
