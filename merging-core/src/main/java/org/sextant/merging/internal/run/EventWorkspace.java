package org.sextant.merging.internal.run;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.PlannedFile.Slice;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.WeightFactors;

/** The tools with which one thread handles the events of a run. Its systems hold until the next event is loaded. */
public final class EventWorkspace {
    public final Systems systems = new Systems();
    public final Shower shower;
    public final WeightFactors factors;

    private final RunPlan plan;
    private final EventLoader loader;
    private final ColourChains chains = new ColourChains();

    public EventWorkspace(RunPlan plan) {
        this.plan = plan;
        loader = new EventLoader(
                plan.model().beams(),
                plan.model().masses(),
                plan.isNamed(),
                plan.settings().shower().usesHelicities());
        shower = plan.corrections()
                .newShower(
                        plan.model(),
                        plan.settings().murVariations().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray());
        factors = new WeightFactors(plan.model(), new BornScales(plan.model(), plan.dynamicScales()));
    }

    /** Loads an event and starts its random stream. Null if it is above the highest multiplicity. */
    public @Nullable Slice load(PlannedFile file, int pass, Event event, long number) {
        loader.load(event, systems);
        Signature signature = Signature.of(systems);
        Slice slice = file.slices().get(signature);
        if (slice == null) {
            if (!file.survey().groups.containsKey(signature)) {
                throw new EventException("was not there when the run began", "Do not change a file during a run.");
            }
            return null;
        }
        for (int system = 0; system < systems.count(); system++) {
            Born born = slice.multiplicity().systems().get(system).born();
            PartonState state = systems.get(system);
            if (!born.hasPartonsOf(state, chains.of(state))) {
                throw new EventException(
                        "has partons that '" + plan.process() + "' cannot have at tree level",
                        "Correct --process, or leave it out to have the process inferred.");
            }
        }
        shower.useRandom(RandomStreams.of(plan.settings().seed(), file.index(), pass, number));
        if (shower.scaleWeights().count() > 0) {
            shower.scaleWeights()
                    .useRandom(RandomStreams.ofProbe(plan.settings().seed(), file.index(), pass, number));
        }
        return slice;
    }
}
