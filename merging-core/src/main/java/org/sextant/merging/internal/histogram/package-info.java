/** A run's histograms: their axes and bins, how events fill them, and their YODA text. */
package org.sextant.merging.internal.histogram;
