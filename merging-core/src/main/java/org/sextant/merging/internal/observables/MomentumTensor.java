package org.sextant.merging.internal.observables;

/** The linearised momentum tensor, sum_k (p_k^a p_k^b / |p_k|) / sum_k |p_k|, whose eigenvalues l add up to 1. */
public record MomentumTensor(double xx, double yy, double zz, double xy, double xz, double yz) {
    public static MomentumTensor of(Momenta partons) {
        double norm = partons.scalarSum();
        double xx = 0;
        double yy = 0;
        double zz = 0;
        double xy = 0;
        double xz = 0;
        double yz = 0;
        for (int k = 0; k < partons.size(); k++) {
            double p = partons.p(k);
            double factor = p > 0 ? 1 / (p * norm) : 0;
            xx += factor * partons.px(k) * partons.px(k);
            yy += factor * partons.py(k) * partons.py(k);
            zz += factor * partons.pz(k) * partons.pz(k);
            xy += factor * partons.px(k) * partons.py(k);
            xz += factor * partons.px(k) * partons.pz(k);
            yz += factor * partons.py(k) * partons.pz(k);
        }
        return new MomentumTensor(xx, yy, zz, xy, xz, yz);
    }

    /** C = 3 (l1 l2 + l2 l3 + l3 l1). Rounding must not take two-parton events below 0, out of the first bin. */
    public double cParameter() {
        return Math.max(0, 3 * (xx * yy + yy * zz + zz * xx - xy * xy - yz * yz - xz * xz));
    }

    /** D = 27 l1 l2 l3. Rounding must not take planar events below 0, out of the first bin. */
    public double dParameter() {
        double determinant = xx * yy * zz + 2 * xy * yz * xz - xx * yz * yz - yy * xz * xz - zz * xy * xy;
        return Math.max(0, 27 * determinant);
    }
}
