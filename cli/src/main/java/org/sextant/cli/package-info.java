/** The commands of {@code sextant}, and the Java side of the C header. Nothing here is public API. */
package org.sextant.cli;
