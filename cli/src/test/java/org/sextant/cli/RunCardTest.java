package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.cli.Summarised.userFile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** What MadGraph's run card says about a sample is taken into account, or named. */
class RunCardTest {
    private static final SampleText BORN = SampleText.of("pp-w", 0).slice(0, 60);
    private static final SampleText ONE_JET = SampleText.of("pp-w", 1).slice(0, 30);

    @TempDir
    Path folder;

    @Test
    void whereTheCutCoversTopsSoDoesTheMeasure() {
        Summarised merged = merge("top-in-kt-cut", ".lhe.gz", "--passes", 5);

        // The full samples give 535 pb at this scale with a cut that leaves the tops out.
        assertEquals(535, merged.pb(), 3 * merged.errorPb());
        assertEquals(0, merged.of(1, "eventsBelowCut"));
        assertEquals("", merged.warnings());
        merged.assertPrinted("d u s c b t g (pdgs_for_merging_cut");
    }

    @Test
    void inAnotherMeasureTheCutOnTopsIsALoss() {
        merge("cut-on-tops", ".lhe").assertPrinted("kT covers:");
        merge("top-in-kt-cut", ".lhe.gz", "--scale-definition", "pt", "--merging-scale", 90, "--passes", 3)
                .assertWarned("(ktdurham 60.0 on tops too) bite");
    }

    @Test
    void theMassiveBQuarksOfAFourFlavourSampleAreNotMeasured() {
        Summarised merged = Summarised.run(folder, "merge", userFile("zbb-4f/01j.lhe.gz"));

        assertEquals(0, merged.of(1, "eventsBelowCut"));
        assertEquals("", merged.warnings());
    }

    @Test
    void radiatingLeptonsAreMeasuredInTheKtOfHadronBeams() {
        Summarised merged = merge("lepton-isr-kt", ".lhe.gz");

        assertEquals(0, merged.of(1, "eventsBelowCut"));
        merged.assertPrinted("that of hadron beams");
    }

    @Test
    void aCutOnHtIsALoss() {
        merge("ht-cut", ".lhe").assertWarned("htjmin 70.0) bite above the merging scale");
    }

    @Test
    void aCutOnTheBornThatDiffersBetweenMultiplicitiesIsNamed() {
        String warning = merge("unlike-cards", ".lhe").warnings();

        assertTrue(warning.contains("0j.lhe has mmll 60.0") && warning.contains("1j.lhe has mmll 100.0"), warning);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "25 = ptl; has ptl 25.0",
                "2.5 = etal; has etal 2.5",
                "30 = misset; has misset 30.0",
                "80 = polbeam1; differ in polbeam1",
                "4 = maxjetflavor; differ in maxjetflavor",
                "100 = ptllmin; has ptllmin 100.0",
                "500 = dsqrt_shat; dsqrt_shat 500.0) bite",
                "3.5 = my_cut; no account: my_cut = 3.5",
                "cuts.f = custom_fcts; custom_fcts = cuts.f"
            })
    void aSettingThatSpoilsTheMergingIsNamed(String line, String warning) {
        withLine(line).assertWarned(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"60 = mmll", "30 = pta", "{6: 100} = pt_min_pdg", "5 = ptj", "2 = sde_strategy", "0 = my_cut"})
    void aSettingThatActsOnNothingIsNot(String line) {
        assertEquals("", withLine(line).warnings());
    }

    @Test
    void jetsWithBQuarksMeanFiveFlavoursWhateverTheCardSays() {
        assertEquals(
                merge("b-jets-four-flavours", ".lhe", "--passes", 20, "--jet-flavours", 5)
                        .pb(),
                merge("b-jets-four-flavours", ".lhe", "--passes", 20).pb());
        Summarised leptons = merge("lepton-maxjetflavor", ".lhe.gz");
        assertEquals(
                5,
                leptons.summary().getAsJsonObject("settings").get("jetFlavours").getAsInt());
        assertEquals("", leptons.warnings());
    }

    @Test
    void aTopMassThatDiffersBetweenTheFilesIsNamed() {
        Path oneJet = SampleText.read(TestFiles.quick("samples/pp-ttbar/1j.lhe.gz"))
                .inHeader("6 1.730000e\\+02", "6 172.5")
                .writeTo(folder.resolve("1j.lhe"));

        Summarised.run(folder, "merge", TestFiles.quick("samples/pp-ttbar/0j.lhe.gz"), oneJet, "--max-events", 10)
                .assertWarned("differ in the mass of t: 173 GeV");
    }

    @Test
    void partsAgreeInTheirMeasureAndTheirFlavoursOrAreNamed() throws IOException {
        SampleText tops =
                SampleText.read(userFile("top-in-kt-cut/0j.lhe.gz")).inHeader("60.0\\s+= ktdurham", "-1 = ktdurham");
        Path oneJet = part(userFile("top-in-kt-cut/1j.lhe.gz"), "p p > t t~", 60);
        Path sameList = part(tops.writeTo(folder.resolve("same.lhe")), "p p > t t~", 60);
        Path otherList = part(tops.inHeader("5, 6", "5").writeTo(folder.resolve("other.lhe")), "p p > t t~", 60);

        assertEquals(0, Call.of("combine", sameList, oneJet).exitCode());
        assertTrue(Summarised.refusal("combine", otherList, oneJet).contains("ktMeasure"));
        assertEquals("", combined("lepton-maxjetflavor", ".lhe.gz", "e+ e- > j j", 3));
        assertTrue(combined("unlike-cards", ".lhe", "p p > e+ e-", 10).contains("{0=[mmll 60.0], 1=[mmll 100.0]}"));
    }

    /** What combining two parts prints on standard error. */
    private String combined(String name, String ending, String process, double scale) throws IOException {
        return Call.of(
                        "combine",
                        part(userFile(name + "/0j" + ending), process, scale),
                        part(userFile(name + "/1j" + ending), process, scale))
                .err();
    }

    private Path part(Path events, String process, double scale) throws IOException {
        Summarised.run(
                folder,
                "merge",
                events,
                "--part",
                "--process",
                process,
                "--max-jets",
                1,
                "--merging-scale",
                scale,
                "--max-events",
                30);
        return Files.move(folder.resolve("summary.json"), folder.resolve(events.hashCode() + ".json"));
    }

    private Summarised withLine(String line) {
        return Summarised.run(
                folder,
                "merge",
                BORN.writeTo(folder.resolve("0j.lhe")),
                ONE_JET.inHeader("]]>\\s*</MGRunCard>", line + "\n$0").writeTo(folder.resolve("1j.lhe")));
    }

    private Summarised merge(String name, String ending, Object... options) {
        Stream<Object> files = Stream.of("merge", userFile(name + "/0j" + ending), userFile(name + "/1j" + ending));
        return Summarised.run(folder, Stream.concat(files, Stream.of(options)).toArray());
    }
}
