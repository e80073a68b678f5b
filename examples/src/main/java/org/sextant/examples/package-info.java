/** Numbered programs that use only the public API, and a provider of matrix elements. */
package org.sextant.examples;
