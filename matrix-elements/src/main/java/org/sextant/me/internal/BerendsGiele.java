package org.sextant.me.internal;

import java.util.HashMap;
import java.util.Map;
import org.sextant.core.internal.event.Pdg;
import org.sextant.me.MatrixElements;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.PhaseSpacePoint;
import org.sextant.me.internal.Legs.Reading;

/**
 * The built-in matrix elements: gluons, up to three quark lines, and at most one lepton pair, W, Z, photon or Higgs
 * boson, at the highest power of g_s. Anything else gives NaN. Each thread needs its own instance.
 *
 * <p>The first point of each {@link Structure} compiles a {@link Plan}. Later ones allocate nothing.
 *
 * <p>Only top propagators that can resonate have a width: next to an external top, one would spoil the soft limit and
 * gauge invariance. But if the width was set, {@link #squared} gives it to every time-like top propagator, as MadGraph
 * does when it makes events.
 */
public final class BerendsGiele implements MatrixElements {
    /** The most partons, incoming ones included, for one colour flow. */
    public static final int MAX_PARTONS_LEADING = Legs.MAX_PARTONS;

    /** The most partons for a sum over colour flows. */
    public static final int MAX_PARTONS_FULL = 7;

    /** The plans are dropped when they hold more steps than this, which take 16 bytes each. */
    private static final long MAX_CACHED_STEPS = 4_000_000;

    private final Couplings couplings;
    private final boolean topWidthIsSet;
    private final Legs legs = new Legs();
    private final Kinematics kinematics = new Kinematics(legs);
    private final Wavefunctions wavefunctions = new Wavefunctions(legs, kinematics);
    private final ElectroweakCurrent electroweak;
    private final Map<Structure, Plan> plans = new HashMap<>();
    private final Plan.Sums sums = new Plan.Sums();
    private double[] workspace = new double[Slots.FIRST_FREE];
    private long cachedSteps;

    public BerendsGiele(ModelParameters parameters) {
        couplings = new Couplings(parameters);
        topWidthIsSet = parameters.isSet(ModelParameter.TOP_WIDTH);
        electroweak = new ElectroweakCurrent(legs, kinematics, wavefunctions, couplings);
    }

    /** It is 0 for a flow that has no term of the leading power. */
    @Override
    public double leadingColour(PhaseSpacePoint point) {
        Reading reading = read(point, false);
        if (reading != Reading.DONE) {
            return reading == Reading.SUBLEADING_FLOW ? 0 : Double.NaN;
        }
        evaluate(point, true);
        return sums.leading * overallCoupling() / incomingColours(point, 9);
    }

    /** It is NaN, too, for helicities whose amplitudes all vanish. */
    @Override
    public double fullColourFactor(PhaseSpacePoint point) {
        if (!coversFullColour(point)) {
            return Double.NaN;
        }
        evaluate(point, true);
        return sums.full / sums.leading * incomingColours(point, 9) / incomingColours(point, 8);
    }

    /**
     * The full |M|^2 as MadGraph's SMATRIX gives it: averaged over incoming colours and over the spins of unpolarised
     * incoming particles, and divided by n! for n identical final particles. The colour flow is not read.
     *
     * @return NaN for particles that are not covered
     */
    public double squared(PhaseSpacePoint point, double alphaS) {
        if (!coversFullColour(point)) {
            return Double.NaN;
        }
        legs.structure.absorptive = topWidthIsSet && couplings.topWidth > 0 && legs.hasTop();
        evaluate(point, !topWidthIsSet);
        double strong = Math.pow(4 * Math.PI * alphaS, powerOfAlphaS());
        return sums.full * strong * overallCoupling() / (incomingColours(point, 8) * incomingSpins() * symmetry(point));
    }

    /** The power of alpha_s in {@link #squared}, or -1 if the particles are not covered. */
    public int powerOfAlphaS(PhaseSpacePoint point) {
        return coversFullColour(point) ? powerOfAlphaS() : -1;
    }

    private int powerOfAlphaS() {
        return legs.structure.partons() - (legs.structure.boson == Boson.HIGGS ? 0 : 2);
    }

    private boolean coversFullColour(PhaseSpacePoint point) {
        return read(point, true) == Reading.DONE && legs.structure.partons() <= MAX_PARTONS_FULL;
    }

    private void evaluate(PhaseSpacePoint point, boolean widthOnlyIfResonant) {
        kinematics.load(point, couplings.topWidth, widthOnlyIfResonant);
        if (legs.helicitiesVanish()) {
            sums.full = 0;
            sums.leading = 0;
            return;
        }
        Plan plan = plans.get(legs.structure);
        if (plan == null) {
            plan = compile(legs.structure.copy());
        }
        wavefunctions.loadPartons(workspace);
        electroweak.load(workspace);
        plan.run(workspace, kinematics, sums);
    }

    private Plan compile(Structure structure) {
        if (cachedSteps > MAX_CACHED_STEPS) {
            plans.clear();
            cachedSteps = 0;
        }
        Plan plan = new Plan(structure);
        plans.put(structure, plan);
        cachedSteps += plan.tape.steps();
        if (workspace.length < plan.tape.slots()) {
            workspace = new double[plan.tape.slots()];
        }
        return plan;
    }

    /** The square of the couplings that all diagrams share: the Higgs boson's to gluons, or the W's CKM element. */
    private double overallCoupling() {
        double coupling = legs.structure.boson == Boson.HIGGS ? couplings.higgsGluon : 1;
        coupling *= legs.structure.charged ? couplings.mixing(legs.upType, legs.downType) : 1;
        return coupling * coupling;
    }

    /** Two quarks that the CKM matrix does not join are not covered. */
    private Reading read(PhaseSpacePoint point, boolean fullColour) {
        Reading reading = legs.read(point, fullColour);
        return reading != Reading.NOT_COVERED && overallCoupling() == 0 ? Reading.NOT_COVERED : reading;
    }

    private static int incomingColours(PhaseSpacePoint point, int ofGluon) {
        int colours = 1;
        for (int i = 0; i < point.incoming(); i++) {
            colours *= point.id(i) == Pdg.GLUON ? ofGluon : Math.abs(point.id(i)) <= Pdg.TOP ? Flow.COLOURS : 1;
        }
        return colours;
    }

    private int incomingSpins() {
        int spins = 1;
        for (int leg = 0; leg < legs.size(); leg++) {
            if (kinematics.sign[leg] < 0 && legs.id(leg) != Pdg.HIGGS) {
                spins *= Integer.bitCount(legs.helicities(leg));
            }
        }
        return spins;
    }

    private static double symmetry(PhaseSpacePoint point) {
        double factor = 1;
        for (int i = point.incoming(); i < point.size(); i++) {
            int copies = 0;
            for (int j = point.incoming(); j <= i; j++) {
                copies += point.id(j) == point.id(i) ? 1 : 0;
            }
            factor *= copies;
        }
        return factor;
    }
}
