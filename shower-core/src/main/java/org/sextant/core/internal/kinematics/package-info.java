/**
 * The kinds of branching, their invariants and scales, and the maps of momenta and colours that make a branching or
 * undo it exactly.
 */
package org.sextant.core.internal.kinematics;
