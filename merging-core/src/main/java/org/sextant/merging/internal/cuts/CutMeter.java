package org.sextant.merging.internal.cuts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.cuts.CutQuantity.Form;
import org.sextant.merging.internal.cuts.JetCuts.Cut;
import org.sextant.merging.internal.cuts.JetCuts.Isolation;

/**
 * Tells whether a hard system passes a sample's {@link JetCuts}. Owned by one thread, and allocates nothing per state.
 */
public final class CutMeter {
    private static final double FAILS = -1;

    /** The state's final particles, the hardest first. */
    private final List<Measured> particles = new ArrayList<>();

    private final FourVector total = new FourVector();
    private int size;

    private static final class Measured {
        final FourVector p = new FourVector();
        CutSpecies species = CutSpecies.HEAVY;
        double pT;
        double rapidity;
    }

    /** Tells whether the state passes all the cuts. */
    public boolean admits(JetCuts cuts, PartonState state) {
        if (cuts.cuts().isEmpty() && cuts.isolation() == null) {
            return true;
        }
        load(cuts, state);
        int ranksCut = 0;
        int ranksFailed = 0;
        for (int n = 0; n < cuts.cuts().size(); n++) {
            Cut cut = cuts.cuts().get(n);
            boolean passes = passes(cut.quantity(), cut.range());
            if (cuts.anyRankPasses()
                    && isRankOfJet(cut.quantity())
                    && cut.quantity().rank() <= count(CutSpecies.JET)) {
                ranksCut++;
                ranksFailed += passes ? 0 : 1;
            } else if (!passes) {
                return false;
            }
        }
        // A jet with no cut on its rank passes.
        boolean allRanksFail = ranksCut > 0 && ranksFailed == Math.min(4, count(CutSpecies.JET));
        return !allRanksFail && (cuts.isolation() == null || arePhotonsIsolated(cuts.isolation()));
    }

    private static boolean isRankOfJet(CutQuantity quantity) {
        return quantity.form() == Form.RANKED_PT && quantity.minKey().startsWith("ptj");
    }

    private void load(JetCuts cuts, PartonState state) {
        size = 0;
        total.set(0, 0, 0, 0);
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (size == particles.size()) {
                particles.add(new Measured());
            }
            Measured next = particles.get(size);
            FourVector p = state.momentum(i, next.p);
            next.species = CutSpecies.of(state.id(i), cuts.flavours());
            next.pT = Math.sqrt(p.x * p.x + p.y * p.y);
            next.rapidity = 0.5 * Math.log(p.plus / p.minus) + cuts.rapidityShift();
            total.add(1, p);
            for (int k = size++; k > 0 && particles.get(k - 1).pT < next.pT; k--) {
                Collections.swap(particles, k, k - 1);
            }
        }
    }

    private boolean passes(CutQuantity quantity, CutRange range) {
        CutSpecies species = quantity.first();
        int rank = quantity.rank();
        return switch (quantity.form()) {
            case PT, ENERGY, RAPIDITY -> eachPasses(quantity, range);
            case DISTANCE, PAIR_MASS -> eachPairPasses(quantity, range);
            case RANKED_PT -> count(species) < rank ? range.min() == 0 : range.contains(ranked(species, rank).pT);
            case HT -> count(species) < rank || range.contains(sumOfPt(species, rank == 0 ? size : rank));
            case INCLUSIVE_HT -> range.contains(sumOfPt(CutSpecies.JET, size) + sumOfPt(CutSpecies.B, size));
            case COLLISION_ENERGY -> range.contains(Math.sqrt(total.mass2()));
            case TAG_RAPIDITY, TAG_GAP -> count(species) < 2 || range.contains(ofTaggingJets(quantity.form()));
            case PAIR_PT, TOTAL_PT, TOTAL_MASS ->
                throw new IllegalArgumentException(quantity.name() + " is no cut on jets");
        };
    }

    private boolean eachPasses(CutQuantity quantity, CutRange range) {
        for (int i = 0; i < size; i++) {
            Measured one = particles.get(i);
            if (one.species == quantity.first() && !range.contains(valueOf(quantity.form(), one))) {
                return false;
            }
        }
        return true;
    }

    private double valueOf(Form form, Measured one) {
        return switch (form) {
            case ENERGY -> one.p.dot(total) / Math.sqrt(total.mass2());
            case RAPIDITY -> Math.abs(one.rapidity);
            default -> one.pT;
        };
    }

    private boolean eachPairPasses(CutQuantity quantity, CutRange range) {
        for (int i = 0; i < size; i++) {
            Measured a = particles.get(i);
            for (int k = 0; k < size && a.species == quantity.first(); k++) {
                Measured b = particles.get(k);
                if (k != i && b.species == quantity.second()) {
                    double value = quantity.form() == Form.DISTANCE
                            ? distance(a, b)
                            : Math.sqrt(a.p.mass2() + b.p.mass2() + 2 * a.p.dot(b.p));
                    // A lower limit above the upper one cuts out the masses between them.
                    boolean isGap = quantity.form() == Form.PAIR_MASS && range.min() > range.max();
                    if (isGap ? value > range.max() && value < range.min() : !range.contains(value)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private double ofTaggingJets(Form form) {
        double first = ranked(CutSpecies.JET, 1).rapidity;
        double second = ranked(CutSpecies.JET, 2).rapidity;
        if (first * second > 0) {
            return FAILS;
        }
        return form == Form.TAG_GAP ? Math.abs(first - second) : Math.min(Math.abs(first), Math.abs(second));
    }

    private boolean arePhotonsIsolated(Isolation cone) {
        for (int i = 0; i < size; i++) {
            Measured photon = particles.get(i);
            for (int k = 0; k < size && photon.species == CutSpecies.PHOTON; k++) {
                double r = particles.get(k).species == CutSpecies.JET ? distance(photon, particles.get(k)) : FAILS;
                if (r >= 0 && r <= cone.radius()) {
                    double share = Math.pow((1 - Math.cos(r)) / (1 - Math.cos(cone.radius())), cone.power());
                    if (jetPtWithin(photon, r) > cone.epsilon() * share * photon.pT) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private double jetPtWithin(Measured centre, double r) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            Measured one = particles.get(i);
            sum += one.species == CutSpecies.JET && distance(centre, one) <= r ? one.pT : 0;
        }
        return sum;
    }

    private int count(CutSpecies species) {
        int count = 0;
        for (int i = 0; i < size; i++) {
            count += particles.get(i).species == species ? 1 : 0;
        }
        return count;
    }

    /** There must be at least so many. */
    private Measured ranked(CutSpecies species, int rank) {
        int i = -1;
        for (int seen = 0; seen < rank; ) {
            seen += particles.get(++i).species == species ? 1 : 0;
        }
        return particles.get(i);
    }

    private double sumOfPt(CutSpecies species, int hardest) {
        double sum = 0;
        for (int i = 0, seen = 0; i < size && seen < hardest; i++) {
            if (particles.get(i).species == species) {
                sum += particles.get(i).pT;
                seen++;
            }
        }
        return sum;
    }

    private static double distance(Measured a, Measured b) {
        double dy = a.rapidity - b.rapidity;
        double dphi = Math.atan2(a.p.x * b.p.y - a.p.y * b.p.x, a.p.x * b.p.x + a.p.y * b.p.y);
        return Math.sqrt(dy * dy + dphi * dphi);
    }
}
