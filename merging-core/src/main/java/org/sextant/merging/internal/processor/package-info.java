/**
 * Loads one event and applies a scheme to it. Runs over files and the library share this path, so both give the same
 * results.
 */
package org.sextant.merging.internal.processor;
