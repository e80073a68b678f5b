/** What the commands {@code inspect} and {@code history} print. */
package org.sextant.merging.internal.inspect;
