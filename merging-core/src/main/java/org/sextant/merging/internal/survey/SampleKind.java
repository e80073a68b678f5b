package org.sextant.merging.internal.survey;

import java.util.Locale;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.PowhegCard;

/** What a sample was made for. */
public enum SampleKind {
    LEADING_ORDER("LO", "a leading-order sample (nothing marks it as NLO or MLM)"),
    MLM("MLM", "an MLM sample (ickkw is 1 in its run card): its weights hold MLM's factors of alpha_s and densities"),
    CKKW("CKKW", "a CKKW sample (ickkw is 2 in its run card): its weights already hold MadGraph's Sudakov factors"),
    MC_AT_NLO(
            "MC@NLO",
            "an MC@NLO sample (it has MadGraph's NLO run card): its weights have another shower's first branching"
                    + " subtracted"),
    FXFX("FxFx", "an FxFx sample (ickkw is 3 in its run card): NLO multiplicities with Sudakov factors applied"),
    UNLOPS("UNLOPS", "a UNLOPS sample (ickkw is 4 in its run card): NLO multiplicities that await their subtractions"),
    POWHEG("POWHEG", "a POWHEG sample: its events are NLO, and already have their hardest branching"),
    MINLO("MiNLO", "a MiNLO sample from POWHEG: its weights already hold Sudakov factors and running couplings"),
    NLO("NLO", "an NLO sample (its events are marked so, or have counter-events)"),
    STOPPED("merged", "the output of 'sextant merge --no-shower': its weights already hold the merging's factors"),
    SHOWERED("showered", "showered output of Sextant: its events already have all their branchings");

    private final String label;
    private final String description;

    SampleKind(String label, String description) {
        this.label = label;
        this.description = description;
    }

    /** As far as the header tells. */
    public static SampleKind of(LheHeader header) {
        String opening = header.provenance().opening();
        if (opening.contains("<sextant stage=")) {
            return opening.contains("<sextant stage=\"stopped\"") ? STOPPED : SHOWERED;
        }
        int ickkw = (int) header.runCard().number("ickkw").orElse(0);
        if (ickkw == 3 || ickkw == 4) {
            return ickkw == 3 ? FXFX : UNLOPS;
        } else if (ickkw == 1 || ickkw == 2) {
            return ickkw == 1 ? MLM : CKKW;
        } else if (header.runCard().text("parton_shower").isPresent() && hasLoops(header)) {
            return MC_AT_NLO;
        } else if (header.provenance().isPowheg()) {
            PowhegCard card = new PowhegCard(header.provenance());
            return card.isOn("minlo") || card.isOn("minnlo") ? MINLO : POWHEG;
        }
        return header.provenance().hasCounterEvents() ? NLO : LEADING_ORDER;
    }

    /** MadGraph's NLO program, with its run card, also makes leading-order events. */
    private static boolean hasLoops(LheHeader header) {
        return header.processCard().isEmpty()
                || header.processCard().stream()
                        .anyMatch(process -> !process.toLowerCase(Locale.ROOT).contains("loonly"));
    }

    public String label() {
        return label;
    }

    /** Reads on from "this is ". */
    public String description() {
        return description;
    }

    /** Whether the events of all multiplicities make one inclusive sample, each with no branching above its scale. */
    public boolean isMatched() {
        return this == POWHEG || this == MINLO || this == MC_AT_NLO || this == NLO || this == STOPPED;
    }
}
