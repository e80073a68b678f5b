package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.cuts.JetCuts;
import org.sextant.merging.internal.cuts.MeasuredParticles;

/**
 * The cuts of a sample that a further jet can fail, under the names of MadGraph's run card. A cut that is off is 0.
 *
 * @param longitudinal whether ktdurham is the kT of hadron beams, and not Durham's
 * @param measured the particles that ktdurham acts on
 * @param others the cuts that are in no merging measure
 */
public record GenerationCuts(
        double ktdurham,
        double dparameter,
        boolean longitudinal,
        MeasuredParticles measured,
        double ptlund,
        double xqcut,
        JetCuts others) {
    /** MadGraph's default for D. */
    public static final double DEFAULT_D = 0.4;

    /** Those of a sample that holds every state. */
    public static final GenerationCuts NONE =
            new GenerationCuts(0, DEFAULT_D, true, MeasuredParticles.PARTONS, 0, 0, JetCuts.NONE);

    /**
     * Tells whether a sample with these cuts can hold a hard system. Two cuts are only approximated: ptlund, which is
     * in Pythia's evolution pT, by ours, and xqcut by kT with D = 1.
     */
    public boolean admit(PartonState state, double sectorPt2, JetMeasures measures) {
        return (ktdurham == 0 || kt2(state, dparameter, measured, measures) > ktdurham * ktdurham)
                && (xqcut == 0 || kt2(state, 1, measured, measures) > xqcut * xqcut)
                && sectorPt2 > ptlund * ptlund
                && measures.passes(others, state);
    }

    private double kt2(PartonState state, double d, MeasuredParticles particles, JetMeasures measures) {
        return longitudinal ? measures.longitudinalKt2(state, d, particles) : measures.durham2(state, particles);
    }

    /** The cuts that are on, such as "ktdurham 10.0, drjj 0.4". */
    public String describe() {
        boolean cutsOnTops = measured.covers(Pdg.TOP);
        List<String> active = new ArrayList<>();
        if (ktdurham > 0) {
            active.add("ktdurham " + ktdurham + (cutsOnTops ? " on tops too" : ""));
        }
        if (ptlund > 0) {
            active.add("ptlund " + ptlund);
        }
        if (xqcut > 0) {
            active.add("xqcut " + xqcut);
        }
        active.addAll(others.describe());
        return String.join(", ", active);
    }
}
