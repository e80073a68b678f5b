/** What a Les Houches file says before its events: the beams, the cross sections, and the generator's cards. */
package org.sextant.io.internal.header;
