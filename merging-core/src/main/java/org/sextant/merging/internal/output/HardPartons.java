package org.sextant.merging.internal.output;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.PdfInfo;
import org.sextant.core.internal.trial.BeamDensities;

/** Says which partons entered an event's hard process, and what densities the run gives them. Immutable. */
record HardPartons(Beams beams, @Nullable BeamDensities densities) {
    /**
     * Describes the incoming particles of the input, before any shower, at the input's scale or, if it gives none, at
     * their invariant mass. The particle of a lepton beam has the density 1 and no set.
     */
    void describe(Event input, PdfInfo info) {
        info.isKnown = densities != null;
        if (densities == null) {
            return;
        }
        for (int n = 0; n < input.particles().size(); n++) {
            Particle particle = input.particles().get(n);
            if (particle.status() == Particle.INCOMING) {
                int side = particle.pz() > 0 ? 0 : 1;
                info.ids[side] = particle.id();
                info.x[side] =
                        Math.min(1, Math.abs(particle.e()) / beams.side(side).energy());
            }
        }
        info.scale = input.densityScale() > 0 ? input.densityScale() : beams.sqrtS() * Math.sqrt(info.x[0] * info.x[1]);
        for (int side = 0; side < 2; side++) {
            Beam beam = beams.side(side);
            info.xf[side] =
                    beam.isHadron() ? densities.xf(side, info.ids[side], info.x[side], info.scale * info.scale) : 1;
            info.sets[side] = beam.isHadron() ? densities.proton().ofBeam(side).id() : 0;
        }
    }
}
