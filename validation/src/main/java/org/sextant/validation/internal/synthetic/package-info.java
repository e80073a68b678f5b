/** Generates Born events for checks and benchmarks that need no sample from outside. */
package org.sextant.validation.internal.synthetic;
