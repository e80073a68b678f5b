/** What a user may say about a run, and what it found. All of it is immutable. */
package org.sextant.merging;
