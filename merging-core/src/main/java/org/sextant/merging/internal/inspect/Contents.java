package org.sextant.merging.internal.inspect;

import java.util.IntSummaryStatistics;
import java.util.List;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.record.BeamRemnants;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.merging.internal.survey.Faults;

/** What an inspection counts besides a run's survey. Filled on one thread, then added to the file's. */
public final class Contents {
    public final IntSummaryStatistics particles = new IntSummaryStatistics();
    public final IntSummaryStatistics namedWeights = new IntSummaryStatistics();
    public final IntSummaryStatistics listedWeights = new IntSummaryStatistics();

    /** The events that can be read, but not showered. */
    public final Faults unshowerable = new Faults();

    public long negativeWeights;

    /** The largest difference between incoming and final momenta, in GeV; negative if no event has incoming ones. */
    public double worstImbalance = -1;

    void add(Event event, EventWeights weights, Beams beams) {
        particles.accept(event.particles().size());
        namedWeights.accept(weights.named().size());
        listedWeights.accept(weights.listed().size());
        negativeWeights += event.weight() < 0 ? 1 : 0;
        worstImbalance = Math.max(worstImbalance, imbalance(event.particles(), beams));
    }

    void add(Contents other) {
        particles.combine(other.particles);
        namedWeights.combine(other.namedWeights);
        listedWeights.combine(other.listedWeights);
        unshowerable.add(other.unshowerable);
        negativeWeights += other.negativeWeights;
        worstImbalance = Math.max(worstImbalance, other.worstImbalance);
    }

    /** Remnants whose momentum the incoming particles have already lost do not count. */
    private static double imbalance(List<Particle> particles, Beams beams) {
        BeamRemnants remnants = BeamRemnants.of(particles, beams);
        double px = 0;
        double py = 0;
        double pz = 0;
        double e = 0;
        boolean hasIncoming = false;
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            boolean counts = p.status() == Particle.FINAL && (remnants == null || !remnants.isBeside(n));
            int sign = counts ? 1 : p.status() == Particle.INCOMING ? -1 : 0;
            hasIncoming |= sign < 0;
            px += sign * p.px();
            py += sign * p.py();
            pz += sign * p.pz();
            e += sign * p.e();
        }
        return hasIncoming ? Math.max(Math.max(Math.abs(px), Math.abs(py)), Math.max(Math.abs(pz), Math.abs(e))) : -1;
    }
}
