/** Studies of single effects: the dead cone, the variation weights, and the dependence on the merging scale. */
package org.sextant.validation.internal.study;
