/**
 * The evolution loop, which draws trial branchings, accepts or vetoes them, and updates the state. Its settings, random
 * streams and weights for other renormalisation scales are here too.
 */
package org.sextant.core.internal.shower;
