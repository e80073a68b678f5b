package org.sextant.event;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.state.PartonState;
import org.sextant.event.EventHistory.Factors;
import org.sextant.event.EventHistory.Step;
import org.sextant.event.EventResult.Fate;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.processor.MultiplicitySource;
import org.sextant.merging.internal.scheme.Contribution;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.scheme.Scheme;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.WeightFactors;

/** The tools with which an engine handles one call at a time. Its results share nothing with it. */
final class Workspace {
    private final EngineModel model;
    private final EventSettings settings;
    private final EventProcessor processor;
    private final EventBuilder builder;
    private final Multiplicities multiplicities;
    private final WeightFactors factors;
    private final Systems systems;
    private final History history = new History();
    private final Scheme plain;

    /** A second copy of the event, into which go the states that the caller's measure is asked about. */
    private final Systems measured = new Systems();

    private @Nullable PartonEvent current;
    private @Nullable Scheme showering;
    private @Nullable Scheme stopping;

    Workspace(EngineModel model) {
        this.model = model;
        settings = model.settings();
        processor = new EventProcessor(model.setup());
        systems = processor.systems();
        plain = processor.plainShower();
        builder = new EventBuilder(settings.beams);
        multiplicities = new Multiplicities(model);
        factors = processor.factors();
        history.setPairFloor2(processor.shower().pairFloor2());
    }

    EventHistory history(PartonEvent event) {
        Multiplicity multiplicity = load(event, multiplicities).multiplicity();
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
                        state.isDecay() ? state.id(0) : 0,
                        history.isInPair(i)));
            }
            if (history.steps() > 0) {
                state.copyFrom(history.state(0));
            }
        }
        return new EventHistory(multiplicity.jets(), steps, event.with(builder.particles(systems)), ordered, product);
    }

    EventResult merge(PartonEvent event, RandomGenerator random, boolean stops) {
        if (settings.run.isUnitary() || model.nlo() != null) {
            throw new InputException(
                    "unitarised and NLO merging do not give one result for each event",
                    "Call 'contributions' instead.");
        }
        return mergeTreeLevel(event, random, stops).get(0);
    }

    List<EventResult> contributions(PartonEvent event, RandomGenerator random) {
        return kept(mergeTreeLevel(event, random, settings.run.stopsAtMergingScale()));
    }

    List<EventResult> powhegContributions(PartonEvent event, int bornJets, RandomGenerator random) {
        if (bornJets < 0 || bornJets > settings.highestNlo) {
            throw new InputException(
                    "the settings have no NLO sample with " + bornJets + " jets",
                    "Say which there are with 'withNlo'.");
        }
        boolean stops = settings.run.stopsAtMergingScale();
        Scheme merger = merger(stops);
        LoadedEvent loaded = load(event, multiplicities.ofPowheg(bornJets));
        EventChecks.requireSectorShower(settings);
        EventChecks.requireMergeable(
                loaded.multiplicity(),
                settings.run.maxJets().orElseThrow() + loaded.slice().emitted());
        return kept(merge(merger, event, loaded, random, stops));
    }

    EventResult shower(PartonEvent event, RandomGenerator random, SampleRole role) {
        LoadedEvent loaded = load(event, multiplicities);
        LoadedEvent inRole = new LoadedEvent(loaded.input(), loaded.systems(), loaded.slice(), role);
        return process(plain, event, inRole, random, false).get(0);
    }

    private List<EventResult> mergeTreeLevel(PartonEvent event, RandomGenerator random, boolean stops) {
        Scheme merger = merger(stops);
        LoadedEvent loaded = load(event, multiplicities);
        EventChecks.requireHistory(event, loaded.multiplicity(), settings);
        EventChecks.requireMergeable(
                loaded.multiplicity(), settings.run.maxJets().orElseThrow());
        return merge(merger, event, loaded, random, stops);
    }

    private List<EventResult> merge(
            Scheme merger, PartonEvent event, LoadedEvent loaded, RandomGenerator random, boolean stops) {
        if (settings.measure != null) {
            current = event;
            processor.copy(event.record(), measured);
        }
        return process(merger, event, loaded, random, stops);
    }

    private static List<EventResult> kept(List<EventResult> results) {
        return results.get(0).fate() == Fate.KEPT ? List.copyOf(results) : List.of();
    }

    private LoadedEvent load(PartonEvent event, MultiplicitySource source) {
        EventChecks.requireMasses(event, settings);
        return Objects.requireNonNull(processor.load(event.record(), source));
    }

    private Scheme merger(boolean stops) {
        if (showering == null || stopping == null) {
            MergingRules rules = model.rules(settings.measure == null ? null : this::measure);
            showering = processor.merging(rules, false, false);
            stopping = processor.merging(rules, true, false);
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

    /** One result for each contribution, or a single one that says why there is none. */
    private List<EventResult> process(
            Scheme scheme, PartonEvent input, LoadedEvent loaded, RandomGenerator random, boolean stopped) {
        processor.useRandom(RandomStreams.from(random));
        processor.redrawColours(loaded);
        long exceededBefore = processor.overestimatesExceeded();
        Outcome outcome = processor.process(scheme, loaded);
        long exceeded = processor.overestimatesExceeded() - exceededBefore;
        if (outcome.fate() != Outcome.Fate.KEPT) {
            Fate fate = outcome.fate() == Outcome.Fate.BELOW_CUT ? Fate.BELOW_CUT : Fate.VETOED;
            return List.of(new EventResult(fate, 0, null, new double[0], exceeded));
        }
        List<EventResult> results = new ArrayList<>(outcome.size());
        for (int i = 0; i < outcome.size(); i++) {
            Contribution kept = outcome.get(i);
            PartonEvent event = input.with(builder.particles(kept.systems()));
            double[] restart =
                    stopped ? restartScales(kept, 0, new DoubleArrayList()).toDoubleArray() : new double[event.size()];
            results.add(new EventResult(Fate.KEPT, kept.weight(), event, restart, i == 0 ? exceeded : 0));
        }
        return results;
    }

    /** Adds a system's scale for each of its particles, in the order of the record. */
    private DoubleArrayList restartScales(Contribution kept, int system, DoubleArrayList scales) {
        PartonState state = kept.systems().get(system);
        for (int i = state.isDecay() ? PartonState.FIRST_FINAL : 0; i < state.size(); i++) {
            scales.add(Math.sqrt(kept.restart2(system)));
            if (state.decaySystem(i) != PartonState.NONE) {
                restartScales(kept, state.decaySystem(i), scales);
            }
        }
        return scales;
    }
}
