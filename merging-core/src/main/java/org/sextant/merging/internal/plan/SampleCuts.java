package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.cuts.CutQuantity;
import org.sextant.merging.internal.cuts.CutRange;
import org.sextant.merging.internal.cuts.MeasuredParticles;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.weight.GenerationCuts;

/** Lays the cuts of a sample's run card over the events that the sample has. */
final class SampleCuts {
    private SampleCuts() {}

    /** Returns the cuts that a further jet in the hard system can fail. */
    static GenerationCuts onJets(Sample sample, boolean bornHasB) {
        CardCuts cuts = new CardCuts(sample.header());
        return cuts.onJets(
                cuts.measured(id -> isDecayed(sample, id)).only(id -> Pdg.isParton(id) || isMade(sample, id)),
                bornHasB);
    }

    /** Returns the particles that a kT cut would have covered, if the sample's card had one. */
    static MeasuredParticles listed(Sample sample) {
        return new CardCuts(sample.header())
                .listed(id -> isDecayed(sample, id))
                .only(id -> Pdg.isParton(id) || isMade(sample, id));
    }

    private static boolean isMade(Sample sample, int id) {
        return sample.survey().groups.keySet().stream()
                .flatMap(signature -> signature.contents().get(0).others().stream())
                .anyMatch(other -> Math.abs(other.id()) == id);
    }

    /** Tells whether some event has a particle other than a parton, or its antiparticle, in any system. */
    static boolean hasParticle(Sample sample, int id) {
        return sample.survey().groups.keySet().stream()
                .flatMap(signature -> signature.contents().stream())
                .flatMap(content -> content.others().stream())
                .anyMatch(other -> Math.abs(other.id()) == id);
    }

    private static boolean isDecayed(Sample sample, int id) {
        return sample.survey().groups.keySet().stream()
                .flatMap(signature -> signature.contents().stream())
                .anyMatch(content -> content.resonance() == id);
    }

    /** Returns the cuts that have acted on one kind of event. */
    static Map<CutQuantity, CutRange> actingOn(CardCuts cuts, Sample sample, Signature signature) {
        return actingOn(cuts, sample, signature, signature.partons().get(0));
    }

    /** The same for those of its particles that events with so many partons in the hard system have too. */
    static Map<CutQuantity, CutRange> actingOn(CardCuts cuts, Sample sample, Signature signature, int partons) {
        List<Integer> others = new ArrayList<>();
        signature.contents().forEach(content -> content.others().forEach(other -> others.add(other.id())));
        Objects.requireNonNull(sample.survey().groups.get(signature)).census().get(0).heavyQuarks().stream()
                .limit(partons)
                .forEach(others::add);
        return cuts.actingOn(partons, others);
    }
}
