package org.sextant.merging.internal.survey;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongMap;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * What tells the events of one process and multiplicity in one file from those in another: their flavours, and the
 * ranges of the quantities in which samples are commonly sliced. Filled on one thread, then added to the file's.
 */
public final class EventTraits {
    /** With more flavour channels than this, they are too many to compare, and no more are kept. */
    private static final int MOST_CHANNELS = 2000;

    /** A quantity of the hard system, in GeV. */
    public enum Slicing {
        MASS("the mass of the particles other than jets"),
        PT("the pT of the particles other than jets"),
        LEADING_PT("the pT of the hardest particle other than jets"),
        HT("the jets' HT"),
        LEADING_JET_PT("the pT of the hardest jet"),
        JETS_MASS("the mass of the jets"),
        COLLISION_ENERGY("the energy of the collision");

        private final String description;

        Slicing(String description) {
            this.description = description;
        }

        /** The quantity in words. */
        public String description() {
            return description;
        }
    }

    private final WeightSums weights = new WeightSums();
    private final DoubleSummaryStatistics couplings = new DoubleSummaryStatistics();
    private final Map<Slicing, DoubleSummaryStatistics> ranges = new EnumMap<>(Slicing.class);

    /** The numbers of events, by a hash of the flavours of all their partons. */
    private final Long2LongOpenHashMap channels = new Long2LongOpenHashMap(2);

    private final int[] mostCharm;
    private final int[] mostBottom;
    private double roomForCharm = Double.POSITIVE_INFINITY;
    private double roomForBottom = Double.POSITIVE_INFINITY;
    private final FourVector p = new FourVector();
    private final FourVector jets = new FourVector();
    private final FourVector others = new FourVector();

    EventTraits(int systems) {
        mostCharm = new int[systems];
        mostBottom = new int[systems];
        for (Slicing slicing : Slicing.values()) {
            ranges.put(slicing, new DoubleSummaryStatistics());
        }
    }

    void add(Systems systems, Event event) {
        weights.add(event.weight(), 1);
        couplings.accept(event.alphaS());
        long channel = 0;
        for (int system = 0; system < systems.count(); system++) {
            PartonState state = systems.get(system);
            boolean hasHeavyQuarks = false;
            for (int i = 0; i < state.size(); i++) {
                int side = PartonState.isIncoming(i) ? 0 : 1;
                channel += HashCommon.murmurHash3(((2L * system + side + 1) << Integer.SIZE) + state.id(i));
                hasHeavyQuarks |= Math.abs(state.id(i)) == Pdg.CHARM || Math.abs(state.id(i)) == Pdg.BOTTOM;
            }
            if (hasHeavyQuarks) {
                addHeavyQuarks(state, system);
            }
        }
        addToChannel(channel, 1);
        addRanges(systems.get(0));
    }

    private void addHeavyQuarks(PartonState state, int system) {
        mostCharm[system] = Math.max(mostCharm[system], count(state, Pdg.CHARM));
        mostBottom[system] = Math.max(mostBottom[system], count(state, Pdg.BOTTOM));
        roomForCharm = Math.min(roomForCharm, room(state, Pdg.CHARM));
        roomForBottom = Math.min(roomForBottom, room(state, Pdg.BOTTOM));
    }

    /** In a decay only pairs count, since a lone quark has its flavour from the resonance. */
    private static int count(PartonState state, int flavour) {
        int quarks = state.countFinal(flavour);
        int antiquarks = state.countFinal(-flavour);
        return state.isDecay() ? 2 * Math.min(quarks, antiquarks) : quarks + antiquarks;
    }

    /** An incoming parton can bring more energy, while a decay or a pair of leptons cannot. */
    private static double room(PartonState state, int flavour) {
        if (!state.isDecay() && (state.isColoured(0) || state.isColoured(1))) {
            return Double.POSITIVE_INFINITY;
        }
        int quarks = state.countFinal(flavour) + state.countFinal(-flavour);
        if (quarks == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double left = Math.sqrt(state.isDecay() ? state.mass2(0) : state.invariant(0, 1));
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            left -= Math.abs(state.id(i)) == flavour ? 0 : Math.sqrt(state.mass2(i));
        }
        return left / quarks;
    }

    private void addToChannel(long channel, long events) {
        if (channels.size() <= MOST_CHANNELS) {
            channels.addTo(channel, events);
        }
    }

    private void addRanges(PartonState hard) {
        jets.set(0, 0, 0, 0);
        others.set(0, 0, 0, 0);
        double ht = 0;
        double leadingJet = 0;
        double leadingOther = 0;
        for (int i = PartonState.FIRST_FINAL; i < hard.size(); i++) {
            double pT = pT(hard.momentum(i, p));
            if (Pdg.isParton(hard.id(i))) {
                jets.add(1, p);
                ht += pT;
                leadingJet = Math.max(leadingJet, pT);
            } else {
                others.add(1, p);
                leadingOther = Math.max(leadingOther, pT);
            }
        }
        range(Slicing.MASS).accept(mass(others));
        range(Slicing.PT).accept(pT(others));
        range(Slicing.LEADING_PT).accept(leadingOther);
        range(Slicing.HT).accept(ht);
        range(Slicing.LEADING_JET_PT).accept(leadingJet);
        range(Slicing.JETS_MASS).accept(mass(jets));
        range(Slicing.COLLISION_ENERGY).accept(mass(others.add(1, jets)));
    }

    private static double pT(FourVector q) {
        return Math.sqrt(q.x * q.x + q.y * q.y);
    }

    private static double mass(FourVector q) {
        return Math.sqrt(Math.max(0, q.mass2()));
    }

    void add(EventTraits other) {
        weights.add(other.weights);
        couplings.combine(other.couplings);
        roomForCharm = Math.min(roomForCharm, other.roomForCharm);
        roomForBottom = Math.min(roomForBottom, other.roomForBottom);
        other.ranges.forEach((slicing, range) -> range(slicing).combine(range));
        other.channels.long2LongEntrySet().fastForEach(entry -> addToChannel(entry.getLongKey(), entry.getLongValue()));
        for (int system = 0; system < mostCharm.length; system++) {
            mostCharm[system] = Math.max(mostCharm[system], other.mostCharm[system]);
            mostBottom[system] = Math.max(mostBottom[system], other.mostBottom[system]);
        }
    }

    /** The events' weights, as the file has them. */
    public WeightSums weights() {
        return weights;
    }

    /** The events' AQCDUP. */
    public DoubleSummaryStatistics couplings() {
        return couplings;
    }

    /** The least and the largest value of a quantity. */
    public DoubleSummaryStatistics range(Slicing slicing) {
        return Objects.requireNonNull(ranges.get(slicing));
    }

    /** The most final c or b quarks and antiquarks that one event has in a system. */
    public int mostQuarks(int flavour, int system) {
        return flavour == Pdg.CHARM ? mostCharm[system] : mostBottom[system];
    }

    /** The mass in GeV beyond which some event has too little energy for its final c or b quarks. */
    public double roomFor(int flavour) {
        return flavour == Pdg.CHARM ? roomForCharm : roomForBottom;
    }

    /** The number of these events whose flavours none of the other events has. */
    public long eventsWithFlavoursNotIn(EventTraits other) {
        return channels.long2LongEntrySet().stream()
                .filter(entry -> !other.channels.containsKey(entry.getLongKey()))
                .mapToLong(Long2LongMap.Entry::getLongValue)
                .sum();
    }

    /**
     * The chance that a further event of the same generation has flavours that none of these has. The estimate is the
     * share of the events that are alone in their channel (Good, Biometrika 40 (1953) 237), with one more for safety.
     */
    public double chanceOfNewFlavours() {
        if (channels.size() > MOST_CHANNELS) {
            return 1;
        }
        long alone =
                channels.values().longStream().filter(events -> events == 1).count();
        return (alone + 1.0) / (weights.events() + 1.0);
    }
}
