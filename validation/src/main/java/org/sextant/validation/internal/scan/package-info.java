/** Scans of the ratio of the shower to the matrix element, over all of phase space and towards its singular limits. */
package org.sextant.validation.internal.scan;
