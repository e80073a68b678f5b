package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.testing.SampleText;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;

/** Rounded momenta, unequal beams and the events' own scales, from the file to the showered event. */
class MomentaTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withPdf("MSTW2008lo").withThreads(1).withSeed(1);
    private static final int PX = 6;
    private static final int PZ = 8;
    private static final int E = 9;
    private static final int MASS = 10;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"pp-w, 3", "pp-w, 5", "ee-jets, 3", "ee-jets, 5"})
    void roundedMomentaAreRepairedAndTheWorstRepairIsTold(String set, int digits) {
        double[] worstRounding = {0};
        SampleText rounded = inParticles(SampleText.of(set, 2).slice(0, 200), p -> {
            p[MASS] = Math.abs(p[0]) == 11 ? 0.000511 : p[MASS];
            for (int k = PX; k <= E; k++) {
                double value = new BigDecimal(p[k], new MathContext(digits)).doubleValue();
                worstRounding[0] = Math.max(worstRounding[0], Math.abs(value - p[k]));
                p[k] = value;
            }
        });
        RunPlan plan = Planner.plan(Mode.SHOWER, List.of(rounded.writeTo(folder.resolve("rounded.lhe"))), SETTINGS);

        List<Event> events = events(plan);

        assertEquals(200, events.size());
        for (Event event : events) {
            double[] balance = new double[4];
            for (Particle p : event.particles()) {
                double[] q = {p.px(), p.py(), p.pz(), p.e()};
                Arrays.setAll(balance, k -> balance[k] + p.status() * q[k]);
                assertTrue(p.mass() < 0.001, "rounding must not give a light particle a mass");
            }
            assertArrayEquals(new double[4], balance, 1e-7);
        }
        double repair = plan.files().get(0).survey().worstRepair.gev();
        assertTrue(repair > worstRounding[0] / 3 && repair < 6 * worstRounding[0], repair + " " + worstRounding[0]);
        assertTrue(plan.notes().choices().stream().anyMatch(line -> line.startsWith("Momentum repair:  at most")));
    }

    /** Beams of 2 E and E / 2 are those of E and E, seen from a frame in which E + pz is twice as large. */
    @ParameterizedTest
    @CsvSource({"pp-w", "ee-jets"})
    void unequalBeamsGiveTheBoostedEventsOfEqualOnes(String set) {
        List<Path> equal = new ArrayList<>();
        List<Path> unequal = new ArrayList<>();
        for (int jets = 0; jets <= 2; jets++) {
            SampleText sample = SampleText.of(set, jets).slice(0, 60);
            double energy = Double.parseDouble(
                    sample.header().split("<init>")[1].strip().split("\\s+")[2]);
            SampleText boosted = inParticles(sample, p -> {
                        double plus = 2 * (p[E] + p[PZ]);
                        double minus = (p[E] - p[PZ]) / 2;
                        p[E] = (plus + minus) / 2;
                        p[PZ] = (plus - minus) / 2;
                    })
                    .inHeader("(<init>\\s+\\S+ \\S+) \\S+ \\S+", "$1 " + 2 * energy + " " + energy / 2);
            equal.add(sample.writeTo(folder.resolve("equal" + jets)));
            unequal.add(boosted.writeTo(folder.resolve("unequal" + jets)));
        }

        List<Event> expected = events(Planner.plan(Mode.MERGE, equal, SETTINGS));
        List<Event> found = events(Planner.plan(Mode.MERGE, unequal, SETTINGS));

        assertTrue(expected.size() > 30);
        assertEquals(expected.size(), found.size());
        for (int n = 0; n < found.size(); n++) {
            assertEquals(1, found.get(n).weight() / expected.get(n).weight(), 1e-6);
            assertArrayEquals(plusComponents(expected.get(n), 2), plusComponents(found.get(n), 1), 1e-3);
        }
    }

    @Test
    void aPowhegEventWithNoEmissionBranchesOnlyBelowItsScale() {
        SampleText plain = SampleText.of("pp-w", 0).slice(0, 100).withEventField(3, 3);
        SampleText powheg = plain.inHeader("<header>", "<!--\nfile generated with POWHEG-BOX-V2\n-->\n<header>");

        assertTrue(hardestBranching(plain) > 30);
        assertEquals(2.5, hardestBranching(powheg), 0.5);
    }

    private double hardestBranching(SampleText sample) {
        double[] hardest2 = {0};
        forEachKept(
                Planner.plan(Mode.SHOWER, List.of(sample.writeTo(folder.resolve("born.lhe"))), SETTINGS),
                event ->
                        event.contribution().scales2.forEach((double pT2) -> hardest2[0] = Math.max(hardest2[0], pT2)));
        return Math.sqrt(hardest2[0]);
    }

    private static double[] plusComponents(Event event, double factor) {
        return event.particles().stream()
                .mapToDouble(p -> factor * (p.e() + p.pz()))
                .toArray();
    }

    /** Changes the thirteen numbers of each particle. */
    private static SampleText inParticles(SampleText sample, Consumer<double[]> change) {
        return sample.inEvents(event -> event.lines()
                .map(line -> {
                    String[] words = line.strip().split("\\s+");
                    if (words.length != 13) {
                        return line;
                    }
                    double[] p = Arrays.stream(words)
                            .mapToDouble(Double::parseDouble)
                            .toArray();
                    change.accept(p);
                    for (int k = PX; k <= MASS; k++) {
                        words[k] = Double.toString(p[k]);
                    }
                    return String.join(" ", words);
                })
                .collect(Collectors.joining("\n", "", "\n")));
    }

    private static List<Event> events(RunPlan plan) {
        List<Event> events = new ArrayList<>();
        forEachKept(plan, event -> events.add(event.toEvent()));
        return events;
    }

    private static void forEachKept(RunPlan plan, Consumer<ShoweredEvent> action) {
        Execution.run(plan, (done, total) -> {}, new EventSink<Boolean>() {
            @Override
            public Boolean newBatch() {
                return true;
            }

            @Override
            public void add(Boolean batch, ShoweredEvent event) {
                action.accept(event);
            }

            @Override
            public void commit(Boolean batch, CrossSection soFar) {}
        });
    }
}
