/** The first reading of the input files, which counts and classifies their events before any is showered. */
package org.sextant.merging.internal.survey;
