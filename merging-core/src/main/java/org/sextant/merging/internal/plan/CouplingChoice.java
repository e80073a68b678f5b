package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.survey.Sample;

/**
 * Checks the couplings and scales that the events state against physics, and mends what the evidence allows. A merging
 * divides each event by its alpha_s once for each extra jet, so a wrong one is a wrong cross section.
 */
final class CouplingChoice {
    /** A strong coupling is below this at some scale of any sample; g_s and 4 pi alpha_s are not. */
    private static final double LARGEST_ALPHA_S = 0.8;

    /** The electromagnetic coupling is near 1/130 at all scales. */
    private static final double LARGEST_ALPHA = 0.01;

    private final List<Sample> samples;
    private final Notes notes;

    /** By sample, the AQCDUP of the events with extra jets, which the weight divides by it. */
    private final Map<Sample, DoubleSummaryStatistics> needed = new HashMap<>();

    /** The ladders are those whose events are weighted; a plain shower has none. */
    CouplingChoice(List<Sample> samples, List<Ladder> ladders, Notes notes) {
        this.samples = samples;
        this.notes = notes;
        for (Ladder ladder : ladders) {
            ladder.used().stream()
                    .filter(member -> ladder.totalJets(member) > 0)
                    .forEach(member -> needed.computeIfAbsent(member.sample(), sample -> new DoubleSummaryStatistics())
                            .combine(Objects.requireNonNull(
                                            member.sample().survey().traits.get(member.signature()))
                                    .couplings()));
        }
    }

    /** Tells whether the events' scales depend on their momenta, or on their file. What a file lacks does not count. */
    boolean hasDynamicScales() {
        DoubleSummaryStatistics scales = new DoubleSummaryStatistics();
        DoubleSummaryStatistics densityScales = new DoubleSummaryStatistics();
        DoubleSummaryStatistics couplings = new DoubleSummaryStatistics();
        for (Sample sample : samples) {
            if (statesScale(sample)) {
                scales.combine(sample.survey().scales);
                densityScales.combine(sample.survey().densityScales);
            }
            strongCouplings(sample).ifPresent(couplings::combine);
        }
        boolean dynamic = varies(scales) || varies(densityScales) || varies(couplings);
        String fixed =
                densityScales.getCount() == 0 ? "not stated" : "fixed at " + number(densityScales.getMax()) + " GeV";
        notes.chose(
                "Sample scales", dynamic ? "dynamic, so each Born gets a scale of its own" : fixed, "from the events");
        return dynamic;
    }

    /** Refuses a sample that does not say at which scale its densities were taken. */
    static void requireScale(Sample sample) {
        if (!statesScale(sample)) {
            throw new InputException(
                    sample.file(),
                    "an event does not state its scale (SCALUP), at which the weight replaces its densities",
                    "Generate the sample with a program that writes it.");
        }
    }

    /**
     * Returns what a run must do to each event of a sample.
     *
     * @param densities the run's set; null with lepton beams
     * @throws InputException if a coupling is needed, and nothing tells it
     */
    EventMend mend(Sample sample, @Nullable PartonDensities densities, boolean dynamic) {
        PartonDensities own = densities != null && PdfChoice.isOwn(densities, sample) ? densities : null;
        boolean swapped = areSwapped(sample);
        if (swapped) {
            notes.chose(
                    "Couplings",
                    "AQEDUP and AQCDUP of " + sample.file() + " are read in each other's place",
                    "its AQEDUP is " + number(sample.survey().qedCouplings.getMax()));
        }
        double fixedScale =
                strongCouplings(sample).filter(CouplingChoice::varies).isPresent()
                        ? 0
                        : fixedRenormalisationScale(sample);
        double alphaS = needed.containsKey(sample) && strongCouplings(sample).isEmpty()
                ? missingCoupling(sample, fixedScale, own)
                : 0;
        boolean hasOwnScale = fixedScale > 0
                && Math.abs(fixedScale / sample.survey().densityScales.getMax() - 1) > 1e-5;
        return new EventMend(swapped, alphaS, dynamic ? own == null : hasOwnScale, fixedScale);
    }

    private double missingCoupling(Sample sample, double fixedScale, @Nullable PartonDensities own) {
        DoubleSummaryStatistics stated = stated(sample);
        if (stated.getMax() <= 0 && fixedScale > 0) {
            for (Sample other : samples) {
                Optional<DoubleSummaryStatistics> known = strongCouplings(other).filter(values -> !varies(values));
                if (known.isPresent()
                        && fixedRenormalisationScale(other) == fixedScale
                        && PdfChoice.idsIn(other.header()).equals(PdfChoice.idsIn(sample.header()))) {
                    return noted(sample, known.get().getMax(), "that of " + other.file() + ", at the same fixed scale");
                }
            }
            if (own != null) {
                return noted(
                        sample, own.alphaS(fixedScale * fixedScale), "its PDF set's, at the run card's fixed scale");
            }
        }
        throw new InputException(
                sample.file(),
                "an event does not state its alpha_s (AQCDUP), which the weight replaces: the file has "
                        + number(stated.getMin()) + (varies(stated) ? " to " + number(stated.getMax()) : ""),
                "Generate the sample with a program that writes it, or correct the events' first lines.");
    }

    private double noted(Sample sample, double alphaS, String source) {
        notes.chose("Couplings", sample.file() + " states no alpha_s, and is given " + number(alphaS), source);
        return alphaS;
    }

    /** In GeV, or 0 if the run card fixes none. */
    private static double fixedRenormalisationScale(Sample sample) {
        RunCard card = sample.header().runCard();
        return card.flag("fixed_ren_scale").orElse(false)
                ? Math.max(0, card.number("scale").orElse(0))
                : 0;
    }

    private static boolean statesScale(Sample sample) {
        return sample.survey().densityScales.getMin() > 0;
    }

    /** Empty unless every event has a value that a strong coupling can have. */
    private Optional<DoubleSummaryStatistics> strongCouplings(Sample sample) {
        return Optional.of(areSwapped(sample) ? sample.survey().qedCouplings : stated(sample))
                .filter(CouplingChoice::areStrong);
    }

    /** AQCDUP, of the events that need it if there are any. */
    private DoubleSummaryStatistics stated(Sample sample) {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        sample.survey().traits.values().forEach(traits -> all.combine(traits.couplings()));
        return needed.getOrDefault(sample, all);
    }

    private boolean areSwapped(Sample sample) {
        return areStrong(sample.survey().qedCouplings) && stated(sample).getMax() < LARGEST_ALPHA;
    }

    private static boolean areStrong(DoubleSummaryStatistics values) {
        return values.getMin() > Event.LEAST_ALPHA_S && values.getMin() < LARGEST_ALPHA_S;
    }

    private static boolean varies(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin() > 1e-5 * Math.abs(values.getMax());
    }
}
