/** What a run found: its totals, its JSON summary, and the shards that {@code combine} adds up. */
package org.sextant.merging.internal.result;
