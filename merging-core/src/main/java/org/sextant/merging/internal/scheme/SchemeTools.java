package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.shower.Shower;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * What the merging schemes of one thread share.
 *
 * @param stops whether events stop at the merging scale
 * @param measuresJets whether contributions get their {@link Contribution#jetScales}
 */
public record SchemeTools(
        HistoryWeight weight, Shower shower, WeightLayout layout, boolean stops, boolean measuresJets) {}
