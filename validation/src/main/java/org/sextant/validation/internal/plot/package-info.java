/** The figures of the checks. */
package org.sextant.validation.internal.plot;
