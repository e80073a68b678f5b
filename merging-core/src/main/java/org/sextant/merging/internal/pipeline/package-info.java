/**
 * Works on batches of events in parallel and commits them in order, so that the number of threads changes no result.
 */
package org.sextant.merging.internal.pipeline;
