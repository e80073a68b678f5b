/**
 * Sums that are exact, so that their results depend neither on the order of the terms nor on the number of threads or
 * shards.
 */
package org.sextant.merging.internal.sums;
