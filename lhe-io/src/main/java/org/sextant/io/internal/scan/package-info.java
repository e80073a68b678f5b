/**
 * Finds lines, XML tags and numbers in the bytes of an input, within limits that keep a damaged file from exhausting
 * the memory.
 */
package org.sextant.io.internal.scan;
