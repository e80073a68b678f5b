package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;

/** A W that joins two generations gives the matrix element of one generation, times a CKM element squared. */
class MixedGenerationsTest {
    private final BerendsGiele mixing = new BerendsGiele(ModelParameters.defaults()
            .with(ModelParameter.CKM_UD, 0.97)
            .with(ModelParameter.CKM_US, 0.22)
            .with(ModelParameter.CKM_CD, 0.21));

    @ParameterizedTest
    @CsvSource({
        "u s~ > e+ ve g, u d~ > e+ ve g, 0.22",
        "d c~ > w- g g, d u~ > w- g g, 0.21",
        "u u > e+ ve s u, u u > e+ ve d u, 0.22",
        "u d > e+ ve s d, u s > e+ ve d s, 0.22",
        "u s > e+ ve s s, u d > e+ ve d d, 0.22",
        "u d > e+ ve d d, u d > e+ ve d d, 0.97"
    })
    void theElementIsAnOverallFactor(String mixed, String unmixed, double element) {
        double expected = element * element * Points.engine().squared(Points.random(unmixed, States.random(0)), 0.1);

        assertEquals(1, mixing.squared(Points.random(mixed, States.random(0)), 0.1) / expected, 1e-10);
    }
}
