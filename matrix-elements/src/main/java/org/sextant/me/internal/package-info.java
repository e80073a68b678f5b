/**
 * The built-in tree-level matrix elements, computed by Berends-Giele recursion from colour-ordered helicity amplitudes.
 */
package org.sextant.me.internal;
