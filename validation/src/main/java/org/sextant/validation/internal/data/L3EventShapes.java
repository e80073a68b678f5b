package org.sextant.validation.internal.data;

import java.util.List;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.HadronShapes;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * L3, Phys. Rept. 399 (2004) 71: thrust, C and D of all stable particles.
 *
 * @param flavour of the primary quarks, {@code udsc} or {@code b}, which the sample decides
 */
record L3EventShapes(String flavour) implements Analysis {
    @Override
    public List<Distribution> observables() {
        return List.of(
                shape("thrust_", "thrust", "T"), shape("c_", "C parameter", "C"), shape("d_", "D parameter", "D"));
    }

    @Override
    public void analyse(List<Particle> particles, Entries entries) {
        HadronShapes shapes =
                HadronShapes.of(Selection.finals(particles).map(Momentum::of).toList());
        entries.add("thrust_" + flavour, shapes.thrust());
        entries.add("c_" + flavour, shapes.c());
        entries.add("d_" + flavour, shapes.d());
    }

    private Distribution shape(String prefix, String title, String symbol) {
        return new Distribution(
                prefix + flavour,
                title + ", " + flavour + " quarks",
                symbol,
                "1/N dN/d" + symbol,
                false,
                Normalisation.UNIT_AREA);
    }
}
