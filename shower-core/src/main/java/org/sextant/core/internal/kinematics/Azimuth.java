package org.sextant.core.internal.kinematics;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.state.FourVector;

/** The angle of the branching plane about the antenna's axis. Mutable, to be reused. */
public final class Azimuth {
    private final FourVector lightlike = new FourVector();
    private final FourVector direction = new FourVector();
    private double cos = 1;
    private double sin;

    /** Draws a uniform angle: twice that of a point in the unit disc, which needs no trigonometry. */
    public Azimuth draw(UniformRandomProvider random) {
        double u;
        double v;
        double r2;
        do {
            u = 2 * random.nextDouble() - 1;
            v = random.nextDouble();
            r2 = u * u + v * v;
        } while (r2 > 1 || r2 == 0);
        cos = (u * u - v * v) / r2;
        sin = 2 * u * v / r2;
        return this;
    }

    public Azimuth set(double angle) {
        cos = Math.cos(angle);
        sin = Math.sin(angle);
        return this;
    }

    /**
     * The space-like unit vector at this angle that is perpendicular to p and q; valid until the next call.
     *
     * @param s twice p.q
     */
    FourVector perpendicularTo(FourVector p, double pMass2, FourVector q, double qMass2, double s) {
        // Twice l.q, below. Taken from the components, it would lose its digits in a narrow antenna.
        double kallen = pMass2 * qMass2 == 0 ? s : Math.sqrt(s * s - 4 * pMass2 * qMass2);
        double removed = pMass2 == 0 ? 0 : 2 * pMass2 / (s + kallen);
        FourVector l = lightlike.setSum(1, p, -removed, q);
        // A unit vector perpendicular to the light-like l stays so when any multiple of l is added.
        double along = 2 * (cos * l.x + sin * l.y);
        if (l.plus >= l.minus) {
            direction.set(0, along / l.plus, cos, sin);
        } else {
            direction.set(along / l.minus, 0, cos, sin);
        }
        return direction.add(-2 * direction.dot(q) / kallen, l);
    }
}
