/**
 * The cuts with which a matrix-element generator made a sample: the quantities that it can cut on, their allowed
 * ranges, and their values in a state of the shower. Nothing here knows of files.
 */
package org.sextant.merging.internal.cuts;
