package org.sextant.merging.internal.processor;

import java.util.function.IntPredicate;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.merging.internal.correction.Corrections;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * What an {@link EventProcessor} needs to know, from a run's plan or from a library engine. Immutable.
 *
 * @param isNamed tells which resonances the process names
 * @param dynamicScales whether the events' scales depend on their momenta
 * @param process the Borns, for messages
 * @param wrongProcessRemedy what to tell the user of an event that those Borns cannot have
 */
public record ProcessorSetup(
        ShowerModel model,
        Corrections corrections,
        WeightLayout weights,
        IntPredicate isNamed,
        boolean dynamicScales,
        String process,
        String wrongProcessRemedy) {
    /** The same for other weights. */
    public ProcessorSetup with(WeightLayout layout) {
        return new ProcessorSetup(model, corrections, layout, isNamed, dynamicScales, process, wrongProcessRemedy);
    }
}
