package org.sextant.merging.internal.scheme;

import java.util.function.LongSupplier;
import org.sextant.core.internal.shower.Shower;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * What the merging schemes of one thread share.
 *
 * @param keys draws a number from the event's own random stream, with which to key further streams
 * @param stops whether events stop at the merging scale
 * @param measuresJets whether contributions get their {@link Contribution#jetScales}
 */
public record SchemeTools(
        HistoryWeight weight,
        HardFactors hard,
        Shower shower,
        WeightLayout layout,
        LongSupplier keys,
        boolean stops,
        boolean measuresJets) {}
