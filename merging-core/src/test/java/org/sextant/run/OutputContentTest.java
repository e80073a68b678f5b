package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.run.WrittenEvent.Entry;
import org.w3c.dom.Document;

/** What the programs after Sextant look for in its output, with values taken from the text of the inputs. */
class OutputContentTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withSeed(1).withThreads(1);
    private static final Path TOPS = TestFiles.inRepository("validation/quick/samples/pp-ttbar-decayed/0j.lhe.gz");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"out.lhe", "out.hepmc", "out.hepmc2"})
    void aMergedHiggsBosonIsTheParentAndTheSumOfItsPolarisedTaus(String name) throws IOException {
        Run run = Run.merge(inputs("higgs-to-taus-0j.lhe.gz", "higgs-to-taus-1j.lhe.gz"), SETTINGS);

        Collection<WrittenEvent> events = write(run, name);

        assertTrue(events.size() > 10);
        for (WrittenEvent event : events) {
            List<Entry> taus = finals(event, 15);
            Entry higgs = taus.get(0).parents.get(0);
            assertEquals(25, higgs.id);
            assertEquals(taus, higgs.children);
            assertArrayEquals(higgs.p, CarriedThroughTest.sum(taus), 1e-9);
            assertEquals(125, higgs.mass, 1e-5);
            assertTrue(name.endsWith("2") || (Math.abs(taus.get(0).spin) == 1 && taus.get(0).spin == taus.get(1).spin));
        }
    }

    /** Of the events that share a number, the last is read: the subtraction, whose jet is clustered away. */
    @Test
    void aSubtractionKeepsItsResonanceAndListsTheHardProcessOfItsInput() throws IOException {
        Run run = Run.merge(inputs("higgs-to-taus-0j.lhe.gz", "higgs-to-taus-1j.lhe.gz"), SETTINGS.withUnitary(true));

        int clustered = 0;
        for (WrittenEvent event : write(run, "out.hepmc")) {
            List<Entry> taus = finals(event, 15);
            List<Entry> incoming = event.withStatus(21);
            assertArrayEquals(taus.get(0).parents.get(0).p, CarriedThroughTest.sum(taus), 1e-9);
            assertEquals(1, taus.get(0).spin * taus.get(1).spin);
            assertArrayEquals(CarriedThroughTest.sum(incoming), CarriedThroughTest.sum(incoming.get(0).children), 1e-6);
            clustered += event.withStatus(23).stream().anyMatch(jet -> jet.children.isEmpty()) ? 1 : 0;
        }
        assertTrue(clustered > 0);
    }

    @Test
    void aLongLivedParticleKeepsItsCardAndItsLifetime() throws IOException {
        for (Path input : inputs("long-lived-decayed.lhe.gz", "long-lived-undecayed.lhe.gz")) {
            WrittenEvent first = write(Run.shower(List.of(input), SETTINGS), "out.lhe")
                    .iterator()
                    .next();

            assertEquals(
                    List.of(12.139, 20.931),
                    first.entries.values().stream()
                            .filter(entry -> entry.id == 9_000_006)
                            .map(entry -> entry.lifetime)
                            .toList());
            assertEquals(20, header().parameterCard().masses().get(9_000_006));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.hepmc", "out.hepmc2"})
    void itsProductsStartWhereItsFlightEnds(String name) throws IOException {
        WrittenEvent first = write(Run.shower(inputs("long-lived-decayed.lhe.gz"), SETTINGS), name)
                .iterator()
                .next();

        Entry muon = finals(first, 13).get(0);
        Entry scalar = muon.parents.get(0);
        assertEquals(9_000_006, scalar.id);
        for (int k = 0; k < 4; k++) {
            assertEquals(12.139 * scalar.p[k] / 20, muon.start[k], 1e-6);
        }
    }

    /** With no branching in the decays, a quark of the hard process must be where its final copy is. */
    @Test
    void theQuarksOfADecayAreListedWithStatus23AndFollowTheirResonance() throws IOException {
        ShowerSettings onlyInitial = ShowerSettings.defaults().with(ShowerParameter.CUTOFF_FF, 1e4);

        Collection<WrittenEvent> events =
                write(Run.shower(List.of(TOPS), SETTINGS.withMaxEvents(20).withShower(onlyInitial)), "out.hepmc");

        int fromW = 0;
        for (WrittenEvent event : events) {
            List<Entry> hard = event.withStatus(23);
            assertEquals(2, hard.stream().filter(b -> Math.abs(b.id) == 5).count());
            for (Entry quark : hard) {
                assertArrayEquals(quark.children.get(0).p, quark.p, 1e-5 * quark.p[3]);
                fromW += Math.abs(quark.parents.get(0).id) == 24 ? 1 : 0;
            }
        }
        assertEquals(40, fromW);
    }

    @Test
    void theNameHepMc2AsksForThatFormat() throws IOException {
        write(Run.shower(inputs("z-one-event.lhe"), SETTINGS), "out.HepMC2");

        List<String> lines = Files.readAllLines(folder.resolve("out.HepMC2"));
        assertEquals("HepMC::IO_GenEvent-START_EVENT_LISTING", lines.get(1));
        assertEquals("HepMC::IO_GenEvent-END_EVENT_LISTING", lines.get(lines.size() - 1));
    }

    @Test
    void theSettingsAskForHepMc2UnderAnyNameThatNamesNoOtherFormat() throws IOException {
        Run run = Run.shower(inputs("z-one-event.lhe"), SETTINGS.withHepMc2(true));

        run.writeEvents(folder.resolve("out.hepmc"));

        assertTrue(Files.readString(folder.resolve("out.hepmc")).contains("IO_GenEvent-START"));
        assertThrows(InputException.class, () -> run.writeEvents(folder.resolve("out.lhe")));
        assertThrows(InputException.class, () -> run.writeEvents(folder.resolve("out.hepmc3")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.lhe", "out.hepmc", "out.hepmc2"})
    void eachEventKeepsItsProcessNumber(String name) throws IOException {
        Collection<WrittenEvent> events = write(Run.shower(inputs("two-processes.lhe"), SETTINGS), name);

        assertEquals(
                List.of(202, 101, 202, 101),
                events.stream().map(event -> event.processId).toList());
    }

    @Test
    void theInitBlockSharesTheCrossSectionAmongTheProcesses() {
        RunResult result = Run.shower(inputs("two-processes.lhe"), SETTINGS).writeEvents(folder.resolve("out.lhe"));

        List<ProcessLine> lines = header().processes();
        assertEquals(List.of(101, 202), lines.stream().map(ProcessLine::id).toList());
        for (ProcessLine line : lines) {
            assertEquals(result.crossSectionPb() / 2, line.crossSection(), 1e-9);
            assertEquals(result.crossSectionErrorPb() / Math.sqrt(2), line.error(), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.hepmc", "out.hepmc2"})
    void theHardPartonsAndTheirDensitiesAreStated(String name) throws IOException {
        double x1 = 9.9349045563e-01 / 6500;
        double x2 = 2.2053113312e+03 / 6500;
        double xf1 = PdfSets.embedded().xf(-2, x1, 91.188 * 91.188);
        double xf2 = PdfSets.embedded().xf(2, x2, 91.188 * 91.188);

        WrittenEvent event = write(Run.shower(inputs("z-one-event.lhe"), SETTINGS.withPdf("MSTW2008lo")), name)
                .iterator()
                .next();

        assertArrayEquals(new double[] {-2, 2, x1, x2, 91.188, xf1, xf2, 21_000, 21_000}, event.pdf, 1e-13);
    }

    @Test
    void stoppedEventsNameTheSamplesSetAndGoOnWithTheSetOfTheMerging() {
        Run merging = Run.merge(inputs("z-0j.lhe", "z-1j.lhe"), SETTINGS.withStopAtMergingScale(true));
        merging.writeEvents(folder.resolve("out.lhe"));

        Run next = Run.shower(List.of(folder.resolve("out.lhe")), SETTINGS);

        assertEquals(List.of(247_000, 247_000), List.of(header().pdfSetA(), header().pdfSetB()));
        assertFalse(next.warnings().toString().contains("PDF"), next.warnings().toString());
        assertEquals(pdfOf(merging), pdfOf(next));
    }

    @Test
    void aChosenSetIsNamedByItsOwnId() {
        Run.shower(inputs("z-0j.lhe"), SETTINGS.withPdf("MSTW2008lo")).writeEvents(folder.resolve("out.lhe"));
        assertEquals(21_000, header().pdfSetB());

        String set = TestFiles.shared("pdfsets/NNPDF23_lo_as_0130_qed").toString();
        Run.shower(inputs("odd-decays.lhe"), SETTINGS.withPdf(set)).writeEvents(folder.resolve("out.lhe"));
        assertEquals(247_000, header().pdfSetB());
    }

    @Test
    void whateverACardHoldsStaysText() throws Exception {
        String remark = "# a<b & c ]]> </slha> </MGRunCard> </header> <init> <event> <![CDATA[ <!-- é\n";
        String process = "generate p p > e+ e- QED<=2\n";
        String cards = "<slha>\n" + remark + "# \u0001\n</slha>\n<MG5ProcCard>\n" + process + remark
                + "</MG5ProcCard>\n" + remark + "</header>";
        String text = Files.readString(inputs("z-one-event.lhe").get(0)).replace("</header>", cards);
        Path input = Files.writeString(folder.resolve("in.lhe"), text);

        Collection<WrittenEvent> events = write(Run.shower(List.of(input), SETTINGS), "out.lhe");

        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out.lhe").toFile());
        String written = Files.readString(folder.resolve("out.lhe"));
        assertEquals(1, events.size());
        assertEquals(
                "\n" + remark + "#  \n",
                xml.getElementsByTagName("slha").item(0).getTextContent());
        assertEquals(
                (process + remark).strip(),
                xml.getElementsByTagName("MG5ProcCard").item(0).getTextContent().strip());
        assertTrue(xml.getElementsByTagName("card").item(0).getTextContent().contains(remark));
        assertTrue(written.contains("\n" + process), "MadGraph reads its cards with no XML parser");
        for (String tag : List.of("</slha>", "</MGRunCard>", "</header>", "<init>")) {
            assertEquals(written.indexOf(tag), written.lastIndexOf(tag), tag);
        }
        assertFalse(written.contains("<event>"));
    }

    @Test
    void theCardsOfEachMultiplicityAreKept() throws IOException {
        Run.merge(inputs("higgs-to-taus-0j.lhe.gz", "higgs-to-taus-1j.lhe.gz"), SETTINGS)
                .writeEvents(folder.resolve("out.lhe"));

        List<String> processes = new ArrayList<>(Files.readAllLines(folder.resolve("out.lhe")));
        processes.removeIf(line -> !line.startsWith("generate"));
        assertEquals(2, processes.stream().distinct().count(), processes.toString());
    }

    private static List<Path> inputs(String... names) {
        return Stream.of(names)
                .map(name -> TestFiles.inRepository("merging-core/src/test/resources/carried/" + name))
                .toList();
    }

    private Collection<WrittenEvent> write(Run run, String name) throws IOException {
        run.writeEvents(folder.resolve(name));
        return WrittenEvent.read(folder.resolve(name)).values();
    }

    private LheHeader header() {
        try (LheReader reader = LheReader.open(folder.resolve("out.lhe"))) {
            return reader.header();
        }
    }

    private static List<Entry> finals(WrittenEvent event, int code) {
        return event.withStatus(1).stream()
                .filter(entry -> Math.abs(entry.id) == code)
                .toList();
    }

    private static List<String> pdfOf(Run run) {
        List<String> sets = run.description().stream()
                .filter(line -> line.strip().startsWith("PDF"))
                .map(line -> line.substring(0, line.indexOf('(')).replaceAll("\\s+", " "))
                .toList();
        assertEquals(1, sets.size());
        return sets;
    }
}
