package org.sextant.cli.internal.cmnd;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;

/** In these tests' texts, a semicolon stands for the end of a line. */
class PythiaSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Merging:TMS = 25",
                "merging:tms=25.",
                "\tMerging:TMS\t25 GeV",
                "Merging::TMS FORCE= 2.5E1! the scale",
                "Merging: TMS = +0.25D2 # = 30",
                "Merging:TMS = \"25\"",
                "Merging:TMS = 30;Merging:TMS = 25;! Merging:TMS = 35;#Merging:TMS = 40",
                "/* one line */;Merging:TMS = 25;/*;Merging:TMS = 30;*/",
                "Weights:list = {;Merging:TMS = 30;};Merging:TMS = 25",
                "Main:subrun = 1;Merging:TMS = 25;Main:subrun = 2;Merging:TMS = 25.0"
            })
    void everySpellingOfALineGivesItsValue(String text) throws IOException {
        assertEquals(25, read(text).settings().mergingScale().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "Merging:doUMEPSTree = on, true, PT",
        "Main:subrun = 1;Merging:doUMEPSSubt = off;Main:subrun = 2;Merging:doUMEPSSubt = on, true, PT",
        "Merging:doUNLOPSLoop = on;Merging:doKTMerging = on, true, KT",
        "Merging:doNL3Tree = on, false, PT",
        "Merging:doUMEPSTree = off;Merging:doKTMerging = on, false, KT"
    })
    void pythiasUnitarisedSchemesSwitchOnOurs(String text, boolean unitary, ScaleDefinition measure)
            throws IOException {
        RunSettings settings = read(text).settings();

        assertEquals(unitary, settings.isUnitary());
        assertEquals(measure, settings.scaleDefinition().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void encodingsAndUnseenCharactersChangeNothing(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "\u00a0Merging:TMS\u00a0= 25 ! \u00b5\r\nMerging:nJetMax = 3\r";
        Path file = Files.write(folder.resolve("run.cmnd"), text.getBytes(Charset.forName(encoding)));

        RunSettings settings = PythiaSettings.read(List.of(file), true).settings();

        assertEquals(25, settings.mergingScale().orElseThrow());
        assertEquals(3, settings.maxJets().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{ p p > W+ }                        | p p > w+",
                "pp>e+ve                             | p p > e+ ve",
                "e+e->jj                             | e+ e- > j j",
                "pp>tt~                              | p p > t t~",
                "pp>ta+ta-  ! taus                   | p p > ta+ ta-",
                "pp>{e+,-11}{ve,12}                  | p p > -11 12",
                "{ p pbar > tau- nu_taubar }         | p p~ > ta- vt~",
                "{ e+ e- > Z0 > q qbar }             | e+ e- > j j",
                "{ p p > Z0 > mu+ mu- }              | p p > z, z > mu+ mu-",
                "{ p p >;(t > b (W+ > j j)) tbar }   | p p > t t~, (t > b w+, w+ > j j)",
                "{ p p > h0 j j };Vincia:MergeVBF=on | p p > h j j QCD=0",
                "pp>LEPTONS,NEUTRINOS                | p p > leptons neutrinos",
                "guess                               |"
            })
    void aProcessIsRewrittenInMadGraphsSyntax(String theirs, String ours) throws IOException {
        assertEquals(
                Optional.ofNullable(ours),
                read("Merging:Process = " + theirs).settings().process());
    }

    @Test
    void theSwitchesChooseTheMeasure() throws IOException {
        RunSettings kt =
                read("Merging:doMerging = on;Merging:doKTMerging = yes").settings();

        assertEquals(ScaleDefinition.KT, kt.scaleDefinition().orElseThrow());
        assertEquals(1, kt.dParameter().orElseThrow());
        assertTrue(read("Merging:doMGMerging = on").settings().dParameter().isEmpty());
        assertEquals(
                ScaleDefinition.PT,
                read("Merging:doMerging = on").settings().scaleDefinition().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({
        "alphaSvalue, 0.12, ALPHA_S",
        "alphaSorder, 1, ALPHA_S_LOOPS",
        "useCMW, 0, CMW",
        "alphaSmax, 1.5, ALPHA_S_MAX",
        "alphaSmuFreeze, 0.5, ALPHA_S_FREEZE",
        "nGluonToQuark, 4, FLAVOURS",
        "renormMultFacEmitF, 2, K_FINAL_EMISSION",
        "renormMultFacEmitI, 2, K_INITIAL_EMISSION",
        "renormMultFacSplitF, 2, K_SPLITTING",
        "renormMultFacSplitI, 2, K_CONVERSION",
        "renormMultFacConvI, 2, K_CONVERSION",
        "cutoffScaleFF, 2, CUTOFF_FF",
        "cutoffScaleIF, 2, CUTOFF_IF",
        "cutoffScaleII, 2, CUTOFF_II",
        "sectorDamp, 0.5, SECTOR_DAMPING",
        "octetPartitioning, 1, OCTET_PARTITIONING"
    })
    void aVinciaKeySetsItsParameterAndNoOther(String key, String value, ShowerParameter parameter) throws IOException {
        RunSettings settings = read("Vincia:" + key + " = " + value).settings();

        for (ShowerParameter each : ShowerParameter.values()) {
            assertEquals(
                    each == parameter ? Double.parseDouble(value) : each.defaultValue(),
                    settings.shower().get(each));
        }
    }

    @Test
    void theSeedCountsUnlessItIsSwitchedOff() throws IOException {
        assertEquals(7, read("Random:seed = 7").settings().seed());
        assertEquals(1, read("Random:seed = 7;Random:setSeed = off").settings().seed());
        assertEquals(1, read("Random:seed = -1").settings().seed());
        PythiaSettings fresh = read("Random:seed = 0");
        assertTrue(fresh.warnings().get(0).endsWith("--seed " + fresh.settings().seed() + "."));
    }

    @Test
    void subrunsGiveTheirFilesInOrderAndTheLargestNumberOfEvents() throws IOException {
        Path beside = Files.createFile(folder.resolve("one jet.lhe"));
        Files.writeString(folder.resolve("common.cmnd"), "Main:numberOfEvents = 10\nMain:numberOfSubruns = 2\n");

        PythiaSettings read = read("include = common.cmnd;Main:subrun = 2;Beams:LHEF = 'one jet.lhe'"
                + ";Main:numberOfEvents = 1e3;Main:subrun = 3;Beams:LHEF = c.lhe"
                + ";Main:subrun = 1;Beams:LHEF = old.lhe;Beams:LHEF = A#0.lhe no jets");

        assertEquals(List.of(Path.of("A#0.lhe"), beside), read.eventFiles());
        assertEquals(1000, read.settings().maxEvents());
        assertEquals(2, read.warnings().size());
        assertEquals(Long.MAX_VALUE, read("Main:numberOfEvents = 0").settings().maxEvents());
    }

    @Test
    void otherKeysAreListedAndOnlyMisspeltOnesGetASuggestion() throws IOException {
        List<String> warnings = read("Merging:nJetsMax = 2;Vincia:TMS = 5;TimeShower:alphaSvalue = 0.1"
                        + ";Merging:pTiMS = 5;24:onMode = off;Merging:TMS = 9")
                .warnings();

        assertEquals(3, warnings.size());
        assertTrue(warnings.get(0).endsWith(":1: Merging:nJetsMax is ignored. Did you mean Merging:nJetMax?"));
        assertTrue(warnings.get(1).endsWith("Did you mean Merging:TMS?"));
        assertTrue(warnings.get(2)
                .endsWith(" Merging:nJetsMax Vincia:TMS TimeShower:alphaSvalue Merging:pTiMS 24:onMode"));
    }

    @Test
    void aRunThatDoesNotMergeIgnoresTheKeysOfMerging() throws IOException {
        Path file = write("Merging:nJetMax = 0;Vincia:sectorShower = off;Vincia:helicityShower = on");

        PythiaSettings read = PythiaSettings.read(List.of(file), false);

        assertFalse(read.settings().maxJets().isPresent());
        assertTrue(
                read.settings().shower().isGlobal() && read.settings().shower().usesHelicities());
        assertEquals(List.of("These settings are ignored:\n  Merging:nJetMax"), read.warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Merging:TMS = 12,5                  | 1 | point for decimals",
                "Main:numberOfEvents = 10 000        | 1 | no other separator",
                "!;Merging:TMS =  ! later            | 2 | has no value",
                "Merging:TMS = NaN                   | 1 | Give a number",
                "Merging:TMS = -5                    | 1 | positive number",
                "Merging:nJetMax = 1.5               | 1 | whole number",
                "Merging:nJetMax = 4294967298        | 1 | smaller number",
                "Merging:doMerging = onn             | 1 | on or off",
                "Vincia:alphaSvalue = 1.18           | 1 | from 0.01 to 0.3",
                "Merging:doUserMerging = on          | 1 | does not have",
                "Merging:doUMEPSTree = on;Merging:doNL3Tree = on | 2 | one scheme only",
                "Merging:Process = { p p > X }       | 1 | no particle is known",
                "Merging:Process = pp>(W+>e+ve       | 1 | brackets",
                "Merging:Process = pp>(W+>W+a)       | 1 | decays into itself",
                "Merging:Process = { p p > W+        | 1 | never closed",
                "/*;Merging:TMS = 5                  | 1 | never closed",
                "include = run.cmnd                  | 1 | includes itself",
                "include = absent.cmnd               | 1 | found no file",
                "Beams:LHEF =                        | 1 | Name a file",
                "Merging:TMS=5;Main:subrun=1;Main:subrun=2;Merging:TMS=6 | 4 | earlier subrun"
            })
    void aFaultNamesItsLine(String text, int line, String part) throws IOException {
        Path file = write(text);

        String message = assertThrows(InputException.class, () -> PythiaSettings.read(List.of(file), true))
                .getMessage();

        assertTrue(message.startsWith(file + ":" + line + ": ") && message.contains(part), message);
    }

    private PythiaSettings read(String text) throws IOException {
        return PythiaSettings.read(List.of(write(text)), true);
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("run.cmnd"), text.replace(';', '\n'));
    }
}
