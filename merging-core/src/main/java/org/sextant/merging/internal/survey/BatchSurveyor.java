package org.sextant.merging.internal.survey;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.NewParticles;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.record.EventLoader;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.EventPacker;
import org.sextant.io.internal.scan.Remedies;
import org.sextant.merging.internal.process.BySignature;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.process.Signature;

/** Enters the events of one batch in a {@link Survey}. */
public final class BatchSurveyor {
    private final Survey survey = new Survey();
    private final EventBatch batch;
    private final boolean skipsBadEvents;
    private final boolean byProcess;
    private final boolean checksMlmBlocks;
    private final EventLoader loader;
    private final Systems systems = new Systems();
    private final ColourChains chains = new ColourChains();
    private final Map<Signature, Kind> kinds = new LinkedHashMap<>();
    private final BySignature<Kind> kindOfEvent =
            new BySignature<>(signature -> kinds.computeIfAbsent(signature, Kind::new));

    /** The events of one signature. */
    private final class Kind {
        final int hash;
        final EventTraits traits;
        final List<PartonCensus> census = new ArrayList<>();
        long events;

        Kind(Signature signature) {
            hash = signature.hashCode();
            traits = survey.traitsOf(signature);
        }

        /** Enters the event that was loaded last. */
        void add(Event event) {
            for (int system = 0; system < systems.count(); system++) {
                if (events == 0) {
                    census.add(PartonCensus.of(systems.get(system), chains));
                } else {
                    census.set(system, census.get(system).with(systems.get(system), chains));
                }
            }
            events++;
            traits.add(systems, event);
        }
    }

    /** The predicate tells which resonances the process names. */
    public BatchSurveyor(EventBatch batch, LheHeader header, IntPredicate isNamed, boolean skipsBadEvents) {
        this.batch = batch;
        this.skipsBadEvents = skipsBadEvents;
        byProcess = Math.abs(header.weightStrategy()) <= 2 && header.processes().size() > 1;
        // A run that stops at a damaged block finds it when it weighs the event. One that goes on must know now.
        checksMlmBlocks = skipsBadEvents && header.runCard().number("ickkw").orElse(0) == 1;
        loader = EventLoader.forSurvey(
                header.beams(), new NewParticles(header.parameterCard().quantumNumbers()), isNamed);
    }

    /** What has been entered so far. */
    public Survey survey() {
        kinds.forEach((signature, kind) -> survey.groups.put(signature, new Survey.Group(kind.events, kind.census)));
        return survey;
    }

    /** Surveys the events for a run, to which one that cannot be showered is as bad as a damaged one. */
    Survey forRun(EventPacker packer) {
        for (int i = 0; i < batch.size(); i++) {
            Event event = read(i, packer);
            if (event != null) {
                InputException fault = addParticles(i, event);
                if (fault == null) {
                    addWeight(i, event);
                    packer.pack();
                } else {
                    skip(i, fault);
                }
            }
        }
        return survey();
    }

    /** Null if the event is damaged and was skipped. */
    public @Nullable Event read(int i) {
        return read(i, null);
    }

    private @Nullable Event read(int i, @Nullable EventPacker packer) {
        try {
            Event event = packer == null ? batch.parse(i) : packer.parse(i);
            batch.trials(i);
            if (checksMlmBlocks) {
                batch.mlmBlocks(i);
            }
            return event;
        } catch (InputException e) {
            skip(i, e);
            return null;
        }
    }

    /** Enters what the event holds, or returns why it cannot be showered. */
    public @Nullable InputException addParticles(int i, Event event) {
        try {
            loader.load(event, systems);
        } catch (EventException e) {
            return batch.fault(i, String.valueOf(e.getMessage()), e.remedy() + " " + Remedies.SKIP_ADVICE);
        }
        Kind kind = kindOfEvent.of(systems);
        kind.add(event);
        survey.addParticles(event, systems, kind.hash);
        survey.addRepair(loader.repairGeV(), batch.place(i), event);
        return null;
    }

    public void addWeight(int i, Event event) {
        survey.addWeight(event.weight(), batch.trials(i));
        if (byProcess) {
            survey.byProcess
                    .computeIfAbsent(batch.processId(i), id -> new WeightSums())
                    .add(event.weight(), 1);
        }
        survey.hasNloEvents |= batch.isMarkedNlo(i)
                || (batch.number(i) == 1 && batch.comments(i).stream().anyMatch(line -> line.startsWith("aMCatNLO")));
    }

    private void skip(int i, InputException fault) {
        if (!skipsBadEvents) {
            throw fault;
        }
        survey.skip(batch.place(i), fault);
    }
}
