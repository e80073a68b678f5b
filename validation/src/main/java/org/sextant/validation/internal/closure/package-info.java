/** The closure check: merging a sample that the shower itself made must give back the plain shower. */
package org.sextant.validation.internal.closure;
