package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.sums.Ledger;

class UnitaryTest {
    private static final List<Path> W = IntStream.rangeClosed(0, 2)
            .mapToObj(jets -> SampleText.path("pp-w", jets))
            .toList();
    private static final List<Path> AT_NLO = Stream.concat(
                    Stream.of(0, 1)
                            .map(jets -> TestFiles.inRepository("examples/samples/pp-w-nlo/" + jets + "j-nlo.lhe.gz")),
                    W.stream())
            .toList();
    private static final RunSettings PLAIN = RunSettings.defaults()
            .withPdf("MSTW2008lo")
            .withSeed(1)
            .withMergingScale(20)
            .withMaxEvents(300);
    private static final RunSettings UNITARY = PLAIN.withUnitary(true);

    /** A contribution: its input event, the jets that it was showered from, its branchings and its weights. */
    private record Out(long number, int jets, List<Double> scales2, List<Double> weights) {
        Out withOnly(int slot) {
            return new Out(number, jets, scales2, List.of(weights.get(slot)));
        }

        double weight() {
            return weights.get(0);
        }
    }

    private static List<Out> contributions(List<Path> files, RunSettings settings) {
        List<Out> all = new ArrayList<>();
        Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, total) -> {}, new EventSink<List<Out>>() {
            @Override
            public List<Out> newBatch() {
                return new ArrayList<>();
            }

            @Override
            public void add(List<Out> batch, ShoweredEvent event) {
                batch.add(new Out(
                        event.number,
                        event.jets,
                        List.copyOf(event.contribution().scales2),
                        Arrays.stream(event.weights).boxed().toList()));
            }

            @Override
            public void commit(List<Out> batch, CrossSection soFar) {
                all.addAll(batch);
            }
        });
        return all;
    }

    private static Summary run(List<Path> files, RunSettings settings) {
        return Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, total) -> {});
    }

    @ParameterizedTest
    @CsvSource({"pp-w, KT, 20, false", "pp-w, PT, 20, false", "pp-w, KT, 15, true", "ee-jets, KT, 6, false"})
    void theTotalIsTheBorns(String set, ScaleDefinition measure, double scale, boolean pairs) {
        List<Path> files = IntStream.rangeClosed(0, 2)
                .mapToObj(jets -> SampleText.path(set, jets))
                .toList();
        RunSettings settings = UNITARY.withScaleDefinition(measure)
                .withMergingScale(scale)
                .withShower(ShowerSettings.defaults().withUnordered(pairs));

        Summary merged = run(files, settings);

        double born = merged.facts().files().get(0).crossSectionPb();
        assertEquals(born, merged.crossSectionPb(), 1e-12 * born);
        assertTrue(merged.subtractions().orElseThrow().negativeShare() > 0.1);
    }

    @Test
    void eventsWithNoClusteringAddToIt(@TempDir Path folder) {
        // u d~ > W+ g g becomes c c~ > W+ u~ d, in which no two partons can be clustered.
        SampleText twoJets = SampleText.of("pp-w", 2);
        String event = twoJets.events().stream()
                .filter(text -> text.lines()
                                        .filter(line -> line.matches("\\s*21\\s+1\\s.*"))
                                        .count()
                                == 2
                        && text.lines().count() == 10)
                .findFirst()
                .orElseThrow();
        List<String> lines = new ArrayList<>(event.lines().toList());
        int[][] partons = {{2, 4, 501, 0}, {3, -4, 0, 502}, {7, 1, 501, 0}, {8, -2, 0, 502}};
        for (int[] parton : partons) {
            String[] fields = lines.get(parton[0]).strip().split("\\s+");
            fields[0] = "" + parton[1];
            fields[4] = "" + parton[2];
            fields[5] = "" + parton[3];
            lines.set(parton[0], String.join(" ", fields));
        }
        Path changed = twoJets.slice(0, 200)
                .plus(new SampleText("", List.of(String.join("\n", lines) + "\n")))
                .writeTo(folder.resolve("2j.lhe"));

        List<Out> out = contributions(List.of(W.get(0), W.get(1), changed), UNITARY.withMergingScale(10));

        List<Out> ofThatEvent = out.stream().filter(c -> c.number == 801).toList();
        assertEquals(1, ofThatEvent.size());
        double born = out.stream()
                .filter(c -> c.number <= 300)
                .mapToDouble(Out::weight)
                .sum();
        assertTrue(ofThatEvent.get(0).weight() > 0);
        assertEquals(
                born + ofThatEvent.get(0).weight(),
                out.stream().mapToDouble(Out::weight).sum(),
                1e-8);
    }

    @Test
    void anEventIsFollowedByItsSubtractionFromFewerJets() {
        List<Out> out = contributions(W, UNITARY);

        int subtractions = 0;
        for (int i = 0; i < out.size(); i++) {
            if (out.get(i).jets > 0 && out.get(i).weight() > 0) {
                Out next = out.get(i + 1);
                assertEquals(out.get(i).number, next.number);
                assertEquals(-out.get(i).weight(), next.weight());
                assertTrue(next.jets < out.get(i).jets);
                subtractions++;
            }
        }
        assertTrue(subtractions > 100);
        assertEquals(subtractions, out.stream().filter(c -> c.weight() < 0).count());
    }

    @Test
    void inPtNoBornRadiatesAboveTheMergingScale() {
        List<Out> borns = contributions(W, UNITARY.withScaleDefinition(ScaleDefinition.PT)).stream()
                .filter(c -> c.jets == 0 && !c.scales2.isEmpty())
                .toList();

        double hardest2 =
                borns.stream().mapToDouble(c -> c.scales2.get(0)).max().orElseThrow();
        assertTrue(hardest2 > 19 * 19 && hardest2 <= 20 * 20, "" + hardest2);
    }

    /** The same random numbers serve every merging scale, so the events are equal, and not only their sums. */
    @ParameterizedTest
    @CsvSource({"false, true", "true, false", "true, true"})
    void eachMergingScalesWeightGivesTheEventsOfItsOwnRun(boolean nlo, boolean unitary) {
        List<Path> files = nlo ? AT_NLO : W;
        RunSettings settings = PLAIN.withUnitary(unitary);
        List<Double> scales = List.of(20.0, 12.0, 35.0);

        List<Out> varied = contributions(files, settings.withMergingScaleVariations(scales.subList(1, 3)));

        for (int n = 0; n < scales.size(); n++) {
            int slot = n;
            List<Out> ofScale = varied.stream()
                    .map(c -> c.withOnly(slot))
                    .filter(c -> c.weight() != 0)
                    .toList();
            assertEquals(
                    Set.copyOf(contributions(files, settings.withMergingScale(scales.get(n)))), Set.copyOf(ofScale));
        }
    }

    @Test
    void aSkippedStepLeavesNoWeightOfItsCorrection() {
        RunSettings corrected = UNITARY.withAutomaticCorrections()
                .withMaxJets(1)
                .withMergingScale(10)
                .withMaxEvents(1000);

        Summary merged = run(W.subList(0, 2), corrected);

        assertTrue(merged.corrections().orElseThrow().negativeShare() < 0.01, "a subtraction is no correction");
        assertEquals(1, merged.crossSectionPb() / merged.facts().files().get(0).crossSectionPb(), 0.002);
    }

    @Test
    void aCutThatBitesIsSeenThoughNothingIsVetoed(@TempDir Path folder) {
        Path tight = SampleText.of("pp-w", 1)
                .inHeader("\\S+\\s+= ptj\\s", "60 = ptj ")
                .writeTo(folder.resolve("1j.lhe"));

        assertEquals(1, run(List.of(W.get(0), tight), UNITARY).bitingCuts().size());
        assertEquals(0, run(W, UNITARY).bitingCuts().size());
    }

    @Test
    void withNloSamplesTheTotalIsTheNloOne() {
        Summary merged = run(AT_NLO, UNITARY);

        double atNlo = merged.facts().files().get(0).crossSectionPb();
        assertEquals(atNlo, merged.crossSectionPb(), 1e-12 * atNlo);
    }

    @Test
    void aHistogramSquaresTheSumOfAnEventsContributions() {
        Ledger ledger = new Ledger();
        Bins bins = new Bins(ledger, "x", Axis.linear(2, 0, 2));

        ledger.startEvent(true);
        bins.fill(0.5, 3);
        bins.fill(0.6, -2);
        bins.fill(1.5, 5);
        ledger.startEvent(true);
        bins.fill(0.5, 7);
        bins.fill(0.5, -7);
        ledger.startEvent(false);
        bins.fill(1.5, 2);

        assertEquals(1, bins.squares(1));
        assertEquals(29, bins.squares(2));
    }
}
