/** Runs over Les Houches files. Start at {@link org.sextant.run.Run}. */
package org.sextant.run;
