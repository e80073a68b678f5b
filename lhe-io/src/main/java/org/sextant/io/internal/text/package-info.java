/** Fast writing of text: numbers into reusable buffers, and blocks that each thread compresses by itself. */
package org.sextant.io.internal.text;
