package org.sextant.merging.internal.cuts;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import java.util.Collection;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Pdg;

/**
 * The final particles of a hard system that a kT measure covers. Immutable.
 *
 * @param codes the PDG codes without their signs, in ascending order
 */
public record MeasuredParticles(IntImmutableList codes) {
    /** Gluons and the quarks up to b, which a measure covers unless a run card says otherwise. */
    public static final MeasuredParticles PARTONS = of(List.of(1, 2, 3, 4, 5, Pdg.GLUON));

    /** Returns the particles with these PDG codes, and their antiparticles. */
    public static MeasuredParticles of(Collection<Integer> codes) {
        return new MeasuredParticles(IntImmutableList.of(
                codes.stream().mapToInt(Math::abs).distinct().sorted().toArray()));
    }

    /** Tells whether the measure covers a particle. */
    public boolean covers(int id) {
        return codes.contains(Math.abs(id));
    }

    /** Returns the particles that either covers. */
    public MeasuredParticles and(MeasuredParticles other) {
        return of(
                Stream.concat(codes.intStream().boxed(), other.codes.intStream().boxed())
                        .toList());
    }

    /** Returns those of the particles whose codes, without their signs, pass a test. */
    public MeasuredParticles only(IntPredicate isKept) {
        return of(codes.intStream().filter(isKept).boxed().toList());
    }
}
