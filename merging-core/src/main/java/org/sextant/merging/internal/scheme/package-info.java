/** What one input event contributes to the output, with one class for each merging scheme. */
package org.sextant.merging.internal.scheme;
