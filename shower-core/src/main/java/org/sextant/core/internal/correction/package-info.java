/**
 * Corrects a branching's probability to the ratio of tree-level matrix elements. The matrix elements themselves are
 * supplied from outside this module.
 */
package org.sextant.core.internal.correction;
