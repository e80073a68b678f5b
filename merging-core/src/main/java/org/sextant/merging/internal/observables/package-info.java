/** Jet algorithms and event shapes, as functions of a list of momenta. */
package org.sextant.merging.internal.observables;
