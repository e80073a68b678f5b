package org.sextant.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.ServiceLoader;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.States;
import org.sextant.me.MatrixElementProvider;
import org.sextant.me.MatrixElements;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.BerendsGiele;
import org.sextant.me.internal.point.Point;
import org.sextant.me.internal.point.RandomPoints;

class QuarkPairProviderTest {
    private static final ModelParameters PARAMETERS = ModelParameters.defaults().with(ModelParameter.Z_MASS, 95);

    private final UniformRandomProvider random = States.random(0);
    private final MatrixElements example = ServiceLoader.load(MatrixElementProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .filter(provider -> provider.name().equals("quark-pair"))
            .findFirst()
            .orElseThrow()
            .create(PARAMETERS);

    @Test
    void itAgreesWithTheBuiltInMatrixElements() {
        MatrixElements builtIn = new BerendsGiele(PARAMETERS);
        for (int quark = 1; quark <= 5; quark++) {
            for (double energy : new double[] {20, 93, 500}) {
                for (Point point : List.of(
                        new Point(2, -11, 11, quark, -quark).chain(2, 3),
                        new Point(2, 11, -11, -quark, 21, quark).chain(4, 3, 2))) {
                    RandomPoints.draw(point, energy, random);

                    assertEquals(1, example.leadingColour(point) / builtIn.leadingColour(point), 1e-11);
                    assertEquals(builtIn.fullColourFactor(point), example.fullColourFactor(point), 1e-12);
                }
            }
        }
    }

    @Test
    void itDeclinesOtherPoints() {
        for (Point point : List.of(
                new Point(2, -11, 11, 1, -1, 21, 21).chain(2, 4, 5, 3),
                new Point(2, -11, 11, 5, -5)
                        .set(2, 4.8, 0, 0, 0)
                        .set(3, 4.8, 0, 0, 0)
                        .chain(2, 3),
                new Point(2, -11, 11, 1, -1).setHelicity(2, 1).chain(2, 3),
                new Point(2, 1, -1, -11, 11).chain(1, 0))) {
            assertEquals(Double.NaN, example.leadingColour(RandomPoints.draw(point, 91, random)));
        }
    }
}
