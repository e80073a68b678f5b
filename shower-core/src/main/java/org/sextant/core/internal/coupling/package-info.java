/** The running strong coupling, and the scale at which each kind of branching evaluates it. */
package org.sextant.core.internal.coupling;
