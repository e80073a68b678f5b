package org.sextant.core.internal.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sextant.core.internal.event.Particle.UNPOLARISED;
import static org.sextant.core.testing.KernelTables.TOLERANCE;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.KernelTables;
import org.sextant.core.testing.TableRow;

/** Compares antenna functions and colour factors with the output of Vincia. */
class AntennaTablesTest {
    @ParameterizedTest
    @EnumSource
    void everyRowAgrees(KernelTables tables) {
        Set<AntennaType> seen = EnumSet.noneOf(AntennaType.class);
        for (TableRow row : tables.read("antennae.tsv")) {
            seen.add(AntennaType.of(row));
            check(AntennaType.of(row), row);
        }
        assertEquals(EnumSet.allOf(AntennaType.class), seen);
    }

    private static void check(AntennaType type, TableRow row) {
        Invariants v = point(type, row);
        AntennaFunctions functions = row.text("mode").equals("sector")
                ? AntennaFunctions.sector(row.number("beta"))
                : AntennaFunctions.global(row.number("alpha"));
        PolarisedAntenna polarised = new PolarisedAntenna(functions);
        double value = polarised.at(v, type.gluon1(), type.gluon2(), row.integer("hA"), row.integer("hB"));
        if (row.integer("hj") != UNPOLARISED) {
            value = polarised.component(row.integer("h1"), row.integer("hj"), row.integer("h2"));
        }
        assertAgrees(row, "value", value / v.sAntenna);
        if (row.integer("hA") == UNPOLARISED) {
            assertAgrees(row, "value", functions.at(v, type.gluon1(), type.gluon2()) / v.sAntenna);
        }
        assertAgrees(row, "colour", ColourFactors.at(v, type.gluon1(), type.gluon2()));
    }

    private static Invariants point(AntennaType type, TableRow row) {
        Invariants v = new Invariants().of(type.kind, row.squared("m1"), row.squared("mj"), row.squared("m2"));
        v.s1j = row.number("s_1j");
        v.sj2 = row.number("s_j2");
        return v.fromParents(row.number("s_ant"), v.offShell1(), v.offShell2());
    }

    /** A forbidden configuration must be exactly zero. */
    private static void assertAgrees(TableRow row, String column, double actual) {
        double expected = row.number(column);
        assertEquals(expected, actual, TOLERANCE * Math.abs(expected), row::toString);
    }
}
