/** Phase-space points for the matrix elements, taken from events or from MadGraph's tables. */
package org.sextant.me.internal.point;
