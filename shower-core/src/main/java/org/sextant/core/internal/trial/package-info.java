/**
 * Trial branchings for the veto algorithm: simple overestimates of each antenna's rate, from which the next scale can
 * be drawn directly.
 */
package org.sextant.core.internal.trial;
