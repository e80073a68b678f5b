/** Comparisons of showered events with collider measurements. */
package org.sextant.validation.internal.data;
