package org.sextant.core.internal.shower;

/**
 * A rule from outside the shower that forbids some steps. The evolution goes on from a vetoed one's scale. It is asked
 * before any matrix-element correction, so a step that it forbids costs no matrix element and leaves no weight.
 */
public interface StepVeto {
    /** Decides on a step, and leaves it as it is. */
    boolean vetoes(ShowerStep step);
}
