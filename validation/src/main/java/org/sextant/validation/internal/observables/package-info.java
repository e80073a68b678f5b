/** The observables of the reference tables, and named histograms that the checks fill with them. */
package org.sextant.validation.internal.observables;
