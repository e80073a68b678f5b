/**
 * Output files that appear only once they are complete, temporary files, and plain words for the faults of the file
 * system.
 */
package org.sextant.io.internal.file;
