/** Checks that the history of a showered event is exactly the path that the shower took. */
package org.sextant.validation.internal.uniqueness;
