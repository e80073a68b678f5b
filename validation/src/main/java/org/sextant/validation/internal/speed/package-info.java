/** The built-in matrix elements' accuracy against MadGraph's tables, and their speed. */
package org.sextant.validation.internal.speed;
