/** The loop that drives a run over files, from batches of input events to totals and output. */
package org.sextant.merging.internal.run;
