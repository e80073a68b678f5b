package org.sextant.merging.internal.processor;

import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.correction.ColourFlows;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.CkkwL;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.Nlo;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.PlainShower;
import org.sextant.merging.internal.scheme.Scheme;
import org.sextant.merging.internal.scheme.SchemeTools;
import org.sextant.merging.internal.scheme.Slice;
import org.sextant.merging.internal.scheme.Unitarised;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.FirstOrder;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.NloRules;
import org.sextant.merging.internal.weight.SampleTerms;
import org.sextant.merging.internal.weight.VariedPoints;
import org.sextant.merging.internal.weight.WeightFactors;

/**
 * Loads single events and hands them to a scheme, for runs on files and for the library alike. Each thread has its
 * own, and what it returns holds until the next event is loaded.
 */
public final class EventProcessor {
    private final ProcessorSetup setup;
    private final Systems systems = new Systems();
    private final ColourChains chains = new ColourChains();
    private final EventLoader loader;
    private final Shower shower;
    private final WeightFactors factors;
    private final VariedPoints varied;
    private final SampleTerms sample;
    private final Outcome outcome;
    private final @Nullable ColourFlows flows;

    /** The shower of the first-order term, in NLO merging. */
    private @Nullable Shower frozen;

    private UniformRandomProvider random = RandomStreams.of(0, 0, 0, 0);

    public EventProcessor(ProcessorSetup setup) {
        this.setup = setup;
        ShowerModel model = setup.model();
        loader = new EventLoader(
                model.beams(),
                model.masses(),
                model.newParticles(),
                setup.isNamed(),
                model.settings().usesHelicities());
        varied = new VariedPoints(model, setup.weights());
        sample = new SampleTerms(setup.weights());
        shower = setup.corrections().newShower(model, varied.showers());
        factors = new WeightFactors(model, new BornScales(model, setup.dynamicScales()));
        flows = setup.corrections().redrawsColours() ? setup.corrections().newColourFlows() : null;
        outcome = new Outcome(shower, setup.weights(), varied);
    }

    /** The scheme that showers with no merging, from each event's own scale, be that dynamic or not. */
    public Scheme plainShower() {
        WeightFactors own = new WeightFactors(setup.model(), new BornScales(setup.model(), false));
        return new PlainShower(setup.model(), shower, new HardFactors(own, varied, sample));
    }

    /**
     * The scheme that merges by these rules.
     *
     * @param stops whether events stop at the merging scale
     * @param measuresJets whether contributions get the merging measures of their states
     */
    public Scheme merging(MergingRules rules, boolean stops, boolean measuresJets) {
        HistoryWeight weight = new HistoryWeight(rules, factors, shower);
        SchemeTools tools = new SchemeTools(
                weight,
                new HardFactors(factors, varied, sample),
                shower,
                setup.weights(),
                () -> random.nextLong(),
                stops,
                measuresJets);
        NloRules nlo = rules.nlo();
        if (nlo != null) {
            return new Nlo(tools, nlo, firstOrder(nlo.fixedOrder(), rules.flavours()));
        }
        return rules.unitary() ? new Unitarised(tools) : new CkkwL(tools);
    }

    private @Nullable FirstOrder firstOrder(NloRules.@Nullable FixedOrder fixedOrder, int flavours) {
        if (fixedOrder == null) {
            return null;
        }
        if (frozen == null) {
            frozen = setup.corrections().newShower(fixedOrder.frozen());
        }
        return new FirstOrder(factors, fixedOrder.scales(), frozen, flavours);
    }

    /** Loads and checks an event. Null if its source leaves it out. */
    public @Nullable LoadedEvent load(Event event, MultiplicitySource source) {
        loader.load(event, systems);
        Slice slice = source.sliceOf(systems);
        if (slice == null) {
            return null;
        }
        for (int system = 0; system < systems.count(); system++) {
            PartonState state = systems.get(system);
            if (!slice.multiplicity().systems().get(system).born().hasPartonsOf(state, chains.of(state))) {
                throw new EventException(
                        "has partons that '" + setup.process() + "' cannot have at tree level",
                        setup.wrongProcessRemedy());
            }
        }
        return new LoadedEvent(event, systems, slice, source.role());
    }

    /** The same, and starts the event's own random streams. */
    public @Nullable LoadedEvent load(Event event, MultiplicitySource source, EventRandom key) {
        useRandom(key.ofShower());
        if (shower.scaleWeights().count() > 0) {
            shower.scaleWeights().useRandom(key.ofProbe());
        }
        LoadedEvent loaded = load(event, source);
        if (loaded != null) {
            redrawColours(loaded);
        }
        return loaded;
    }

    /** If the corrections ask for it, gives each system of a loaded event a new colour flow. */
    public void redrawColours(LoadedEvent event) {
        for (int system = 0; flows != null && system < systems.count(); system++) {
            flows.redraw(
                    systems.get(system),
                    event.multiplicity().systems().get(system).born(),
                    random);
        }
    }

    /** Takes the next event's random numbers from this stream. */
    public void useRandom(UniformRandomProvider stream) {
        random = stream;
        shower.useRandom(stream);
    }

    /** The number of trial branchings so far. */
    public long trialsDrawn() {
        return shower.trialsDrawn() + (frozen == null ? 0 : frozen.trialsDrawn());
    }

    /** The number of times so far that a trial function was not an overestimate. */
    public long overestimatesExceeded() {
        return shower.overestimatesExceeded() + (frozen == null ? 0 : frozen.overestimatesExceeded());
    }

    /** Loads a second copy of an event into the caller's systems. */
    public void copy(Event event, Systems into) {
        loader.load(event, into);
    }

    /** Applies one of this processor's schemes to the event that it last loaded. */
    public Outcome process(Scheme scheme, LoadedEvent event) {
        outcome.start();
        scheme.apply(event, outcome);
        return outcome;
    }

    /** Those of the event that was last loaded. */
    public Systems systems() {
        return systems;
    }

    /**
     * What the run's factors on the two scales do to the Born of a tree-level event, given its hard system's history.
     */
    public double bornScaleFactor(Event event, History history, Born born) {
        double[] nominal = {1};
        new HardFactors(factors, varied, sample)
                .multiply(nominal, event, history, born, HardFactors.Order.TREE_LEVEL, Double.POSITIVE_INFINITY);
        return nominal[0];
    }

    /** What the variations know of the next event's sample. The caller keeps it up to date. */
    public SampleTerms sample() {
        return sample;
    }

    public Shower shower() {
        return shower;
    }

    public WeightFactors factors() {
        return factors;
    }
}
