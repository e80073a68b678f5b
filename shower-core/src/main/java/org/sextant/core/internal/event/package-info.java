/**
 * Events as files and callers give them: particles, beams, PDG codes and quark masses. These are plain values, which
 * every other module shares.
 */
package org.sextant.core.internal.event;
