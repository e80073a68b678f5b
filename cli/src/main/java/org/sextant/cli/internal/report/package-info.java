/** The HTML report of a run: its plots, its tables, and the checks that tell whether the merging worked. */
package org.sextant.cli.internal.report;
