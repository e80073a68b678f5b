package org.sextant.core.testing;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Born processes that between them have every kind of antenna. Each is given by its slots' flavours and chains. */
public enum Process {
    EE_JETS(rule(2, 1, 0, false), ids(-11, 11, 2, -2), ids(2, 3)),
    EE_BOTTOMS(rule(2, 1, 0, false, 5, -5), ids(-11, 11, 5, -5), ids(2, 3)),
    EE_TOPS(rule(0, 1, 0, false), ids(-11, 11, 6, -6), ids(2, 3)),
    HIGGS_DECAY(rule(2, 0, 0, true), ids(25, 0, 21, 21), ids(2, 3, 2)),
    TOP_DECAY(rule(1, 1, 1, false, 5), ids(6, 0, 5, 24), ids(2, 0)),
    ANTITOP_DECAY(rule(1, 1, 1, false, -5), ids(-6, 0, -5, -24), ids(0, 2)),
    DRELL_YAN(rule(0, 1, 0, false), ids(2, -2, 11, -11), ids(1, 0)),
    BOTTOM_FUSION(rule(0, 1, 0, false), ids(-5, 5, 11, -11), ids(0, 1)),
    GLUON_FUSION(rule(0, 0, 0, true), ids(21, 21, 22, 22), ids(0, 1, 0)),
    W_JET(rule(1, 1, 1, false), ids(2, 21, 1, 24), ids(2, 1, 0)),
    DIJETS(rule(2, 0, 0, false), ids(21, 21, 21, 21), ids(0, 1, 2, 3, 0)),
    TOP_PAIR(rule(0, 1, 0, false), ids(21, 21, 6, -6), ids(2, 0, 1, 3)),
    TOP_PAIR_FROM_QUARKS(rule(0, 1, 0, false), ids(1, -1, 6, -6), ids(2, 0), ids(1, 3));

    public static final double SQRT_S = 14_000;
    public static final Beams PROTONS = new Beams(Pdg.PROTON, Pdg.PROTON, SQRT_S / 2, SQRT_S / 2);
    private static final Beams LEPTONS = new Beams(-11, 11, SQRT_S / 2, SQRT_S / 2);

    public final Born born;
    private final int[] ids;
    private final int[][] chains;

    Process(Born born, int[] ids, int[]... chains) {
        this.born = born;
        this.ids = ids;
        this.chains = chains;
    }

    public boolean hasProtons() {
        return Pdg.isParton(ids[0]);
    }

    /** A shower for this process, with the embedded densities if it needs any. */
    public ShowerModel model(ShowerSettings settings, QuarkMasses masses) {
        return hasProtons()
                ? ShowerModel.of(settings, PROTONS, masses, PdfSets.embedded())
                : ShowerModel.of(settings, LEPTONS, masses, null);
    }

    /** A Born state anywhere from its threshold to a few TeV, with momentum fractions up to 0.8. */
    public PartonState randomState(QuarkMasses masses, UniformRandomProvider random) {
        double energy = mass(ids[2], masses) + mass(ids[3], masses) + States.logUniform(random, 4, 4000);
        double rapidity = hasProtons() ? Math.log(0.8 * SQRT_S / energy) * random.nextDouble(-1, 1) : 0;
        return state(masses, energy, rapidity, random.nextDouble(-1, 1));
    }

    /** A Born state. A decay takes its energy from the resonance. */
    public PartonState state(QuarkMasses masses, double energy, double rapidity, double cosTheta) {
        PartonState state = new PartonState();
        state.clear(ids[1] == 0);
        double total = state.isDecay() ? mass(ids[0], masses) : energy;
        if (state.isDecay()) {
            States.add(state, ids[0], total * total, 0, 0, 0);
            state.add(0, 0);
        } else {
            States.add(state, ids[0], 0, 0, 0, 0.5 * total * Math.exp(rapidity));
            States.add(state, ids[1], 0, 0, 0, -0.5 * total * Math.exp(-rapidity));
        }
        addFinalPair(state, masses, total, state.isDecay() ? 0 : rapidity, cosTheta);
        for (int[] chain : chains) {
            States.chain(state, chain);
        }
        return state;
    }

    private void addFinalPair(PartonState state, QuarkMasses masses, double total, double rapidity, double cosTheta) {
        double m2 = mass(ids[2], masses);
        double m3 = mass(ids[3], masses);
        double energy = (total * total + m2 * m2 - m3 * m3) / (2 * total);
        double p = Math.sqrt(energy * energy - m2 * m2);
        double pT = p * Math.sqrt(1 - cosTheta * cosTheta);
        for (int sign = 1; sign >= -1; sign -= 2) {
            double mass2 = sign > 0 ? m2 * m2 : m3 * m3;
            FourVector q = new FourVector().setOnShell(sign * 0.6 * pT, sign * 0.8 * pT, sign * p * cosTheta, mass2);
            state.setMomentum(state.add(ids[sign > 0 ? 2 : 3], mass2), q.boostAlongBeams(Math.exp(rapidity)));
        }
    }

    private static double mass(int id, QuarkMasses masses) {
        return switch (Math.abs(id)) {
            case Pdg.TOP -> 173;
            case Pdg.W -> 80.4;
            case Pdg.HIGGS -> 125;
            default -> Math.sqrt(masses.mass2(id));
        };
    }

    private static Born rule(int partons, int quarkLines, int wBosons, boolean gluonFusion, int... named) {
        return new Born(partons, IntImmutableList.of(named), quarkLines, 1, wBosons, gluonFusion);
    }

    private static int[] ids(int... values) {
        return values;
    }
}
