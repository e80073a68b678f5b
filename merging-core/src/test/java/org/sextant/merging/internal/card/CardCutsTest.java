package org.sextant.merging.internal.card;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;
import org.sextant.io.internal.header.RunCard;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.merging.internal.cuts.MeasuredParticles;
import org.sextant.merging.internal.weight.JetMeasures;

class CardCutsTest {
    @TempDir
    Path folder;

    /**
     * Jets of 50, 30 and 20 GeV at rapidities 1.3, 1.0 and -2; a b quark of 40 GeV, an electron and a photon. The two
     * hardest jets are 0.316 apart, and have a mass of 12.3 GeV. The electron is 0.5 from the third jet, the b quark 1
     * and the photon 0.3.
     */
    private final PartonState state = States.ofJets(new double[][] {
        {21, 30, 1.0, Math.PI - 0.05},
        {1, 50, 1.3, 0.05 - Math.PI},
        {21, 20, -2, 0},
        {5, 40, -2, 1},
        {11, 9, -2, -0.5},
        {22, 25, -2.3, 0},
    });

    @ParameterizedTest
    @CsvSource({
        "ktdurham, 19.9, 20.1",
        "ptlund, 9.9, 10.1",
        "xqcut, 9.4, 9.6",
        "ptj, 19.9, 20.1",
        "ptjmax, 50.1, 49.9",
        "etaj, 2.1, 1.9",
        "etajmin, 0.9, 1.1",
        "drjj, 0.31, 0.32",
        "drjjmax, 4.6, 4.4",
        "mmjj, 12.2, 12.4",
        "mmjjmax, 171, 170",
        "drjl, 0.49, 0.51",
        "drbj, 0.99, 1.01",
        "draj, 0.29, 0.31",
        "xptj, 49, 51",
        "ptj1min, 49, 51",
        "ptj1max, 51, 49",
        "ptj2min, 29, 31",
        "ptj3min, 19, 21",
        "ptj3max, 21, 19",
        "ptj4min, 0, 1",
        "htjmin, 99, 101",
        "htjmax, 101, 99",
        "ht2min, 79, 81",
        "ht2max, 81, 79",
        "ht3min, 99, 101",
        "ihtmin, 139, 141",
        "ihtmax, 141, 139",
        "ptb, 39, 41",
        "deltaeta, 0, 0.1",
        "xetamin, 0, 0.1",
        "dsqrt_shatmax, 466, 464",
        "ej, 20, 200",
        "ptgmin, 0, 10"
    })
    void eachCutOnJetsActsAtItsOwnValue(String key, double passing, double failing) throws IOException {
        assertTrue(admits("", passing + " = " + key));
        assertFalse(admits("", failing + " = " + key));
    }

    @Test
    void aPhotonIsIsolatedByTheSmoothCone() throws IOException {
        // The jet has 0.8 of the photon's pT, where (1 - cos 0.3) / (1 - cos 0.4) = 0.566 is allowed.
        assertFalse(admits("", "10 = ptgmin", "1.4 = epsgamma"));
        assertTrue(admits("", "10 = ptgmin", "1.42 = epsgamma"));
        assertTrue(admits("", "10 = ptgmin", "0.29 = r0gamma"));
    }

    @Test
    void withCutuseOneJetInOrderIsEnough() throws IOException {
        assertTrue(admits("", "1 = cutuse", "60 = ptj1min", "25 = ptj2min", "25 = ptj3min"));
        assertFalse(admits("", "1 = cutuse", "60 = ptj1min", "35 = ptj2min", "25 = ptj3min"));
    }

    @Test
    void leptonsFromDecaysAreNotCutOnUnlessTheCardSaysSo() throws IOException {
        assertFalse(admits("p p > e+ ve j QED=2", "0.6 = drjl"));
        assertTrue(admits("p p > w+ j QED=1, w+ > e+ ve", "0.6 = drjl"));
        assertFalse(admits("p p > w+ j QED=1, w+ > e+ ve", "0.6 = drjl", "True = cut_decays"));
        assertTrue(admits("p p > w+ j @1", "0.6 = drjl", "True = cut_decays"));
    }

    @Test
    void theKtCutCoversTopsUnlessMadGraphDecayedThem() throws IOException {
        String[] card = {"20 = ktdurham", "[21, 1, 2, 3, 4, 6] = pdgs_for_merging_cut"};
        IntPredicate tops = id -> Math.abs(id) == Pdg.TOP;
        assertTrue(cuts("p p > t t~ j", card).measured(tops).covers(-6));
        assertFalse(cuts("p p > t t~ j", card).measured(tops).covers(5));
        assertFalse(
                cuts("p p > t t~ j, t > b w+, t~ > b~ w-", card).measured(tops).covers(6));
    }

    @Test
    void cutsByPdgCodeActOnTheirParticles() throws IOException {
        CardCuts cuts = cuts("", "{6: 100.0, 25: 5d1} = pt_min_pdg", "{'6': 250} = mxx_min_pdg");
        assertEquals(
                List.of("pt_min_pdg[6] 100.0", "mxx_min_pdg[6] 250.0"),
                cuts.actingOn(0, List.of(6, -6)).entrySet().stream()
                        .map(cut -> cut.getKey().describe(cut.getValue()))
                        .toList());
    }

    @Test
    void unknownSettingsAreListedUnlessTheyAreOff() {
        RunCard card = RunCard.parse(String.join(
                "\n",
                "7 = iseed",
                "20 = ptj",
                "2O = ptl",
                "0.0 = new_cut",
                "False = new_switch",
                "3.5 = other_cut",
                "1 = nb_proton1",
                "82 = nb_proton2",
                "cuts.f = custom_fcts",
                "None = bias_module"));
        assertEquals(
                List.of("custom_fcts = cuts.f", "nb_proton2 = 82", "other_cut = 3.5", "ptl = 2O"),
                CardSettings.unaccounted(card));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "p p > w+{0} z; p p > w+{T} z; true", "p p > w+{+} z; p p > w+{T} z; false",
                        "p p > w+{L} z; p p > w+{R} z @2; true",
                "p p > t t~ NP^2==1; p p > t t~ NP^2==2; true", "p p > t t~ NP^2==1; p p > t t~ NP^2<=2; false",
                        "p p > z; p p > z; false"
            })
    void processLinesShowTermsThatAdd(String one, String other, boolean add) {
        assertEquals(add, new ProcessLines(List.of(one)).isOtherTermThan(new ProcessLines(List.of(other))));
    }

    private boolean admits(String process, String... card) throws IOException {
        return cuts(process, card).onJets(MeasuredParticles.PARTONS, false).admit(state, 100, new JetMeasures());
    }

    private CardCuts cuts(String process, String... card) throws IOException {
        Path file = Files.writeString(
                folder.resolve("card.lhe"),
                "<LesHouchesEvents>\n<header>\n<MG5ProcCard>\n" + (process.isEmpty() ? "" : "generate " + process)
                        + "\n</MG5ProcCard>\n<MGRunCard>\n4 = maxjetflavor\n" + String.join("\n", card)
                        + "\n</MGRunCard>\n</header>\n"
                        + "<init>\n2212 2212 6500 6500 0 0 0 0 -4 1\n1 0 1 1\n</init>\n</LesHouchesEvents>\n");
        try (LheReader reader = LheReader.open(Excerpt.of(file))) {
            return new CardCuts(reader.header());
        }
    }
}
