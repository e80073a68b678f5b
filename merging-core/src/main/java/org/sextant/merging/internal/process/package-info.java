/**
 * The Born process: parses it from MadGraph's syntax or infers it from events, and matches each event to it to count
 * the extra jets.
 */
package org.sextant.merging.internal.process;
