package org.sextant.merging.internal.process;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sextant.core.internal.event.Pdg;

/** MadGraph's names for particles. Any other particle goes by its PDG code. */
public final class ParticleNames {
    private static final Map<String, Integer> CODES = new LinkedHashMap<>();
    private static final Map<Integer, String> NAMES = new HashMap<>();
    private static final Map<String, List<Integer>> GROUPS = Map.of(
            "l+", List.of(-11, -13, -15),
            "l-", List.of(11, 13, 15),
            "vl", List.of(12, 14, 16),
            "vl~", List.of(-12, -14, -16),
            "w", List.of(24, -24));

    static {
        String[] quarks = {"d", "u", "s", "c", "b", "t"};
        for (int n = 0; n < quarks.length; n++) {
            CODES.put(quarks[n], n + 1);
            CODES.put(quarks[n] + "~", -n - 1);
        }
        String[][] leptons = {{"e", "ve"}, {"mu", "vm"}, {"ta", "vt"}};
        for (int n = 0; n < leptons.length; n++) {
            CODES.put(leptons[n][0] + "-", 11 + 2 * n);
            CODES.put(leptons[n][0] + "+", -11 - 2 * n);
            CODES.put(leptons[n][1], 12 + 2 * n);
            CODES.put(leptons[n][1] + "~", -12 - 2 * n);
        }
        CODES.putAll(Map.of("g", 21, "a", 22, "z", 23, "w+", 24, "w-", -24, "h", 25, "p", 2212, "p~", -2212));
        addSuperpartners();
        addWithAntiparticle("bp", 7);
        addWithAntiparticle("tp", 8);
        addWithAntiparticle("lq", 42);
        CODES.putAll(Map.of("zp", 32, "wp+", 34, "wp-", -34, "h2", 35, "h3", 36, "h+", 37, "h-", -37));
        CODES.putAll(Map.of("v8", 3_100_021, "gkk", 5_100_021));
        CODES.forEach((name, id) -> NAMES.put(id, name));
    }

    /** The names of MadGraph's model MSSM_SLHA2. */
    private static void addSuperpartners() {
        String[][] squarks = {{"dl", "ul", "sl", "cl", "b1", "t1"}, {"dr", "ur", "sr", "cr", "b2", "t2"}};
        String[][] sleptons = {{"el", "mul", "ta1"}, {"er", "mur", "ta2"}};
        String[] sneutrinos = {"sve", "svm", "svt"};
        for (int series = 0; series < 2; series++) {
            int base = (series + 1) * Pdg.SUPERPARTNER;
            for (int n = 0; n < squarks[series].length; n++) {
                addWithAntiparticle(squarks[series][n], base + n + 1);
            }
            for (int n = 0; n < sleptons[series].length; n++) {
                CODES.put(sleptons[series][n] + "-", base + 11 + 2 * n);
                CODES.put(sleptons[series][n] + "+", -base - 11 - 2 * n);
            }
        }
        for (int n = 0; n < sneutrinos.length; n++) {
            addWithAntiparticle(sneutrinos[n], Pdg.SUPERPARTNER + 12 + 2 * n);
        }
        CODES.putAll(Map.of("go", 1_000_021, "n1", 1_000_022, "n2", 1_000_023, "n3", 1_000_025, "n4", 1_000_035));
        CODES.putAll(Map.of("x1+", 1_000_024, "x1-", -1_000_024, "x2+", 1_000_037, "x2-", -1_000_037));
    }

    private static void addWithAntiparticle(String name, int id) {
        CODES.put(name, id);
        CODES.put(name + "~", -id);
    }

    private ParticleNames() {}

    public static String of(int id) {
        return NAMES.getOrDefault(id, Integer.toString(id));
    }

    static boolean isKnown(String name) {
        return name.equals("j") || isContainer(name) || !codes(name).isEmpty();
    }

    /** Whether the name is one of Pythia's containers, which holds any number of its particles, or none. */
    static boolean isContainer(String name) {
        return name.equals("leptons") || name.equals("neutrinos") || name.equals("bquarks");
    }

    /** Whether a container holds a particle. */
    static boolean holds(String container, int id) {
        return switch (container) {
            case "leptons" -> Pdg.isLepton(id) && id % 2 != 0;
            case "neutrinos" -> Pdg.isLepton(id) && id % 2 == 0;
            default -> Math.abs(id) == Pdg.BOTTOM;
        };
    }

    /** Whether the name stands for any gluon or light quark. */
    static boolean isJet(String name) {
        return name.equals("j") || name.equals("p");
    }

    /** The PDG codes for which a name stands; none for a jet. */
    static List<Integer> codes(String name) {
        if (name.matches("-?[0-9]{1,9}")) {
            return List.of(Integer.parseInt(name));
        }
        Integer id = CODES.get(name);
        return id != null ? List.of(id) : GROUPS.getOrDefault(name, List.of());
    }

    /** The first of {@link #codes}, or 0. */
    static int code(String name) {
        return codes(name).stream().findFirst().orElse(0);
    }

    /** The electric charge of a colourless particle. */
    static int charge(int id) {
        if (Pdg.isLepton(id)) {
            return id % 2 == 0 ? 0 : -Integer.signum(id);
        }
        return Math.abs(id) == Pdg.W ? Integer.signum(id) : 0;
    }
}
