package org.sextant.me.internal;

import org.sextant.me.ModelParameters;
import org.sextant.me.internal.point.Point;

/** The engine's parts laid open, for one point at full colour, with the external states loaded. */
final class OpenEngine {
    final Legs legs = new Legs();
    final Kinematics kinematics = new Kinematics(legs);
    final Plan plan;
    final double[] workspace;

    OpenEngine(Point point) {
        legs.read(point, true);
        kinematics.load(point, 0, true);
        plan = new Plan(legs.structure);
        workspace = new double[plan.tape.slots()];
        Wavefunctions wavefunctions = new Wavefunctions(legs, kinematics);
        wavefunctions.loadPartons(workspace);
        new ElectroweakCurrent(legs, kinematics, wavefunctions, new Couplings(ModelParameters.defaults()))
                .load(workspace);
    }

    Plan.Sums run() {
        Plan.Sums sums = new Plan.Sums();
        plan.run(workspace, kinematics, sums);
        return sums;
    }
}
