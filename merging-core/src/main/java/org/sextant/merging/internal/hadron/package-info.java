/**
 * Completes showered events with Pythia 8.3, which runs in a child process for each thread. This package finds Pythia,
 * compiles and caches the child, talks to it, and makes event records of its answers. The child's C++ source is in the
 * package's resources. Weights, event numbers and cross sections never reach the child.
 */
package org.sextant.merging.internal.hadron;
