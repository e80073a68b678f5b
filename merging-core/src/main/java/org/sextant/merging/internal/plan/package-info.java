/**
 * Turns the user's settings and the survey of the files into a {@code RunPlan}, in which every choice is made and has
 * been checked.
 */
package org.sextant.merging.internal.plan;
