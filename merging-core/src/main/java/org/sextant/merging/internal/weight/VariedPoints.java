package org.sextant.merging.internal.weight;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.pdf.MemberSet;
import org.sextant.core.internal.shower.OtherShower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.trial.BeamDensities;

/**
 * The distinct calculations that a run's weights stand for. Many weights share one: all members of a PDF set share the
 * central member's, unless their alpha_s differs, and the seven scale points need only two other showers. Immutable.
 */
public final class VariedPoints {
    /** Stands for the nominal shower among the indices of the others. */
    public static final int NOMINAL_SHOWER = -1;

    /** Members whose alpha_s differs by less than this share have the same. */
    private static final double SAME_COUPLING = 1e-5;

    /** Densities, with the coupling that belongs to them as a function of mu^2. */
    record Target(BeamDensities densities, DoubleUnaryOperator coupling) {}

    /**
     * One calculation.
     *
     * @param muR the whole factor on the Born's renormalisation scale, the run's own included; muF likewise
     * @param target null for the nominal weight's densities
     * @param scaleSlot the slot of the weight that has these scales and the nominal densities
     */
    record Point(double muR, double muF, @Nullable Target target, OtherShower shower, int scaleSlot) {}

    /** The members of a set, whose slots follow each other. */
    record Members(MemberSet set, int firstSlot) {}

    final List<Point> points = new ArrayList<>();
    final List<Members> sets = new ArrayList<>();

    /** By slot. Another merging scale has the nominal point, which is the first. */
    final int[] pointOf;

    private final ShowerModel model;
    private final OtherShower nominal;
    private final List<OtherShower> showers;

    public VariedPoints(ShowerModel model, WeightLayout layout) {
        this.model = model;
        nominal = new OtherShower(model.coupling(), 1, null);
        pointOf = new int[layout.ownSize()];
        double muR = model.settings().get(ShowerParameter.MUR);
        double muF = model.settings().get(ShowerParameter.MUF);
        points.add(new Point(muR, muF, null, nominal, WeightLayout.NOMINAL));
        for (Variation.Scales scales : layout.ofKind(Variation.Scales.class)) {
            int slot = layout.slot(scales);
            OtherShower shower = new OtherShower(model.coupling(), scales.muR(), null);
            pointOf[slot] = points.size();
            points.add(new Point(muR * scales.muR(), muF * scales.muF(), null, shower, slot));
        }
        for (Variation.PdfMember member : layout.ofKind(Variation.PdfMember.class)) {
            if (member.index() == 0) {
                add(new Members(member.set(), layout.slot(member)), muR, muF);
            }
        }
        showers = points.stream()
                .map(Point::shower)
                .filter(shower -> !shower.equals(nominal))
                .distinct()
                .toList();
    }

    /** A member with another alpha_s than the central one moves the shower's by the same ratio. */
    private void add(Members members, double muR, double muF) {
        sets.add(members);
        MemberSet set = members.set;
        BeamDensities own = Objects.requireNonNull(model.densities());
        boolean isNominal = set.central().name().equals(own.proton().name());
        BeamDensities central = isNominal ? own : new BeamDensities(set.central(), model.beams());
        for (int n = 0; n < set.size(); n++) {
            int like = 0;
            while (Math.abs(set.couplingAtZ(like) / set.couplingAtZ(n) - 1) > SAME_COUPLING) {
                like++;
            }
            pointOf[members.firstSlot + n] = like < n ? pointOf[members.firstSlot + like] : points.size();
            if (like == n) {
                BranchingCoupling coupling =
                        n == 0 ? model.coupling() : scaled(set.couplingAtZ(n) / set.couplingAtZ(0));
                OtherShower shower = new OtherShower(coupling, 1, isNominal ? null : central);
                points.add(new Point(muR, muF, new Target(central, set.coupling(n)), shower, WeightLayout.NOMINAL));
            }
        }
    }

    private BranchingCoupling scaled(double ratio) {
        ShowerSettings settings = model.settings();
        return new BranchingCoupling(
                settings.with(ShowerParameter.ALPHA_S, ratio * settings.get(ShowerParameter.ALPHA_S)));
    }

    /** The showers for which the nominal one must keep a weight. */
    public List<OtherShower> showers() {
        return showers;
    }

    /** By slot: which of those it needs, or {@link #NOMINAL_SHOWER}. */
    public int[] showerOfSlots() {
        return IntStream.of(pointOf)
                .map(point -> showers.indexOf(points.get(point).shower))
                .toArray();
    }

    /** Whether every weight has the sample's own Born. */
    boolean leavesBornAlone() {
        return points.size() == 1 && points.get(0).muR == 1 && points.get(0).muF == 1;
    }
}
