/**
 * The partons of one showering system, with their momenta, flavours, helicities and colour chains. A state is mutable
 * and reused, so that showering allocates nothing.
 */
package org.sextant.core.internal.state;
