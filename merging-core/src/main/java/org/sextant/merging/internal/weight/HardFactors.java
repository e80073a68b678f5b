package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.VariedPoints.Point;
import org.sextant.merging.internal.weight.VariedPoints.Target;

/**
 * What other scales and densities do to an event's hard process: the factors on the Born's couplings, on its densities
 * and on the density ratios of its history. They multiply the weight of {@link WeightFactors}, the nominal one too if
 * the run has factors of its own. The shower's {@code ScaleWeights} hold the rest. Owned by one thread.
 */
public final class HardFactors {
    /** What an event is to the calculation. */
    public enum Order {
        /** A tree-level event. */
        TREE_LEVEL,
        /** One that takes a term out of an NLO sample, and so has other scales only where that sample has. */
        SUBTRACTION,
        /** An NLO event. Only its own weights know its dependence on the scales. */
        NLO
    }

    /** A step's density ratio is this many times the nominal one only where a density is about to vanish. */
    private static final double LARGEST_OF_STEP = 10;

    private static final double USUAL_ALPHA_S = 0.118;

    private final WeightFactors factors;
    private final VariedPoints varied;
    private final SampleTerms sample;
    private final DoubleUnaryOperator running;
    private final @Nullable Target ofRun;
    private final List<MemberFactors> members = new ArrayList<>();
    private final double[] ofPoints;

    /** By point, for an NLO event: the tree level's change with its densities, for which the file's own can stand. */
    private final double[] replaceable;

    // Of the present event.
    private final ByFactor bornDensities = new ByFactor(this::bornDensitiesAt);
    private final ByFactor bornCoupling = new ByFactor(this::bornCouplingAt);
    private History history = new History();
    private int power;
    private double bornF2;
    private double eventF2;
    private double bornR2;
    private double eventR2;

    /** The sample's own coupling at the event's scale, and the same as the nominal weight has it. */
    private double sampleCoupling;

    private double nominalCoupling;

    public HardFactors(WeightFactors factors, VariedPoints varied, SampleTerms sample) {
        this.factors = factors;
        this.varied = varied;
        this.sample = sample;
        BeamDensities densities = factors.model().densities();
        running = runningOf(densities);
        ofRun = densities == null ? null : new Target(densities, running);
        for (VariedPoints.Members set : varied.sets) {
            members.add(new MemberFactors(set, Objects.requireNonNull(densities)));
        }
        ofPoints = new double[varied.points.size()];
        replaceable = new double[ofPoints.length];
    }

    /** A set's coupling. With no set, or one that has no table of it, the usual one at two loops. */
    private static DoubleUnaryOperator runningOf(@Nullable BeamDensities densities) {
        return densities != null && densities.proton().hasCoupling()
                ? densities.proton()::alphaS
                : StrongCoupling.inMsBar(USUAL_ALPHA_S)::at;
    }

    /** Whether any weight has other scales or densities than the sample's. If not, there is nothing to multiply. */
    public boolean isNeeded() {
        return !varied.leavesBornAlone() || sample.reweights;
    }

    /** Multiplies the weights of a merged event, given its hard system's history. */
    public void multiply(double[] weights, Event event, History path, Born born, Order order, double vetoed2) {
        if (isNeeded()) {
            multiply(weights, event, path, WeightFactors.power(path.state(0), born), order, vetoed2);
        }
    }

    /**
     * Multiplies an event's weights.
     *
     * @param path the history of the hard system, whose last state must not have been showered yet
     * @param bornPower the Born's power of alpha_s
     * @param vetoed2 the squared merging scale if a higher sample vetoes the event's shower; else infinity
     */
    public void multiply(double[] weights, Event event, History path, int bornPower, Order order, double vetoed2) {

        start(event, path, bornPower);
        for (int p = 0; p < ofPoints.length; p++) {
            ofPoints[p] = order == Order.NLO ? atNlo(p) : atTreeLevel(varied.points.get(p), order);
        }
        for (int slot = 0; slot < weights.length; slot++) {
            weights[slot] *= ofPoints[varied.pointOf[slot]];
        }
        for (int n = 0; n < members.size(); n++) {
            members.get(n)
                    .multiply(
                            weights, path, bornF2 * square(varied.points.get(0).muF()), vetoed2);
        }
        if (order == Order.NLO) {
            useOwnDensityWeights(weights);
        }
    }

    private void start(Event event, History path, int bornPower) {
        history = path;
        bornDensities.forget();
        bornCoupling.forget();
        power = Math.max(0, bornPower);
        bornF2 = factors.densityScale2(path, 0, event);
        eventF2 = factors.densityScale2(path, path.steps() + 1, event);
        eventR2 = event.muR() > 0 ? square(event.muR()) : eventF2;
        boolean dynamic = factors.scales().isDynamic() && ofRun != null;
        bornR2 = dynamic ? bornF2 : eventR2;
        boolean isStated = event.alphaS() > Event.LEAST_ALPHA_S;
        nominalCoupling = dynamic && event.muR() == 0 && isStated ? event.alphaS() : running.applyAsDouble(eventR2);
        BeamDensities own = sample.densities;
        if (own != null && ofRun != null && own.equals(ofRun.densities())) {
            sampleCoupling = nominalCoupling;
        } else if (own != null && own.proton().hasCoupling()) {
            sampleCoupling = own.proton().alphaS(eventR2);
        } else {
            sampleCoupling = isStated ? event.alphaS() : nominalCoupling;
        }
    }

    private double atTreeLevel(Point point, Order order) {
        boolean moves = order == Order.TREE_LEVEL || sample.nloFollows[point.scaleSlot()];
        return of(moves ? point.muR() : 1, moves ? point.muF() : 1, targetOf(point));
    }

    /**
     * The file's weight stands for the tree level's change at the hard scales, and the merging weight then divides by
     * the couplings and densities that this weight holds. With no such weight the scales stay, and other densities are
     * taken as at tree level.
     */
    private double atNlo(int p) {
        Point point = varied.points.get(p);
        double own = sample.ofScales[point.scaleSlot()];
        double held = Double.isNaN(own) ? 0 : ofMatrixElement(point.muR(), point.muF(), null);
        double factor = Double.isNaN(own) ? 1 : held > 0 ? own * of(point.muR(), point.muF(), null) / held : own;
        Target target = targetOf(point);
        replaceable[p] = target == null ? 0 : ofMatrixElement(1, 1, target);
        return target == null ? factor : factor * of(1, 1, target);
    }

    private void useOwnDensityWeights(double[] weights) {
        for (int slot = 0; slot < weights.length; slot++) {
            double held = replaceable[varied.pointOf[slot]];
            if (!Double.isNaN(sample.ofDensities[slot]) && held > 0) {
                weights[slot] *= sample.ofDensities[slot] / held;
            }
        }
        for (int n = 0; n < members.size(); n++) {
            members.get(n).undo(weights, history.state(history.steps()), eventF2, sample.ofDensities);
        }
    }

    /** The merged weight with the Born at other scales, and with other densities if there is a target, over ours. */
    private double of(double muR, double muF, @Nullable Target target) {
        double factor = 1;
        if (power > 0 && (muR != 1 || target != null)) {
            factor = Math.pow(
                    target == null ? bornCoupling.at(muR) / bornCoupling.at(1) : couplingRatio(muR, bornR2, target),
                    power);
        }
        if (ofRun == null || (muF == 1 && target == null)) {
            return factor;
        }
        BeamDensities run = ofRun.densities();
        BeamDensities other = target == null ? run : target.densities();
        double moved =
                target == null ? bornDensities.at(muF) : other.luminosity(history.state(0), square(muF) * bornF2);
        factor *= ratio(moved, bornDensities.at(1));
        for (int i = 1; target != null && !other.equals(run) && i <= history.steps(); i++) {
            double t2 = history.effective2(i);
            double above = other.luminosity(history.state(i), t2) * run.luminosity(history.state(i - 1), t2);
            double below = run.luminosity(history.state(i), t2) * other.luminosity(history.state(i - 1), t2);
            factor *= below > 0 ? Math.min(LARGEST_OF_STEP, above / below) : 0;
        }
        BeamDensities own = sample.densities;
        if (target != null && own != null && !own.equals(run)) {
            PartonState last = history.state(history.steps());
            factor *= ratio(run.luminosity(last, eventF2), own.luminosity(last, eventF2));
        }
        return factor;
    }

    private double bornDensitiesAt(double muF) {
        return Objects.requireNonNull(ofRun).densities().luminosity(history.state(0), square(muF) * bornF2);
    }

    private double bornCouplingAt(double muR) {
        return running.applyAsDouble(square(muR) * bornR2);
    }

    /** Like {@link #of}, for the event's tree-level cross section with no merging. */
    private double ofMatrixElement(double muR, double muF, @Nullable Target target) {
        double factor = Math.pow(couplingRatio(muR, eventR2, target), power + history.steps());
        if (ofRun == null) {
            return factor;
        }
        PartonState last = history.state(history.steps());
        BeamDensities other = target == null ? ofRun.densities() : target.densities();
        BeamDensities own = target == null || sample.densities == null ? ofRun.densities() : sample.densities;
        return factor * ratio(other.luminosity(last, square(muF) * eventF2), own.luminosity(last, eventF2));
    }

    /** A coupling at a factor times a scale, over the nominal weight's at that scale. */
    private double couplingRatio(double muR, double scale2, @Nullable Target target) {
        double moved = target == null
                ? running.applyAsDouble(square(muR) * scale2)
                : target.coupling().applyAsDouble(square(muR) * scale2) * nominalCoupling / sampleCoupling;
        return moved / running.applyAsDouble(scale2);
    }

    private @Nullable Target targetOf(Point point) {
        return point.target() == null && sample.reweights ? ofRun : point.target();
    }

    /** For each distinct weight, the point about which the NLO samples with these scales expand. */
    List<FirstOrder.About> expansions(HardScales scales) {
        eventR2 = square(scales.muR());
        nominalCoupling = running.applyAsDouble(eventR2);
        BeamDensities own = sample.densities;
        sampleCoupling =
                own != null && own.proton().hasCoupling() ? own.proton().alphaS(eventR2) : scales.alphaS();
        List<FirstOrder.About> all = new ArrayList<>();
        for (Point point : varied.points) {
            boolean moves = sample.nloFollows[point.scaleSlot()];
            double ratio = couplingRatio(moves ? point.muR() : 1, eventR2, targetOf(point));
            all.add(new FirstOrder.About(ratio * scales.alphaS(), moves ? point.muF() : 1, point.shower()));
        }
        return all;
    }

    /** The place of a slot's point among those. */
    int pointOf(int slot) {
        return varied.pointOf[slot];
    }

    /** An event that has no density cannot be reweighted, and keeps its weight. */
    private static double ratio(double above, double below) {
        return below > 0 ? above / below : 1;
    }

    private static double square(double x) {
        return x * x;
    }
}
