/**
 * Comparisons with tables from outside Sextant: Sudakov exponents, histories, and distributions after showering or
 * merging.
 */
package org.sextant.validation.internal.reference;
