package org.sextant.merging.internal.plan;

import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.weight.GenerationCuts;

/** Reads the jet cuts of a sample from its run card. */
public final class CardCuts {
    private CardCuts() {}

    public static GenerationCuts of(RunCard card) {
        double d = cut(card, "dparameter");
        return new GenerationCuts(
                cut(card, "ktdurham"),
                d > 0 ? d : GenerationCuts.DEFAULT_D,
                cut(card, "ptlund"),
                cut(card, "xqcut"),
                cut(card, "ptj"),
                cut(card, "drjj"),
                cut(card, "mmjj"),
                cut(card, "etaj"),
                cut(card, "ptj1min"),
                cut(card, "ptj2min"));
    }

    private static double cut(RunCard card, String key) {
        return Math.max(0, card.number(key).orElse(0));
    }
}
