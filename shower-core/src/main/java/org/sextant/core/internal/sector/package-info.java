/**
 * The sector function, which picks a state's one allowed clustering of least resolution. The shower's veto and the
 * history both call it, which is why the history is the exact inverse of the shower.
 */
package org.sextant.core.internal.sector;
