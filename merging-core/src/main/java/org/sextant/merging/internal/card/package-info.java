/** What MadGraph's cards say about a sample: its cuts, the particles that they act on, and its other settings. */
package org.sextant.merging.internal.card;
