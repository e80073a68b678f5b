package org.sextant.core.internal.event;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The colours and spins of particles beyond the Standard Model. A parameter card's word counts first, and then the
 * numbering scheme of the Particle Data Group. Of any other particle an event's colour tags tell the colour.
 *
 * @param declared the QNUMBERS blocks of the samples, by positive PDG code
 */
public record NewParticles(Map<Integer, QuantumNumbers> declared) {
    /** The particles that are known by their codes alone. */
    public static final NewParticles BY_CODE = new NewParticles(Map.of());

    private static final QuantumNumbers SCALAR_TRIPLET = new QuantumNumbers(1, 3);
    private static final QuantumNumbers FERMION_TRIPLET = new QuantumNumbers(2, 3);
    private static final QuantumNumbers FERMION_OCTET = new QuantumNumbers(2, 8);
    private static final QuantumNumbers VECTOR_OCTET = new QuantumNumbers(3, 8);

    /** The codes of a particle's partners differ from its own by a multiple of this. */
    private static final int SERIES = 100_000;

    private static final int LEPTOQUARK = 42;

    public NewParticles {
        declared = Map.copyOf(declared);
    }

    /** What the card or the code says of a particle and its antiparticle, or null if neither knows it. */
    public @Nullable QuantumNumbers of(int id) {
        int code = Math.abs(id);
        QuantumNumbers numbers = declared.isEmpty() ? null : declared.get(code);
        return numbers != null ? numbers : ofCode(code);
    }

    /** The spin with which a coloured particle radiates. One that is not known radiates as a heavy quark does. */
    public Spin spin(int id) {
        QuantumNumbers numbers = of(id);
        return numbers == null ? Spin.FERMION : Spin.ofStates(numbers.spinStates());
    }

    /**
     * The series are 10 and 20 for supersymmetry, 31 for technicolour, 40 for excited fermions, and 51 and 61 for the
     * first Kaluza-Klein level. The codes 7 and 8 are a fourth generation of quarks.
     */
    private static @Nullable QuantumNumbers ofCode(int code) {
        int partner = code % SERIES;
        boolean ofQuark = partner >= 1 && partner <= Pdg.TOP;
        boolean ofGluon = partner == Pdg.GLUON;
        return switch (code / SERIES) {
            case 0 -> code == 7 || code == 8 ? FERMION_TRIPLET : code == LEPTOQUARK ? SCALAR_TRIPLET : null;
            case 10 -> ofQuark ? SCALAR_TRIPLET : ofGluon ? FERMION_OCTET : null;
            case 20 -> ofQuark ? SCALAR_TRIPLET : null;
            case 31 -> ofGluon ? VECTOR_OCTET : null;
            case 40, 61 -> ofQuark ? FERMION_TRIPLET : null;
            case 51 -> ofQuark ? FERMION_TRIPLET : ofGluon ? VECTOR_OCTET : null;
            default -> null;
        };
    }
}
