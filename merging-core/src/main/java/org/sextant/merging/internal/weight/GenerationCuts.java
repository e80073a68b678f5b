package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;

/** The jet cuts with which MadGraph made a sample, under their run-card names. A cut that is off is 0. */
public record GenerationCuts(
        double ktdurham,
        double dparameter,
        double ptlund,
        double xqcut,
        double ptj,
        double drjj,
        double mmjj,
        double etaj,
        double ptj1min,
        double ptj2min) {
    /** MadGraph's default for D. */
    public static final double DEFAULT_D = 0.4;

    /**
     * Whether a sample with these cuts can hold a hard system. Two cuts are only approximated: ptlund, which is in
     * Pythia's evolution pT, by ours, and xqcut by kT with D = 1.
     */
    public boolean admit(PartonState state, double sectorPt2, boolean longitudinal, JetMeasures measures) {
        return (ktdurham == 0 || kt(ktdurham, dparameter, longitudinal).passes(state, sectorPt2, measures))
                && (xqcut == 0 || kt(xqcut, 1, longitudinal).passes(state, sectorPt2, measures))
                && sectorPt2 > ptlund * ptlund
                && (ptj == 0 || measures.leastPt2(state) > ptj * ptj)
                && (drjj == 0 || measures.leastDeltaR2(state) > drjj * drjj)
                && (mmjj == 0 || measures.leastPairMass2(state) > mmjj * mmjj)
                && (etaj == 0 || measures.largestRapidity(state) < etaj)
                && (ptj1min == 0 || measures.countAbove(state, ptj1min) >= 1)
                && (ptj2min == 0 || measures.countAbove(state, ptj2min) >= 2);
    }

    private static MergingScale kt(double value, double d, boolean longitudinal) {
        return new MergingScale(ScaleDefinition.KT, value, d, longitudinal);
    }

    /** The cuts that are on, such as "ktdurham 10.0, drjj 0.4". */
    public String describe() {
        String[] names = {"ktdurham", "ptlund", "xqcut", "ptj", "drjj", "mmjj", "etaj", "ptj1min", "ptj2min"};
        double[] values = {ktdurham, ptlund, xqcut, ptj, drjj, mmjj, etaj, ptj1min, ptj2min};
        List<String> active = new ArrayList<>();
        for (int n = 0; n < names.length; n++) {
            if (values[n] > 0) {
                active.add(names[n] + " " + values[n]);
            }
        }
        return String.join(", ", active);
    }
}
