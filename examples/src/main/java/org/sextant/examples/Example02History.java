package org.sextant.examples;

import java.util.Locale;
import org.sextant.event.EventEngine;
import org.sextant.event.EventHistory;
import org.sextant.event.EventSettings;
import org.sextant.event.PartonEvent;
import org.sextant.merging.RunSettings;

/** Builds an event from arrays, and asks how the shower would have made it. */
public final class Example02History {
    private Example02History() {}

    /** u g > e+ ve d at 13 TeV. */
    static PartonEvent wPlusJet() {
        int[] ids = {2, 21, -11, 12, 1};
        int[] statuses = {-1, -1, 1, 1, 1};
        int[] mothers = {0, 0, 1, 1, 1};
        int[][] colours = {{502, 0}, {501, 502}, {0, 0}, {0, 0}, {501, 0}};
        double[][] momenta = { // px, py, pz, energy, mass
            {0, 0, 1061.5257246, 1061.5257246, 0},
            {0, 0, -16.477104109, 16.477104109, 0},
            {43.755759649, 29.996531137, 242.68599504, 248.41668739, 0},
            {6.5638242147, 22.868937051, 716.50193027, 716.89684624, 0},
            {-50.319583864, -52.865468187, 85.860695141, 112.68929504, 0}
        };
        double scale = 80.419;
        double alphaS = 0.1327867;
        return PartonEvent.of(ids, statuses, mothers, colours, momenta, scale, alphaS);
    }

    public static void main(String[] args) {
        RunSettings run = RunSettings.defaults().withProcess("p p > e+ ve");
        EventEngine engine = EventEngine.of(EventSettings.of(run, 2212, 2212, 6500, 6500));

        EventHistory history = engine.history(wPlusJet());

        System.out.println(
                "Born: " + history.born().id(0) + " " + history.born().id(1));
        for (EventHistory.Step step : history.steps()) {
            System.out.printf(Locale.ROOT, "%s at pT = %.3f GeV%n", step.kind(), step.pt());
        }
        System.out.printf(
                Locale.ROOT, "coupling factor %.4f, PDF factor %.4f%n", history.couplingFactor(), history.pdfFactor());
    }
}
