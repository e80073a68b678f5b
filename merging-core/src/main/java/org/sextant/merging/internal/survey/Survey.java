package org.sextant.merging.internal.survey;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.ColourChains;
import org.sextant.merging.internal.process.PartonCensus;

/** What some events of a file hold. Filled on one thread, then added to the file's. */
public final class Survey {
    /** The events of one signature: how many, and the census of each system. */
    public record Group(long events, List<PartonCensus> census) {
        public Group and(Group other) {
            return new Group(events + other.events, PartonCensus.combine(census, other.census));
        }
    }

    public final Map<Signature, Group> groups = new LinkedHashMap<>();
    public final DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics squaredWeights = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
    public final DoubleSummaryStatistics couplings = new DoubleSummaryStatistics();

    /** The masses given to final c and b quarks. */
    public final DoubleSummaryStatistics charmMasses = new DoubleSummaryStatistics();

    public final DoubleSummaryStatistics bottomMasses = new DoubleSummaryStatistics();

    /** Whether some coloured particle has a helicity. */
    public boolean hasHelicities;

    /** The damaged events that were passed over. They are in none of the sums. */
    public long skipped;

    public long events() {
        return weights.getCount();
    }

    void add(Event event, Systems systems, ColourChains chains) {
        List<PartonCensus> census = new ArrayList<>(systems.count());
        for (int system = 0; system < systems.count(); system++) {
            census.add(PartonCensus.of(systems.get(system), chains));
        }
        groups.merge(Signature.of(systems), new Group(1, census), Group::and);
        weights.accept(event.weight());
        squaredWeights.accept(event.weight() * event.weight());
        scales.accept(event.scale());
        couplings.accept(event.alphaS());
        for (Particle p : event.particles()) {
            hasHelicities |= p.helicity() != Particle.UNPOLARISED && p.colour() + p.anticolour() != 0;
            if (p.status() == Particle.FINAL && Math.abs(p.id()) == Pdg.CHARM) {
                charmMasses.accept(p.mass());
            } else if (p.status() == Particle.FINAL && Math.abs(p.id()) == Pdg.BOTTOM) {
                bottomMasses.accept(p.mass());
            }
        }
    }

    public void add(Survey other) {
        other.groups.forEach((signature, group) -> groups.merge(signature, group, Group::and));
        hasHelicities |= other.hasHelicities;
        skipped += other.skipped;
        weights.combine(other.weights);
        squaredWeights.combine(other.squaredWeights);
        scales.combine(other.scales);
        couplings.combine(other.couplings);
        charmMasses.combine(other.charmMasses);
        bottomMasses.combine(other.bottomMasses);
    }
}
