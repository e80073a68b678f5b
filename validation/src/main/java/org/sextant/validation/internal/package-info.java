/** The list of all checks, and the loop in which {@code sextant validate} runs them. */
package org.sextant.validation.internal;
