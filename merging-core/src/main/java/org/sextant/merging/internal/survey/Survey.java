package org.sextant.merging.internal.survey;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.Systems;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.internal.process.PartonCensus;
import org.sextant.merging.internal.process.Signature;

/** What some events of a file hold. Filled on one thread, then added to the file's. */
public final class Survey {
    /** The events of one signature: how many, and the census of each system. */
    public record Group(long events, List<PartonCensus> census) {
        public Group and(Group other) {
            return new Group(events + other.events, PartonCensus.combine(census, other.census));
        }
    }

    /** The largest change to a momentum in an event, which has this place in its file. */
    public record Repair(double gev, double shareOfEnergy, long place) {}

    public final Map<Signature, Group> groups = new LinkedHashMap<>();

    /** What tells each kind of event from that of another file. */
    public final Map<Signature, EventTraits> traits = new HashMap<>();

    /** Of one file only, so {@link #add} leaves it as it is. */
    public final EventSketch sketch = new EventSketch();

    public final DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
    public DoubleSummaryStatistics squaredWeights = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics densityScales = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics qedCouplings = new DoubleSummaryStatistics();

    /** The masses given to final c and b quarks. */
    public final DoubleSummaryStatistics charmMasses = new DoubleSummaryStatistics();

    public final DoubleSummaryStatistics bottomMasses = new DoubleSummaryStatistics();

    /** Whether some coloured particle has a helicity. */
    public boolean hasHelicities;

    /** The damaged events that were passed over. They are in none of the sums. */
    public long skipped;

    public final IncomingCensus incoming = new IncomingCensus();
    public final Faults badEvents = new Faults();
    public final WeightSums perTrial = new WeightSums();

    /** By IDPRUP, and only where IDWTUP lets each process have weights on a scale of its own. */
    public final Map<Integer, WeightSums> byProcess = new TreeMap<>();

    /** Of one file only: {@link #append} joins it, and {@link #add} does not. */
    public final EventSequence sequence = new EventSequence();

    public Repair worstRepair = new Repair(0, 0, 0);

    /** Whether some event is marked as next-to-leading order. */
    public boolean hasNloEvents;

    final LongArrayList skippedPlaces = new LongArrayList(0);

    private boolean statesTrials;

    /** Whether the events state their trials. A column of zeros was never filled. */
    public boolean countsTrials() {
        return statesTrials && perTrial.trials() > 0;
    }

    /** Takes account of factors by IDPRUP that leave the sum of weights as it is. */
    public void reweight(Map<Integer, Double> factors) {
        if (!factors.isEmpty()) {
            double sum = byProcess.entrySet().stream()
                    .mapToDouble(process -> Math.pow(factors.getOrDefault(process.getKey(), 1.0), 2)
                            * process.getValue().sumOfSquares())
                    .sum();
            squaredWeights =
                    new DoubleSummaryStatistics(events(), squaredWeights.getMin(), squaredWeights.getMax(), sum);
        }
    }

    public long events() {
        return weights.getCount();
    }

    void skip(long place, InputException fault) {
        skipped++;
        badEvents.add(fault);
        skippedPlaces.add(place);
    }

    void addWeight(double weight, double trials) {
        weights.accept(weight);
        squaredWeights.accept(weight * weight);
        statesTrials |= trials != EventBatch.NO_TRIALS;
        perTrial.add(weight, trials == EventBatch.NO_TRIALS ? 1 : trials);
    }

    void addRepair(double gev, long place, Event event) {
        if (gev > worstRepair.gev() || worstRepair.place() == 0) {
            double energy = 0;
            for (Particle p : event.particles()) {
                energy += p.status() == Particle.INCOMING ? p.e() : 0;
            }
            worstRepair = new Repair(gev, gev / energy, place);
        }
    }

    /** Enters all but the event's group and traits. The number stands for its signature. */
    void addParticles(Event event, Systems systems, int kind) {
        sequence.add(event, 31 * kind + event.processId());
        incoming.add(systems.get(0));
        sketch.add(event);
        scales.accept(event.scale());
        densityScales.accept(event.densityScale());
        qedCouplings.accept(event.alphaQed());
        for (Particle p : event.particles()) {
            hasHelicities |= p.helicity() != Particle.UNPOLARISED && p.colour() + p.anticolour() != 0;
            if (p.status() == Particle.FINAL && Math.abs(p.id()) == Pdg.CHARM) {
                charmMasses.accept(p.mass());
            } else if (p.status() == Particle.FINAL && Math.abs(p.id()) == Pdg.BOTTOM) {
                bottomMasses.accept(p.mass());
            }
        }
    }

    /** Adds the later events of the same file, and keeps the places of those that were skipped. */
    public void append(Survey later) {
        add(later);
        skippedPlaces.addAll(later.skippedPlaces);
        sequence.append(later.sequence);
        sketch.append(later.sketch);
    }

    EventTraits traitsOf(Signature signature) {
        return traits.computeIfAbsent(
                signature, kind -> new EventTraits(kind.partons().size()));
    }

    /** Past the limit on kinds of event, for which a run is refused, no more groups are kept. */
    public void add(Survey other) {
        if (groups.size() <= SurveyLimits.KINDS) {
            other.groups.forEach((signature, group) -> groups.merge(signature, group, Group::and));
            other.traits.forEach((signature, own) -> traitsOf(signature).add(own));
        }
        hasHelicities |= other.hasHelicities;
        hasNloEvents |= other.hasNloEvents;
        statesTrials |= other.statesTrials;
        skipped += other.skipped;
        badEvents.add(other.badEvents);
        incoming.add(other.incoming);
        perTrial.add(other.perTrial);
        other.byProcess.forEach((id, sums) ->
                byProcess.computeIfAbsent(id, absent -> new WeightSums()).add(sums));
        if (other.worstRepair.gev() > worstRepair.gev() || worstRepair.place() == 0) {
            worstRepair = other.worstRepair;
        }
        weights.combine(other.weights);
        squaredWeights.combine(other.squaredWeights);
        scales.combine(other.scales);
        densityScales.combine(other.densityScales);
        qedCouplings.combine(other.qedCouplings);
        charmMasses.combine(other.charmMasses);
        bottomMasses.combine(other.bottomMasses);
    }
}
