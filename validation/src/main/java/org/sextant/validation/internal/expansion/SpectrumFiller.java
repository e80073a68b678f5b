package org.sextant.validation.internal.expansion;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.JetMeasures;
import org.sextant.merging.internal.weight.MergingScale;

/**
 * Fills the spectra of the states that pass the samples' cut and have a complete history that is ordered or, for a
 * shower with pairs, is one unordered pair. It reads only the state, and so treats the shower's and MadGraph's alike.
 * Owned by one thread.
 */
final class SpectrumFiller {
    static final String RATE = "rate";
    static final String LAST_PT = "pT of the last branching";
    static final String SECOND_ENERGY = "energy of the second parton";

    /** The bins of a scale are half an octave wide. */
    static final double BINS_PER_OCTAVE = 2;

    private static final int ANGULAR_BINS = 6;

    final Spectra spectra = new Spectra();

    private final MergingScale cut;
    private final boolean ofPairs;
    private final JetMeasures measures = new JetMeasures();
    private final History history = new History();
    private final FourVector hardest = new FourVector();
    private final FourVector second = new FourVector();
    private final FourVector p = new FourVector();
    private final FourVector boson = new FourVector();
    private double weight;

    SpectrumFiller(MergingScale cut, double pairFloor2) {
        ofPairs = pairFloor2 < Double.POSITIVE_INFINITY;
        history.setPairFloor2(pairFloor2);
        this.cut = cut;
    }

    void fill(PartonState state, Born born, double start2, double weightPb) {
        if (!cut.passes(state, Double.POSITIVE_INFINITY, measures)) {
            return;
        }
        history.build(state, born).setStart2(start2);
        if (!history.isComplete() || !history.isReachableFrom(0) || history.isInsidePair(1) != ofPairs) {
            return;
        }
        weight = weightPb;
        int steps = history.steps();
        fill(RATE, 0);
        spectra.fill(total(steps), weight);
        fillScale(LAST_PT, Math.sqrt(history.pT2(steps)));
        if (steps > 1) {
            fillScale("pT of the first branching", Math.sqrt(history.pT2(1)));
            fill("rate after " + history.kind(1).label(), 0);
        }
        findHardestPartons(state);
        if (cut.longitudinal()) {
            fillHadronic(state, steps);
        } else {
            fillShare("cos(theta) of the hardest parton", Math.abs(hardest.z()) / hardest.e());
            fillShare(SECOND_ENERGY, Math.pow(2 * second.e() / Math.sqrt(state.invariant(0, 1)), 3));
            fillShare("azimuth between the hardest partons", azimuthBetween(hardest, second));
        }
    }

    /** The second parton's energy at the lower edge of a bin, as a share of the beam's. */
    static double secondEnergyAt(int bin) {
        return Math.cbrt((double) bin / ANGULAR_BINS);
    }

    /** The bin of the rate of all kinds together. Its kind is a placeholder. */
    static Spectra.Bin total(int jets) {
        return new Spectra.Bin(jets, BranchingKind.FF_EMISSION, "total", 0);
    }

    private void fillHadronic(PartonState state, int steps) {
        boson.set(0, 0, 0, 0);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            if (!state.isColoured(i)) {
                boson.add(1, state.momentum(i, p));
                if (state.id(i) == -11) {
                    fillScale("pT of the positron", Math.hypot(p.x, p.y));
                    fillShare("azimuth between positron and jet", azimuthBetween(p, hardest));
                }
            }
        }
        fillScale("pT of the boson", Math.hypot(boson.x, boson.y));
        fill("rapidity of the boson", Math.abs(rapidity(boson)));
        fill("rapidity between boson and jet", Math.abs(rapidity(boson) - rapidity(hardest)));
        if (steps > 1) {
            fillShare("azimuth between the jets", azimuthBetween(hardest, second));
            fill("rapidity between the jets", Math.abs(rapidity(hardest) - rapidity(second)));
        }
    }

    private void findHardestPartons(PartonState state) {
        hardest.set(0, 0, 0, 0);
        second.set(0, 0, 0, 0);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            if (state.isColoured(i) && hardness(state.momentum(i, p)) > hardness(second)) {
                boolean leads = hardness(p) > hardness(hardest);
                second.set(leads ? hardest : p);
                hardest.set(leads ? p : hardest);
            }
        }
    }

    private double hardness(FourVector q) {
        return cut.longitudinal() ? Math.hypot(q.x, q.y) : q.e();
    }

    private static double rapidity(FourVector q) {
        return 0.5 * Math.log(q.plus / q.minus);
    }

    /** In units of pi. */
    private static double azimuthBetween(FourVector a, FourVector b) {
        return Math.abs(Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y)) / Math.PI;
    }

    private void fillScale(String observable, double gev) {
        fill(observable, BINS_PER_OCTAVE * Math.log(gev) / Math.log(2));
    }

    private void fillShare(String observable, double share) {
        fill(observable, Math.min(ANGULAR_BINS * share, ANGULAR_BINS - 1));
    }

    private void fill(String observable, double position) {
        int steps = history.steps();
        spectra.fill(new Spectra.Bin(steps, history.kind(steps), observable, (int) Math.floor(position)), weight);
    }
}
