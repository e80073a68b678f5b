package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.point.Point;

/**
 * In the singular limits a matrix element is its parent times the shower's own antenna function. Four azimuths cancel
 * the spin correlations and the terms linear in the transverse momentum, so what is left is of the order of the small
 * invariant over the parent's smallest one.
 */
class FactorisationTest {
    private static final double SMALL = 1e-9;
    private static final double TOLERANCE = 1e-4;
    private static final int AZIMUTHS = 4;
    private static final AntennaFunctions ANTENNAE = AntennaFunctions.sector(1);

    /** The width must not disturb the soft limit of an external top. */
    private static final BerendsGiele ENGINE =
            new BerendsGiele(ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, 1.5));

    private static final BerendsGiele NARROW = Points.engine();

    /** Their splittings and conversions give up to three quark lines, of like and unlike flavours. */
    private static final List<String> PARENTS = List.of(
            "e+ e- > u u~",
            "e+ e- > u u~ g g",
            "e+ e- > u u~ d d~ g",
            "e+ e- > u u~ u u~ g",
            "e+ e- > t t~ g",
            "u d~ > e+ ve",
            "u g > e+ ve d g",
            "u g > e+ ve d u u~",
            "d g > z d",
            "u u > a u u g",
            "w+ > u d~ g",
            "g g > g g",
            "u g > u u u~",
            "u u~ > d d~ u u~",
            "g g > t t~",
            "g g > h g",
            "u g > h u g",
            "u g > h u u u~",
            "h > g g",
            "h > u u~ g",
            "t > b w+ g",
            "t~ > b~ e- ve~ g u u~");

    @Property(tries = 2, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void collinearLimitsAreTheAntennaeAtLeadingAndFullColour(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        Set<BranchingKind> seen = EnumSet.noneOf(BranchingKind.class);
        for (String process : PARENTS) {
            PartonState parent = parent(process, random);
            for (Channel channel : channels(parent)) {
                for (boolean second : new boolean[] {false, true}) {
                    int slot = second ? channel.two() : channel.one();
                    boolean singular = channel.kind().change == Change.EMISSION
                            ? parent.mass2(slot) == 0
                            : second == channel.kind().splitsSecond();
                    Optional<Branching> b = collinear(parent, channel, second, QuarkMasses.MASSLESS, random);
                    if (singular && b.isPresent()) {
                        seen.add(channel.kind());
                        String where = process + " " + channel;
                        assertEquals(1, leadingRatio(parent, b.get()), TOLERANCE, where);
                        double full = ratio(parent, b.get(), point -> Points.full(point, NARROW));
                        assertEquals(1, full / fullColour(channel, parent.isGluon(slot)), TOLERANCE, where);
                    }
                }
            }
        }
        assertEquals(EnumSet.allOf(BranchingKind.class), seen);
    }

    @Property(tries = 3, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void softLimitsAreTheAntennae(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        Set<BranchingKind> seen = EnumSet.noneOf(BranchingKind.class);
        for (String process : PARENTS) {
            PartonState parent = parent(process, random);
            for (Channel channel : channels(parent)) {
                for (int n = 0; n < 10 && channel.kind().change == Change.EMISSION; n++) {
                    double small = SMALL * parent.invariant(channel.one(), channel.two());
                    double other = small * States.logUniform(random, 0.03, 30);
                    Optional<Branching> b = channel.at(parent, QuarkMasses.MASSLESS, small, other);
                    if (b.isPresent()) {
                        seen.add(channel.kind());
                        assertEquals(1, leadingRatio(parent, b.get()), TOLERANCE, process + " " + channel);
                    }
                }
            }
        }
        assertEquals(Geometry.values().length, seen.size());
    }

    /** The quark's mass shrinks with the pair's. */
    @Property(tries = 3, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void splittingsToMassiveQuarksHaveTheirQuasiCollinearLimit(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        Set<BranchingKind> seen = EnumSet.noneOf(BranchingKind.class);
        for (String process : List.of("e+ e- > u u~ g", "u g > h u g", "t > b w+ g")) {
            PartonState parent = parent(process, random);
            for (Channel channel : Channel.allOf(parent)) {
                if (channel.kind().change == Change.SPLITTING && Math.abs(channel.emittedId()) == 4) {
                    double mass = 0.2 * Math.sqrt(SMALL * parent.invariant(channel.one(), channel.two()));
                    boolean second = channel.kind().splitsSecond();
                    Optional<Branching> b = collinear(parent, channel, second, new QuarkMasses(mass, 0), random);
                    if (b.isPresent()) {
                        seen.add(channel.kind());
                        assertEquals(1, leadingRatio(parent, b.get()), TOLERANCE, process + " " + channel);
                    }
                }
            }
        }
        assertEquals(3, seen.size());
    }

    /** A parent that is itself far from any limit. */
    private static PartonState parent(String process, UniformRandomProvider random) {
        while (true) {
            Point point = Points.random(process, random);
            double smallest = Double.POSITIVE_INFINITY;
            for (int i = 0; i < point.size(); i++) {
                for (int j = 0; j < i; j++) {
                    smallest = Math.min(smallest, Points.s(point, i, j));
                }
            }
            if (smallest > 0.02 * point.e(0) * point.e(0)) {
                return Points.toState(Points.withRandomFlow(point, ENGINE, random));
            }
        }
    }

    /** The channels with u, d and s quarks that stay within three quark lines. */
    private static List<Channel> channels(PartonState parent) {
        long quarks = IntStream.range(0, parent.size())
                .filter(i -> parent.isColoured(i) && !parent.isGluon(i))
                .count();
        return Channel.allOf(parent).stream()
                .filter(channel -> switch (channel.kind().change) {
                    case EMISSION, QUARK_FROM_GLUON -> true;
                    case SPLITTING, GLUON_FROM_QUARK -> Math.abs(channel.emittedId()) <= 3 && quarks < 6;
                })
                .toList();
    }

    private static Optional<Branching> collinear(
            PartonState parent, Channel channel, boolean second, QuarkMasses masses, UniformRandomProvider random) {
        double s = parent.invariant(channel.one(), channel.two());
        double hard = s * random.nextDouble(0.2, 0.8);
        return channel.at(parent, masses, second ? hard : SMALL * s, second ? SMALL * s : hard);
    }

    private static double leadingRatio(PartonState parent, Branching b) {
        double colour =
                switch (b.kind().change) {
                    case EMISSION -> 3;
                    case GLUON_FROM_QUARK -> 3 * 2;
                    case SPLITTING, QUARK_FROM_GLUON -> 1;
                };
        return ratio(parent, b, ENGINE::leadingColour) / colour;
    }

    /** 2 C_F for a quark, and C_A for each of a gluon's two sides. */
    private static double fullColour(Channel channel, boolean gluon) {
        return switch (channel.kind().change) {
            case EMISSION -> gluon ? 2 * 3 : 8.0 / 3;
            case GLUON_FROM_QUARK -> 8.0 / 3 * 2;
            case SPLITTING, QUARK_FROM_GLUON -> 1;
        };
    }

    /** The matrix element, averaged over azimuth, over its parent and the antenna function. */
    private static double ratio(PartonState parent, Branching b, ToDoubleFunction<Point> element) {
        double mean = 0;
        for (int n = 0; n < AZIMUTHS; n++) {
            PartonState daughters = new PartonState();
            new BranchingMaps().branch(parent, b, azimuth(0.3 + 2 * Math.PI * n / AZIMUTHS), daughters);
            mean += element.applyAsDouble(Points.of(daughters)) / AZIMUTHS;
        }
        double antenna = ANTENNAE.at(b.invariants, parent.isGluon(b.one), parent.isGluon(b.two));
        return mean / element.applyAsDouble(Points.of(parent)) / (antenna / b.invariants.sAntenna);
    }

    /** An azimuth is drawn as twice the angle of a point in the upper half of the unit disc. */
    private static Azimuth azimuth(double angle) {
        double[] numbers = {0.5 + 0.25 * Math.cos(angle / 2), 0.5 * Math.sin(angle / 2)};
        return new Azimuth().draw(new UniformRandomProvider() {
            private int drawn;

            @Override
            public long nextLong() {
                return (long) (numbers[drawn++] * 0x1p53) << 11;
            }
        });
    }
}
