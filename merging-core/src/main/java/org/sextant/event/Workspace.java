package org.sextant.event;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.event.EventHistory.Factors;
import org.sextant.event.EventHistory.Step;
import org.sextant.event.EventResult.Fate;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.CkkwL;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.PlainShower;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.WeightFactors;

/** The tools with which an engine handles one call at a time. Its results share nothing with it. */
final class Workspace {
    private static final BranchingListener UNHEARD = (kind, pT2) -> {};

    private final EngineModel model;
    private final EventSettings settings;
    private final EventLoader loader;
    private final EventBuilder builder;
    private final Multiplicities multiplicities;
    private final Shower shower;
    private final WeightFactors factors;
    private final Systems systems = new Systems();
    private final History history = new History();
    private final Outcome outcome = new Outcome();

    /** A second copy of the event, into which go the states that the caller's measure is asked about. */
    private final Systems measured = new Systems();

    private @Nullable PartonEvent current;
    private @Nullable CkkwL showering;
    private @Nullable CkkwL stopping;

    Workspace(EngineModel model) {
        this.model = model;
        settings = model.settings();
        loader = new EventLoader(
                settings.beams,
                settings.masses,
                model::names,
                settings.run.shower().usesHelicities());
        builder = new EventBuilder(settings.beams);
        multiplicities = new Multiplicities(model);
        shower = model.corrections().newShower(model.shower());
        factors = new WeightFactors(model.shower(), new BornScales(model.shower(), settings.dynamicScales));
    }

    EventHistory history(PartonEvent event) {
        Multiplicity multiplicity = load(event);
        EventChecks.requireHistory(event, multiplicity, settings);
        List<Step> steps = new ArrayList<>();
        Factors product = Factors.ONE;
        boolean ordered = true;
        for (int system = 0; system < systems.count(); system++) {
            PartonState state = systems.get(system);
            Born born = multiplicity.systems().get(system).born();
            history.build(state, born).setStart2(factors.scales().start2(history.state(0), event.record()));
            ordered &= history.isOrderedFrom(0);
            product = product.times(
                    factors.coupling(history, event.record()),
                    factors.densities(history, event.record()),
                    factors.bornCoupling(history, born, event.record()));
            for (int i = 1; i <= history.steps(); i++) {
                steps.add(new Step(
                        history.kind(i).label(),
                        Math.sqrt(history.pT2(i)),
                        Math.sqrt(history.resolution2(i)),
                        state.isDecay() ? state.id(0) : 0));
            }
            if (history.steps() > 0) {
                state.copyFrom(history.state(0));
            }
        }
        return new EventHistory(multiplicity.jets(), steps, event.with(builder.particles(systems)), ordered, product);
    }

    EventResult merge(PartonEvent event, RandomGenerator random, boolean stops) {
        CkkwL merger = merger(stops);
        Multiplicity multiplicity = load(event);
        EventChecks.requireHistory(event, multiplicity, settings);
        EventChecks.requireMergeable(multiplicity, settings.run.maxJets().orElseThrow());
        if (settings.measure != null) {
            current = event;
            loader.load(event.record(), measured);
        }
        long exceededBefore = start(random);
        merger.merge(event.record(), systems, multiplicity, UNHEARD, outcome);
        return result(event, exceededBefore, stops);
    }

    EventResult shower(PartonEvent event, RandomGenerator random) {
        Multiplicity multiplicity = load(event);
        long exceededBefore = start(random);
        // As in a run with no merging, the shower starts at the event's own scale, be that dynamic or not.
        new PlainShower(new BornScales(model.shower(), false), shower)
                .shower(event.record(), false, systems, multiplicity, UNHEARD, outcome);
        return result(event, exceededBefore, false);
    }

    private Multiplicity load(PartonEvent event) {
        EventChecks.requireMasses(event, settings);
        loader.load(event.record(), systems);
        return multiplicities.of(systems);
    }

    private long start(RandomGenerator random) {
        shower.useRandom(RandomStreams.from(random));
        return shower.overestimatesExceeded();
    }

    private CkkwL merger(boolean stops) {
        if (showering == null || stopping == null) {
            MergingRules rules = model.rules(settings.measure == null ? null : this::measure);
            showering = new CkkwL(rules, factors, shower, false);
            stopping = new CkkwL(rules, factors, shower, true);
        }
        return stops ? stopping : showering;
    }

    /** Only the hard system is merged, so only its states come here. */
    private double measure(PartonState hard) {
        measured.get(0).copyFrom(hard);
        PartonEvent state = Objects.requireNonNull(current).with(builder.particles(measured));
        double value = Objects.requireNonNull(settings.measure).applyAsDouble(state);
        if (Double.isNaN(value)) {
            throw new InputException(
                    "the merging-scale measure that was supplied is NaN for a state of " + state.size() + " particles",
                    "Return a number of GeV for every state.");
        }
        return value;
    }

    private EventResult result(PartonEvent input, long exceededBefore, boolean stopped) {
        long exceeded = shower.overestimatesExceeded() - exceededBefore;
        if (outcome.fate != Outcome.Fate.KEPT) {
            Fate fate = outcome.fate == Outcome.Fate.BELOW_CUT ? Fate.BELOW_CUT : Fate.VETOED;
            return new EventResult(fate, 0, null, new double[0], exceeded);
        }
        PartonEvent event = input.with(builder.particles(systems));
        double[] restart = stopped ? restartScales(0, new DoubleArrayList()).toDoubleArray() : new double[event.size()];
        return new EventResult(Fate.KEPT, outcome.weight, event, restart, exceeded);
    }

    /** Adds a system's scale for each of its particles, in the order of the record. */
    private DoubleArrayList restartScales(int system, DoubleArrayList scales) {
        PartonState state = systems.get(system);
        for (int i = state.isDecay() ? PartonState.FIRST_FINAL : 0; i < state.size(); i++) {
            scales.add(Math.sqrt(outcome.restart2.getDouble(system)));
            if (state.decaySystem(i) != PartonState.NONE) {
                restartScales(state.decaySystem(i), scales);
            }
        }
        return scales;
    }
}
