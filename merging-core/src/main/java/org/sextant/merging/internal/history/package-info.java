/**
 * An event's one shower history, found by undoing the branching of its sector again and again until the Born is
 * reached.
 */
package org.sextant.merging.internal.history;
