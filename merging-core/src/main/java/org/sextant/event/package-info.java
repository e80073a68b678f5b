/**
 * Histories, merging weights and showers for one event at a time, with no files. Start at {@link
 * org.sextant.event.EventEngine}.
 *
 * <p>Every class here is immutable, and threads may share it. Nothing is printed, and nothing ends the program.
 * Momenta, masses and scales are in GeV. No argument or result is null.
 */
package org.sextant.event;
