/** Expands the shower to tree level, and compares it with MadGraph's samples of one and two extra jets. */
package org.sextant.validation.internal.expansion;
