package org.sextant.core.internal.antenna;

/**
 * The quasi-collinear splitting kernels of appendix B. The first daughter takes z, and mu is m^2 over the virtuality.
 */
enum Dglap {
    GLUON_TO_GLUONS,
    QUARK_TO_QUARK_GLUON,
    GLUON_TO_QUARKS;

    double at(double z, double mu, int parent, int first, int second) {
        boolean firstKeeps = first == parent;
        boolean secondKeeps = second == parent;
        if (!firstKeeps && !secondKeeps) {
            return 0;
        }
        double w = 1 - z;
        return switch (this) {
            case GLUON_TO_GLUONS -> !firstKeeps ? w * w * w / z : !secondKeeps ? z * z * z / w : 1 / (z * w);
            case QUARK_TO_QUARK_GLUON ->
                !firstKeeps ? mu * w * w / z : !secondKeeps ? z * z / w - mu * z : 1 / w - mu / z;
            case GLUON_TO_QUARKS ->
                !firstKeeps ? w * w - mu * w / z : !secondKeeps ? z * z - mu * z / w : mu * (z / w + w / z + 2);
        };
    }

    double unpolarised(double z, double mu) {
        return switch (this) {
            case GLUON_TO_GLUONS -> 2 * Math.pow(1 - z * (1 - z), 2) / (z * (1 - z));
            case QUARK_TO_QUARK_GLUON -> (1 + z * z) / (1 - z) - 2 * mu;
            case GLUON_TO_QUARKS -> z * z + (1 - z) * (1 - z) + 2 * mu;
        };
    }
}
