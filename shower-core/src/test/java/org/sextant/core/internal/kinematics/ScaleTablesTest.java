package org.sextant.core.internal.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.EnumSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.KernelTables;
import org.sextant.core.testing.TableRow;

/** Compares evolution variables and sector resolutions with the output of Vincia. */
class ScaleTablesTest {
    @ParameterizedTest
    @EnumSource
    void everyRowAgrees(KernelTables tables) {
        Set<AntennaType> seen = EnumSet.noneOf(AntennaType.class);
        for (TableRow row : tables.read("scales.tsv")) {
            seen.add(AntennaType.of(row));
            Invariants v = new Invariants()
                    .of(AntennaType.of(row).kind, row.squared("m1"), row.squared("mj"), row.squared("m2"))
                    .fromDaughters(row.number("s_1j"), row.number("s_j2"), row.number("s_12"));
            double actual = row.text("quantity").equals("pt2") ? v.pT2() : v.resolution2();
            assertEquals(1, actual / row.number("value"), KernelTables.TOLERANCE, row::toString);
        }
        assertEquals(EnumSet.allOf(AntennaType.class), seen);
    }
}
