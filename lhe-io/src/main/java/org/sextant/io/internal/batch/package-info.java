/** Batches of events and their weights. One thread cuts a batch from the file, and any other can parse it. */
package org.sextant.io.internal.batch;
