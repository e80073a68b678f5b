package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.cli.Summarised.refusal;
import static org.sextant.cli.Summarised.userFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;

/** Files with events of one process and multiplicity add, average or count once, as their cards and events show. */
class GroupingTest {
    private static final double ROUNDING = 1e-9;
    private static final double ONE_JET_PB = 4920.49;
    private static final String NO_CARDS = "(?s)<MG5ProcCard>.*</MGRunCard>";
    private static final SampleText BORN = SampleText.of("pp-w", 0).slice(0, 200);
    private static final SampleText ONE_JET = SampleText.of("pp-w", 1).slice(0, 300);

    @TempDir
    Path folder;

    private int files;

    @Test
    void slicesInAMassAdd() {
        Summarised both = run("shower", userFile("mass-windows/60-120.lhe"), userFile("mass-windows/120-up.lhe"));

        assertEquals(1507.349 + 16.30308, both.pb(), 1e-3);
        both.assertPrinted("120-up.lhe (the run cards have separate ranges of mmll)");
        assertEquals("", both.warnings());
    }

    @Test
    void slicesThatEachHoldAllMultiplicitiesMergeToTheSumOfTheirRuns() {
        Path low = userFile("mass-slices/mll-60-90.lhe.gz");
        Path high = userFile("mass-slices/mll-90-up.lhe.gz");
        Summarised both = run("merge", low, high, "--merging-scale", 20, "--passes", 5);

        // Apart, the first file has the same random numbers and the second has others.
        Summarised second = run("merge", high, "--merging-scale", 20, "--passes", 5);
        assertEquals(
                run("merge", low, "--merging-scale", 20, "--passes", 5).pb() + second.pb(),
                both.pb(),
                2 * second.errorPb());
        assertEquals("", both.warnings());
    }

    @Test
    void decayChannelsAdd() {
        Summarised both =
                run("shower", userFile("decay-channels/w-to-cs.lhe.gz"), userFile("decay-channels/w-to-ud.lhe.gz"));

        assertEquals(54820, both.pb(), ROUNDING);
        assertEquals("", both.warnings());
    }

    @Test
    void slicesWithNoCardsAddByTheirEventsRanges() {
        Summarised both = run(
                "shower",
                write(withJetPt(0, 20, 3000).inHeader(NO_CARDS, "")),
                write(withJetPt(20, 1e4, 1920).inHeader(NO_CARDS, "")));

        assertEquals(4920, both.pb(), ROUNDING);
        both.assertPrinted("the events have separate ranges of");
    }

    @Test
    void initialStatesWithNoCardsAddByTheirFlavours() {
        Predicate<String> hasGluon = Pattern.compile("\\s21 +-1 ").asPredicate();
        Summarised both = run(
                "shower",
                write(withTotal(only(hasGluon), 3000).inHeader(NO_CARDS, "")),
                write(withTotal(only(hasGluon.negate()), 1920).inHeader(NO_CARDS, "")));

        assertEquals(4920, both.pb(), ROUNDING);
        both.assertPrinted("the events have different flavours");
    }

    @Test
    void runsOfEachSliceAverageAndTheSlicesAdd() {
        SampleText soft = withCut(withJetPt(0, 20, 3000), "20 = ihtmax");
        SampleText hard = withCut(withJetPt(20, 1e4, 1920), "20 = ihtmin");
        Summarised merged = run(
                "merge",
                write(BORN),
                write(soft.slice(0, 40)),
                write(hard.slice(0, 30)),
                write(soft.slice(40, 100)),
                write(hard.slice(30, 90)));
        Summarised showered =
                run("shower", write(soft.slice(0, 40)), write(hard.slice(0, 30)), write(soft.slice(40, 100)));

        assertEquals(4920, showered.pb(), ROUNDING);
        merged.assertPrinted("Averaged:");
        merged.assertPrinted("separate ranges of ihtmin");
        assertEquals("", merged.warnings(), "together the slices hold every state");
        run("merge", write(BORN), write(hard)).assertWarned("ihtmin 20.0) bite");
    }

    @Test
    void termsOfOneSquaredAmplitudeAdd() {
        SampleText linear = withTotal(BORN.slice(0, 50), 30).inHeader("QED=2 QCD=0", "NP^2==1");
        SampleText quadratic = withTotal(BORN.slice(50, 100), 30).inHeader("QED=2 QCD=0", "NP^2==2");

        assertEquals(60, run("shower", write(linear), write(quadratic)).pb(), ROUNDING);
    }

    @Test
    void overlappingCutsAreRefusedUntilTheUserDecides() {
        Path all = write(ONE_JET.slice(0, 100));
        SampleText above = withCut(withJetPt(20, 1e4, 1920), "20 = xptj");
        Path hard = write(above.slice(above.events().size() - 50, above.events().size()));

        String message = refusal("shower", all, hard);
        assertTrue(
                message.contains("differ in xptj") && message.contains("--add") && message.contains("--average"),
                message);
        assertEquals(ONE_JET_PB + 1920, run("shower", all, hard, "--add").pb(), 1e-6);
        assertEquals(
                (2 * ONE_JET_PB + 1920) / 3,
                run("shower", all, hard, "--average").pb(),
                1e-6);
        assertTrue(refusal("shower", all, hard, "--add", "--average").contains("either"));
    }

    @Test
    void aWishSettlesOnlyWhatIsOpenUnlessNothingIs() {
        Path first = write(BORN.slice(0, 50));
        Path second = write(BORN.slice(50, 100));
        Path other = write(withTotal(BORN.slice(100, 150), 100));

        assertEquals(9272.9 + 100, run("shower", first, second, other, "--add").pb(), 1e-6);
        Summarised overruled = run("shower", first, second, "--add");
        assertEquals(2 * 9272.9, overruled.pb(), 1e-6);
        overruled.assertWarned("added as asked");
    }

    @Test
    void runsWithDifferentKtCutsAverageInAMerging() {
        Path tighter = write(withJetPt(15, 1e4, 3000).inHeader("10.0\\s+= ktdurham", "15 = ktdurham"));
        Summarised merged =
                run("merge", write(BORN), write(SampleText.of("pp-w", 1).slice(300, 400)), tighter);

        merged.assertPrinted("they differ only in cuts below the merging scale");
    }

    @Test
    void runsWithLikeCardsAverageThoughTheirIntegrationIsPoor() {
        Summarised both =
                run("shower", write(withTotal(BORN.slice(0, 50), 100)), write(withTotal(BORN.slice(50, 100), 110)));

        assertEquals(105, both.pb(), ROUNDING);
        both.assertWarned("their cross sections differ: 100 and 110 pb");
    }

    @Test
    void aProcessThatNamesAQuarkOverlapsOneWhoseJetsHoldIt() {
        SampleText all = SampleText.of("ee-jets", 0);
        Map<Boolean, List<String>> byB = all.slice(200, 500).events().stream()
                .collect(Collectors.partitioningBy(Pattern.compile("\\s-5 +1 ").asPredicate()));
        Path bottom = write(withTotal(new SampleText(all.header(), byB.get(true)), 9000));
        Summarised apart = run("shower", write(withTotal(new SampleText(all.header(), byB.get(false)), 33000)), bottom);

        assertEquals(42000, apart.pb(), 1e-6);
        assertEquals("", apart.warnings());
        run("shower", write(all.slice(0, 200)), bottom).assertWarned("which count twice");
    }

    @Test
    void slicesInTheBornsRecoilNeedNoBornInEach() {
        Summarised merged = run(
                "merge",
                write(withCut(BORN, "20 = ptllmax")),
                write(withCut(withJetPt(0, 20, 3000), "20 = ptllmax")),
                write(withCut(withJetPt(20, 1e4, 1920), "20 = ptllmin")));

        merged.assertPrinted("separate ranges of ptllmin");
        assertEquals("", merged.warnings());
    }

    @Test
    void theSameEventsCountOnce() throws IOException {
        Path born = userFile("same-events-twice/0j.lhe.gz");
        Path oneJet = userFile("same-events-twice/1j.lhe.gz");
        Summarised once = run("merge", born, oneJet);
        Summarised twice = run("merge", born, oneJet, Files.copy(oneJet, folder.resolve("copy.lhe.gz")));
        Summarised twoRuns = run("merge", born, oneJet, userFile("same-events-twice/1j-other-seed.lhe.gz"));

        assertEquals(once.pb(), twice.pb());
        assertEquals(once.errorPb(), twice.errorPb());
        twice.assertPrinted("copy.lhe.gz is left out");
        assertEquals(200, twoRuns.of(1, "eventsRead"));
        assertEquals(once.of(1, "crossSectionPb"), twoRuns.of(1, "crossSectionPb"), 2 * once.errorPb());
    }

    @Test
    void aPartOfAFileIsKnownInAnyOrderAndSpelling() {
        List<String> shuffled = new ArrayList<>(ONE_JET.slice(100, 200).events());
        Collections.shuffle(shuffled, new Random(1));
        SampleText part = new SampleText(ONE_JET.header(), shuffled).inEvents("(\\.\\d{8})\\d\\de", "$1e");

        assertEquals(300, run("shower", write(part), write(ONE_JET)).of(0, "eventsRead"));
        run("shower", write(ONE_JET.slice(0, 200)), write(ONE_JET.slice(100, 300)))
                .assertWarned("About 50% of the events");
    }

    @Test
    void reweightedEventsAreNoCopy() {
        assertEquals(
                9272.9 + 50,
                run("shower", write(BORN), write(withTotal(BORN, 50)), "--add").pb(),
                1e-6);
    }

    private Summarised run(Object... args) {
        return Summarised.run(folder, args);
    }

    private Path write(SampleText sample) {
        return sample.writeTo(folder.resolve(files++ + ".lhe"));
    }

    private static SampleText withCut(SampleText sample, String line) {
        return sample.inHeader("]]>\\s*</MGRunCard>", line + "\n$0");
    }

    /** The jet is the last particle of each event. */
    private static SampleText withJetPt(double from, double to, double pb) {
        return withTotal(
                only(event -> {
                    List<String> lines = event.lines().toList();
                    String[] jet = lines.get(lines.size() - 2).strip().split("\\s+", -1);
                    double pT = Math.hypot(Double.parseDouble(jet[6]), Double.parseDouble(jet[7]));
                    return pT >= from && pT < to;
                }),
                pb);
    }

    private static SampleText only(Predicate<String> wanted) {
        return new SampleText(
                ONE_JET.header(), ONE_JET.events().stream().filter(wanted).toList());
    }

    private static SampleText withTotal(SampleText sample, double pb) {
        return sample.withEventField(2, pb)
                .inHeader("(<init>\\n.*\\n).*", "$1" + pb + " " + pb / 1000 + " " + pb + " 1");
    }
}
