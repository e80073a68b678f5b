/**
 * Draws the plots of reports and checks. It is the only package that uses XChart, and no library module uses it, so a
 * program that merges events needs neither fonts nor graphics. Nothing here is public API.
 */
package org.sextant.plots;
