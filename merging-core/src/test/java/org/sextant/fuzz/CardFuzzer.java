package org.sextant.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.header.Cards;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ParameterCard;
import org.sextant.io.internal.header.PowhegCard;
import org.sextant.io.internal.header.ProcessCard;
import org.sextant.io.internal.header.Provenance;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.card.CardSettings;
import org.sextant.merging.internal.card.ProcessLines;
import org.sextant.merging.internal.cuts.CutQuantity;
import org.sextant.merging.internal.process.ProcessParser;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.JetMeasures;

/**
 * A target for Jazzer, which {@code .ci/fuzz} runs. Any text is taken as each of the cards that a header can hold, and
 * is read without a fault. As a process, it is read or refused with an {@link InputException}.
 */
public final class CardFuzzer {
    private static final List<Integer> FINAL_PARTICLES = List.of(-11, 12, 22, 5, 6, -6);
    private static final PartonState STATE = state();

    private CardFuzzer() {}

    public static void fuzzerTestOneInput(byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8);
        Provenance provenance = new Provenance("LHEF 3.0", 1, false, text, text);
        LheHeader header = new LheHeader(
                new Beams(2212, 2212, 6500, 4000),
                0,
                0,
                -4,
                List.of(),
                RunCard.parse(text),
                ProcessCard.parse(text),
                ParameterCard.parse(text),
                Cards.of(text, text, text, text),
                provenance);
        readRunCard(header);
        readProcesses(header.processCard());
        new PowhegCard(provenance).isOn("LOevents");
        provenance.mergingPdf();
        provenance.weightDescriptions();
        SampleKind.of(header);
    }

    private static void readRunCard(LheHeader header) {
        CardCuts cuts = new CardCuts(header);
        cuts.actingOn(3, FINAL_PARTICLES).forEach(CutQuantity::describe);
        GenerationCuts onJets = cuts.onJets(cuts.measured(id -> id == 6), false);
        onJets.admit(STATE, 100, new JetMeasures());
        requirePrintable(onJets.describe());
        CardSettings.unaccounted(header.runCard()).forEach(CardFuzzer::requirePrintable);
        if (!CardSettings.unlikeInBorn(header.runCard(), header.runCard()).isEmpty()) {
            throw new AssertionError("a card differs from itself");
        }
    }

    private static void readProcesses(List<String> card) {
        ProcessLines first = new ProcessLines(card.stream().limit(1).toList());
        ProcessLines others = new ProcessLines(card.stream().skip(1).toList());
        if (first.isOtherTermThan(others) != others.isOtherTermThan(first)) {
            throw new AssertionError("whether two samples add depends on their order");
        }
        requirePrintable(first.first());
        for (String line : card) {
            try {
                ProcessParser.parse(line);
            } catch (InputException refused) {
                return;
            }
        }
    }

    private static void requirePrintable(String message) {
        if (message.chars().anyMatch(Character::isISOControl)) {
            throw new AssertionError("a message holds a control character");
        }
    }

    private static PartonState state() {
        PartonState state = new PartonState();
        for (int id : new int[] {21, 21, 21, 1, 21, 5, 6, -11, 22}) {
            int slot = state.add(id, 0);
            state.setMomentum(
                    slot,
                    new FourVector().setOnShell(40 - 9.0 * slot, 7.0 * (slot % 3) + 1, 30.0 * (slot % 4) - 50, 0));
        }
        return state;
    }
}
