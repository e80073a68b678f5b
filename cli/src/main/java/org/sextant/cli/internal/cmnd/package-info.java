/** Reads Pythia settings files, and translates their keys into Sextant's settings. */
package org.sextant.cli.internal.cmnd;
