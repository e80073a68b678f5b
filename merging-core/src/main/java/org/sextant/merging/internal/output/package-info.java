/** Where finished events go: the interface for any consumer of them, and the event files. */
package org.sextant.merging.internal.output;
