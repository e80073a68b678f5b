/**
 * Checks an event and splits it into showering systems, which are the hard process and each resonance decay. It also
 * puts the showered systems together into an event again.
 */
package org.sextant.core.internal.record;
