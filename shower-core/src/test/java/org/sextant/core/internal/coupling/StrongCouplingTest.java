package org.sextant.core.internal.coupling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.testing.States;
import org.sextant.core.testing.TableRow;
import org.sextant.core.testing.TestFiles;

/** The shower's alpha_s, and the scales at which branchings take it. */
class StrongCouplingTest {
    private static final ShowerSettings DEFAULTS = ShowerSettings.defaults();

    @Test
    void committedTableAgrees() {
        check(TestFiles.inRepository("shower-core/src/test/resources/kernels/alphas.tsv"));
    }

    @Test
    void sharedTableAgrees() {
        check(TestFiles.shared("reference/shower/alphas.tsv"));
    }

    @Test
    void isCappedNearAndBelowTheLandauPole() {
        assertEquals(2, new StrongCoupling(DEFAULTS).at(0.9 * 0.9));
        assertEquals(2, new StrongCoupling(DEFAULTS).at(0.01));
    }

    /** Trial generation takes the value at a window's lower edge as its bound. */
    @Property(seed = States.SEED, tries = 100)
    void neverRisesWithTheScale(
            @ForAll @DoubleRange(min = 0.08, max = 0.15) @Scale(4) double atZ,
            @ForAll @IntRange(max = 2) int loops,
            @ForAll boolean cmw) {
        StrongCoupling coupling = new StrongCoupling(DEFAULTS.with(ShowerParameter.ALPHA_S, atZ)
                .with(ShowerParameter.ALPHA_S_LOOPS, loops)
                .with(ShowerParameter.CMW, cmw ? 1 : 0));
        for (double mu2 = 0.01; mu2 < 1e8; mu2 *= 1.02) {
            assertTrue(coupling.at(1.02 * mu2) <= coupling.at(mu2));
        }
    }

    @ParameterizedTest
    @CsvSource({"FF_EMISSION, 0.66", "II_EMISSION, 0.66", "RF_SPLITTING, 0.8", "IF_GLUON_FROM_QUARK, 0.5"})
    void branchingsTakeItAtTheirOwnScale(BranchingKind kind, double k) {
        double pT2 = (10 * 10 - 0.75 * 0.75) / k;
        assertEquals(0.1995712, new BranchingCoupling(DEFAULTS).at(kind, pT2), 1e-7); // the table at 10 GeV
    }

    /** The table has seven decimals. */
    private static void check(Path table) {
        ShowerSettings uncapped = DEFAULTS.with(ShowerParameter.ALPHA_S_MAX, 10);
        StrongCoupling cmw = new StrongCoupling(uncapped);
        StrongCoupling msBar = new StrongCoupling(uncapped.with(ShowerParameter.CMW, 0));
        List<TableRow> rows = TableRow.read(table);
        assertEquals(16, rows.size());
        for (TableRow row : rows) {
            assertEquals(row.number("msbar"), msBar.at(row.squared("mu")), 1e-7, row::toString);
            assertEquals(row.number("cmw"), cmw.at(row.squared("mu")), 1e-7, row::toString);
        }
    }
}
