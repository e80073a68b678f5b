package org.sextant.merging.internal.plan;

import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.card.ProcessLines;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.EventTraits;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.Survey;

/** A sample with what is needed to compare it with another: its total cross section, its cuts and its process lines. */
record Candidate(Sample sample, Normalisation total, CardCuts cuts, ProcessLines lines) {
    static Candidate of(Sample sample) {
        return of(sample, CrossSectionChoice.of(sample).total());
    }

    static Candidate of(Sample sample, Normalisation total) {
        return new Candidate(
                sample,
                total,
                new CardCuts(sample.header()),
                new ProcessLines(sample.header().processCard()));
    }

    Set<Signature> signatures() {
        return sample.survey().groups.keySet();
    }

    EventTraits traits(Signature signature) {
        return Objects.requireNonNull(sample.survey().traits.get(signature));
    }

    /** The cross section of some kinds of event, with the error of their share in the file. */
    Normalisation crossSectionOf(Collection<Signature> signatures) {
        Survey survey = sample.survey();
        double sum = 0;
        double squares = 0;
        for (Signature signature : signatures) {
            sum += traits(signature).weights().sum();
            squares += traits(signature).weights().sumOfSquares();
        }
        double share = sum / survey.weights.getSum();
        double otherSquares = Math.max(0, survey.squaredWeights.getSum() - squares);
        double shareError =
                Math.sqrt(squares * (1 - share) * (1 - share) + otherSquares * share * share) / survey.weights.getSum();
        return new Normalisation(
                share * total.crossSectionPb(),
                Math.hypot(share * total.errorPb(), shareError * total.crossSectionPb()));
    }

    @Override
    public String toString() {
        return sample.file().toString();
    }
}
