/** Supplies the bytes of an input, from a file, a pipe or gzip, and can return to a place that it has passed. */
package org.sextant.io.internal.source;
