/** The interface through which other programs supply matrix elements, and the model's parameters. */
package org.sextant.me;
