package org.sextant.io.internal.source;

import java.util.List;

/**
 * The events of one document as a first reading found them, kept as numbers so that no later one has to parse them.
 *
 * @param bytes the events that were not skipped, from the first on and as far as there was room
 * @param weightNames the names of the further weights that are kept as numbers too, in their order
 */
public record PackedCopy(KeptBytes bytes, List<String> weightNames) {}
