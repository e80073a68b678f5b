package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sextant.me.internal.Points.UNIT_COUPLING;
import static org.sextant.me.internal.Points.parameter;
import static org.sextant.me.internal.Points.s;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.internal.point.Point;
import org.sextant.me.internal.point.RandomPoints;

/** Known amplitudes, for what MadGraph's tables do not reach. The tolerances allow for rounding alone. */
@PropertyDefaults(tries = 10)
class ClosedFormsTest {
    private static final double ROUNDING = 1e-9;
    private static final BerendsGiele ENGINE = Points.engine();
    private static final double E2 = 4 * Math.PI / parameter(ModelParameter.INVERSE_ALPHA);
    private static final double W_MASS = parameter(ModelParameter.W_MASS);
    private static final double SIN2 = 1 - square(W_MASS / parameter(ModelParameter.Z_MASS));
    private static final double G2 = E2 / SIN2;

    /** G_H from the notes to MadGraph's tables, moved from alpha_s = 0.118 to g_s = 1. */
    private static final double HIGGS = 5.248659993424408e-05 * UNIT_COUPLING / 0.118;

    private static double square(double x) {
        return x * x;
    }

    /** The product of the invariants of neighbours in a ring of particles. */
    private static double ring(Point point, int... order) {
        return IntStream.range(0, order.length)
                .mapToDouble(n -> s(point, order[n], order[(n + 1) % order.length]))
                .reduce(1, (a, b) -> a * b);
    }

    /** Gives these particles negative helicity as outgoing ones, and all others positive helicity. */
    private static Point withNegative(Point point, int... negative) {
        for (int i = 0; i < point.size(); i++) {
            int particle = i;
            int outgoing = IntStream.of(negative).anyMatch(n -> n == particle) ? -1 : 1;
            point.setHelicity(i, i < point.incoming() ? -outgoing : outgoing);
        }
        return point;
    }

    private static double parkeTaylor(Point point, int i, int j) {
        int[] order = IntStream.range(0, point.size()).toArray();
        withNegative(point, i, j).chain(order).chain(point.size() - 1, 0);
        return Math.pow(3, point.size()) / 81 * Math.pow(s(point, i, j), 4) / ring(point, order);
    }

    @Property(seed = States.SEED)
    void gluonsFollowParkeAndTaylor(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (int n = 4; n <= BerendsGiele.MAX_PARTONS_LEADING; n++) {
            Point point = Points.random("g g >" + " g".repeat(n - 2), random);
            int i = random.nextInt(n);
            double expected = parkeTaylor(point, i, (i + random.nextInt(1, n)) % n);

            // The amplitude is a small remainder of its diagrams if the two negative gluons are close.
            assertEquals(1, ENGINE.leadingColour(point) / expected, 1e-7);
            assertEquals(0, ENGINE.leadingColour(withNegative(point, i)));
        }
    }

    /** For five gluons the only helicities are two of one sign, and the leading term is all there is. */
    @Property(seed = States.SEED)
    void fiveGluonsHaveNoSubleadingColour(@ForAll long stream) {
        Point point = Points.random("g g > g g g", States.random(stream));

        assertEquals(8.0 / 9 * square(9.0 / 8), ENGINE.fullColourFactor(point), ROUNDING);
    }

    /** A gluon of 0.5 GeV^2 with each beam, and a pair of 0.5 GeV^2, at several TeV. */
    @Property(seed = States.SEED)
    void digitsSurviveInTheCollinearLimits(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        double[] u = random.doubles(4, 0.5, 1).toArray();
        Point point = Points.of("g g > g g g g g")
                .set(2, 0, 0.3 * u[0], -0.3, -900)
                .set(3, 0, 500, 0.5 * u[1], 0)
                .set(4, 0, 1000 * u[2], 0, 0.5)
                .set(6, 0, -0.3, 0.3 * u[3], 700);
        FourVector total = new FourVector();
        IntStream.of(2, 3, 4, 6).forEach(i -> total.add(1, point.momentum(i)));
        total.add(1, point.set(5, 0, -total.x, -total.y, 300).momentum(5));
        point.set(0, 0, 0, 0, total.plus / 2).set(1, 0, 0, 0, -total.minus / 2);

        // Hard pairs only: these helicities are the ones that count in the sum.
        for (int[] pair : new int[][] {{0, 1}, {0, 5}, {1, 4}}) {
            double expected = parkeTaylor(point, pair[0], pair[1]);
            // The formula's own invariants are good to 1e-16 E^2 / s.
            assertEquals(1, ENGINE.leadingColour(point) / expected, 1e-8);
        }
    }

    /** The negative gluon goes with the third power of the negative quark, which fixes the helicities' meaning. */
    @Property(seed = States.SEED)
    void aQuarkLineFollowsItsMaximallyHelicityViolatingFormula(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (int n = 4; n <= 9; n++) {
            Point point = Points.random("u~ g >" + " g".repeat(n - 3) + " u~", random);
            int[] order = IntStream.range(0, n).toArray();
            int gluon = random.nextInt(1, n - 1);
            withNegative(point, 0, gluon).chain(order);
            double amplitude = Math.pow(s(point, 0, gluon), 3) * s(point, n - 1, gluon) / ring(point, order);

            assertEquals(1, ENGINE.leadingColour(point) / (Math.pow(3, n - 1) / 27 * amplitude), 1e-7);
        }
    }

    @Property(seed = States.SEED)
    void aHiggsBosonDecaysToLikeHelicitiesAsItsMassToTheEighth(@ForAll long stream) {
        for (int n = 2; n <= 8; n++) {
            int[] order = IntStream.rangeClosed(1, n).toArray();
            Point point = withNegative(Points.random("h >" + " g".repeat(n), States.random(stream)));
            point.chain(order).chain(n, 1);
            double expected = Math.pow(3, n) * square(HIGGS / 2) * Math.pow(125, 8) / ring(point, order);

            assertEquals(1, ENGINE.leadingColour(point) / expected, ROUNDING);
        }
    }

    @Property(seed = States.SEED)
    void aHiggsBosonDecaysToQuarks(@ForAll long stream) {
        Point p = Points.random("h > u u~ g", States.random(stream));
        double oneLine = 4 * (square(s(p, 1, 3)) + square(s(p, 2, 3))) / s(p, 1, 2);
        assertEquals(1, ENGINE.squared(p, UNIT_COUPLING) / (square(HIGGS) * oneLine), ROUNDING);

        // The squares of <13>^2 / (<12> <34>) + [24]^2 / ([12] [34]) and of its image under 3 <-> 4. Their parity
        // images give a factor 2, and so does colour.
        p = Points.random("h > u u~ d d~", States.random(stream));
        double pairs = s(p, 1, 2) * s(p, 3, 4);
        double crossed = s(p, 1, 3) * s(p, 2, 4) - s(p, 1, 4) * s(p, 2, 3);
        double twoLines = (square(s(p, 1, 3) - s(p, 2, 4)) + square(s(p, 1, 4) - s(p, 2, 3))) / pairs
                + (square(crossed + pairs) + square(crossed - pairs)) / square(pairs);
        assertEquals(1, ENGINE.squared(p, UNIT_COUPLING) / (2 * 2 * square(HIGGS) * twoLines), ROUNDING);
    }

    @Property(seed = States.SEED)
    void externalBosonsHaveTheirTextbookForms(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        Point p = Points.random("u u~ > a g", random);
        double photon = 8.0 / 9 * E2 * 4 / 9 * (s(p, 0, 3) / s(p, 1, 3) + s(p, 1, 3) / s(p, 0, 3));
        assertEquals(1, ENGINE.squared(p, UNIT_COUPLING) / photon, ROUNDING);

        p = Points.random("u d~ > w+ g", random);
        double t = s(p, 0, 3);
        double u = s(p, 1, 3);
        double w = 2.0 / 9 * G2 * (t * t + u * u + 2 * square(p.mass(2)) * s(p, 0, 1)) / (t * u);
        assertEquals(1, ENGINE.squared(p, UNIT_COUPLING) / w, ROUNDING);

        p = Points.random("z > b b~", random);
        double m2 = square(p.mass(1));
        double vector = square(-0.5 + 2 * SIN2 / 3) * (square(p.mass(0)) + 2 * m2);
        double axial = 0.25 * (square(p.mass(0)) - 4 * m2);
        assertEquals(1, ENGINE.squared(p, UNIT_COUPLING) / (G2 / (1 - SIN2) * (vector + axial)), ROUNDING);
    }

    /** The lepton tensor is quadratic in the direction, so the six along the axes give its exact mean. */
    @Property(seed = States.SEED)
    void leptonsAveragedOverTheirAnglesAreAnExternalBoson(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        String[][] cases = {{"u u > d u g", " w+", " ve e+"}, {"u d > u d u u~", " z", " ve ve~"}};
        for (String[] each : cases) {
            Point boson = Points.random(each[0] + each[1], random);
            Point leptons = Points.of(each[0] + each[2]);
            int last = boson.size() - 1;
            IntStream.range(0, last).forEach(i -> leptons.setMomentum(i, boson.momentum(i)));
            double m = boson.mass(last);
            double mean = 0;
            for (int n = 0; n < 6; n++) {
                double[] k = new double[3];
                k[n / 2] = n % 2 == 0 ? m / 2 : -m / 2;
                FourVector lepton = new FourVector().setOnShell(k[0], k[1], k[2], 0);
                leptons.setMomentum(last, lepton.boostFromRestOf(boson.momentum(last), m));
                leptons.setMomentum(last + 1, boson.momentum(last).add(-1, lepton));
                mean += ENGINE.squared(leptons, 0.1) / 6;
            }
            boolean w = each[1].equals(" w+");
            double pole = parameter(w ? ModelParameter.W_MASS : ModelParameter.Z_MASS);
            double width = parameter(w ? ModelParameter.W_WIDTH : ModelParameter.Z_WIDTH);
            double decay = (w ? G2 / 3 : G2 / (1 - SIN2) / 6) * m * m;
            double propagator = 1 / (square(m * m - pole * pole) + square(pole * width));

            assertEquals(1, mean / (ENGINE.squared(boson, 0.1) * propagator * decay), ROUNDING);
        }
    }

    /** The last two terms come from q q / M^2 in the W's propagator. */
    @Property(seed = States.SEED)
    void aTopDecaysToAMassiveLepton(@ForAll long stream) {
        Point p = Points.of("t > b ta+ vt").set(1, 0, 0, 0, 0).set(2, 30, 0, 0, 0);
        RandomPoints.draw(p, 0, States.random(stream));
        double masses = square(p.mass(0) * p.mass(2));
        double w2 = square(W_MASS);
        double q2 = square(p.mass(2)) + s(p, 2, 3);
        double traces = 4 * s(p, 0, 2) * s(p, 1, 3)
                - 4 * masses * s(p, 1, 3) / w2
                + masses * s(p, 0, 1) * s(p, 2, 3) / square(w2);
        double propagator = 1 / (square(q2 - w2) + w2 * square(parameter(ModelParameter.W_WIDTH)));

        assertEquals(1, ENGINE.squared(p, 0.1) / (square(G2 / 2) * propagator * traces / 2), ROUNDING);
    }

    /** Only left-handed quarks and right-handed antiquarks make a W, whose spin then points along the antiquark. */
    @Property(seed = States.SEED, tries = 1)
    void theWeakCurrentIsLeftHanded(@ForAll long stream) {
        Point p = Points.random("u d~ > e+ ve", States.random(stream)).chain(1, 0);
        double all = ENGINE.leadingColour(p);
        p.setHelicity(0, -1).setHelicity(1, 1).setHelicity(2, 1).setHelicity(3, -1);
        assertEquals(1, ENGINE.leadingColour(p) / all, ROUNDING);

        Point top = Points.of("t > b w+").set(1, 0, 0, 0, 0).chain(1, 0);
        RandomPoints.draw(top, 0, States.random(stream));
        double left = ENGINE.leadingColour(top.setHelicity(2, -1));
        assertEquals(0, ENGINE.leadingColour(top.setHelicity(2, 1)) / left, ROUNDING);
        assertEquals(square(173 / top.mass(2)) / 2, ENGINE.leadingColour(top.setHelicity(2, 0)) / left, ROUNDING);
    }
}
