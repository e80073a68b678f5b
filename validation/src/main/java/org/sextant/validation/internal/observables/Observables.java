package org.sextant.validation.internal.observables;

import java.util.Arrays;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.observables.DurhamJets;
import org.sextant.merging.internal.observables.HadronJets;
import org.sextant.merging.internal.observables.Momenta;
import org.sextant.merging.internal.observables.MomentumTensor;
import org.sextant.merging.internal.observables.Thrust;

/**
 * Fills the observables of the shower and merging reference tables, under the tables' names and in their bins.
 * Momenta are in GeV. A jet resolution that an event has too few partons for enters no bin.
 */
public final class Observables {
    private static final double JET_RADIUS = 0.4;
    private static final double JET_PT_MIN = 30;

    private static final Axis TOTAL = Axis.linear(1, 0, 1);
    private static final Axis QUARKS = Axis.linear(12, -0.5, 11.5);
    private static final Axis PARTONS_LEPTON_BEAMS = Axis.linear(20, -0.5, 19.5);
    private static final Axis PARTONS_HADRON_BEAMS = Axis.linear(20, -0.5, 59.5);
    private static final Axis LOG10_Y = Axis.linear(16, -4.4, -0.4);
    private static final Axis ONE_MINUS_THRUST = Axis.linear(20, 0, 0.4);
    private static final Axis C_PARAMETER = Axis.linear(20, 0, 1);
    private static final Axis D_PARAMETER = Axis.linear(14, 0, 0.7);
    private static final Axis JETS = Axis.linear(8, -0.5, 7.5);
    private static final Axis LOG10_PT = Axis.linear(15, 0, 3);
    private static final Axis LOG10_PT_BY_KIND = Axis.linear(6, 0, 3);

    private static final int FEWEST_DURHAM_JETS = 2;
    private static final List<String> DURHAM_NAMES = List.of("log10_y23", "log10_y34", "log10_y45", "log10_y56");
    private static final List<String> KT_NAMES = List.of("log10_kt01", "log10_kt12", "log10_kt23", "log10_kt34");
    private static final List<String> BRANCHING_NAMES =
            List.of("log10_pt_branching1", "log10_pt_branching2", "log10_pt_branching3");

    private Observables() {}

    /** Fills every observable of the beam type from the event's final particles, with the event's weight. */
    public static void fillEvent(Histograms h, Event event, boolean hasHadron) {
        FinalState state = FinalState.of(event);
        Momenta partons = state.partons();
        double weight = event.weight();
        h.fill("total", TOTAL, 0.5, weight);
        h.fill("partons", hasHadron ? PARTONS_HADRON_BEAMS : PARTONS_LEPTON_BEAMS, partons.size(), weight);
        h.fill("quarks", QUARKS, state.quarks(), weight);
        if (hasHadron) {
            h.fill("log10_pt_system", LOG10_PT, Math.log10(state.systemPt()), weight);
            fillHadronJets(h, partons, weight);
        } else {
            fillDurhamResolutions(h, partons, weight);
            fillEventShapes(h, partons, weight);
        }
    }

    /**
     * Fills the scales of one plain shower: the first three into {@code log10_pt_branchingN}, and every one into
     * {@code log10_pt_KIND}. The bins are the same for all beams.
     *
     * @param kinds the kind of each branching in the shower's order, such as {@code FF-emission}
     * @param pts the evolution scale of each; entries beyond the last kind are ignored
     */
    public static void fillBranchings(Histograms h, List<String> kinds, double[] pts, double weight) {
        if (pts.length < kinds.size()) {
            throw new IllegalArgumentException("%d branchings but %d scales".formatted(kinds.size(), pts.length));
        }
        for (int i = 0; i < kinds.size(); i++) {
            double log10Pt = Math.log10(pts[i]);
            if (i < BRANCHING_NAMES.size()) {
                h.fill(BRANCHING_NAMES.get(i), LOG10_PT, log10Pt, weight);
            }
            h.fill("log10_pt_" + kinds.get(i), LOG10_PT_BY_KIND, log10Pt, weight);
        }
    }

    /** For each n up to the most jets, the kT in GeV at which n + 1 jets become n: Durham's with lepton beams. */
    public static double[] jetResolutions(Event event, boolean hasHadron, int mostJets) {
        Momenta partons = FinalState.of(event).partons();
        if (hasHadron) {
            return Arrays.stream(new HadronJets(partons, JET_RADIUS).ktDistances(mostJets))
                    .map(Math::sqrt)
                    .toArray();
        }
        double energy = event.particles().stream()
                .filter(p -> p.status() == Particle.FINAL && Pdg.isParton(p.id()))
                .mapToDouble(Particle::e)
                .sum();
        return Arrays.stream(DurhamJets.resolutions(partons, mostJets))
                .map(y -> energy * Math.sqrt(y))
                .toArray();
    }

    private static void fillHadronJets(Histograms h, Momenta partons, double weight) {
        HadronJets jets = new HadronJets(partons, JET_RADIUS);
        double[] d = jets.ktDistances(KT_NAMES.size() - 1);
        for (int n = 0; n < KT_NAMES.size(); n++) {
            h.fill(KT_NAMES.get(n), LOG10_PT, Math.log10(d[n]) / 2, weight);
        }
        h.fill("jets_above_30", JETS, jets.antiKtMultiplicity(JET_PT_MIN), weight);
    }

    private static void fillDurhamResolutions(Histograms h, Momenta partons, double weight) {
        double[] y = DurhamJets.resolutions(partons, FEWEST_DURHAM_JETS + DURHAM_NAMES.size() - 1);
        for (int n = FEWEST_DURHAM_JETS; n < y.length; n++) {
            h.fill(DURHAM_NAMES.get(n - FEWEST_DURHAM_JETS), LOG10_Y, Math.log10(y[n]), weight);
        }
    }

    private static void fillEventShapes(Histograms h, Momenta partons, double weight) {
        MomentumTensor tensor = MomentumTensor.of(partons);
        h.fill("one_minus_thrust", ONE_MINUS_THRUST, 1 - Thrust.of(partons), weight);
        h.fill("c_parameter", C_PARAMETER, tensor.cParameter(), weight);
        h.fill("d_parameter", D_PARAMETER, tensor.dParameter(), weight);
    }
}
