package org.sextant.merging.internal.inspect;

import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.card.CardCuts;
import org.sextant.merging.internal.plan.InputChecks;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.SurveyLimits;
import org.sextant.merging.internal.survey.Surveyor;

/** What a command would do with some inspected files, found by planning the run that it would make. */
sealed interface Prospect {
    /** The message is the one that the command would print: a cause and, on a second line, a remedy. */
    record Refused(String message) implements Prospect {}

    /** If the user must give the merging scale, the plan's is a stand-in. */
    record Planned(RunPlan plan, boolean needsMergingScale) implements Prospect {
        /** A file's numbers of events, by their extra jets. */
        SortedMap<Integer, Long> eventsByJets(Inspection file) {
            SortedMap<Integer, Long> events = new TreeMap<>();
            for (PlannedFile planned : plan.files()) {
                if (planned.path().equals(file.file())) {
                    planned.slices()
                            .forEach((signature, slice) -> events.merge(
                                    slice.multiplicity().jets(),
                                    Objects.requireNonNull(
                                                    planned.survey().groups.get(signature))
                                            .events(),
                                    Long::sum));
                }
            }
            return events;
        }
    }

    static Prospect of(Mode mode, List<Inspection> files, RunSettings settings) {
        List<Sample> samples =
                files.stream().flatMap(file -> file.samples().stream()).toList();
        try {
            Surveyor.checkFiles(files.stream().map(Inspection::file).toList());
            for (Inspection file : files) {
                checkAsARunWould(mode, file, samples.get(0), settings);
            }
            return plan(mode, samples, settings);
        } catch (InputException e) {
            return new Refused(String.valueOf(e.getMessage()));
        }
    }

    private static void checkAsARunWould(Mode mode, Inspection file, Sample first, RunSettings settings) {
        for (Sample sample : file.samples()) {
            InputChecks.refuseMisuse(mode, sample.file(), sample.kind());
            Surveyor.checkBeams(sample.file(), sample.header().beams());
            Surveyor.checkSameBeams(sample.file(), sample.header().beams(), first);
            Surveyor.requireEvents(sample.file(), sample.survey());
            SurveyLimits.checkKinds(sample.file(), sample.survey());
        }
        boolean someLeft = file.samples().stream()
                .noneMatch(sample -> sample.survey().groups.isEmpty());
        if (file.contents().unshowerable.count() > 0 && !(settings.skipsBadEvents() && someLeft)) {
            throw file.contents().unshowerable.first();
        }
    }

    private static Planned plan(Mode mode, List<Sample> samples, RunSettings settings) {
        try {
            return new Planned(Planner.planSurveyed(mode, samples, settings), false);
        } catch (InputException e) {
            if (mode != Mode.MERGE || samples.stream().allMatch(Prospect::hasKtCut)) {
                throw e;
            }
            double standIn = samples.get(0).header().beams().sqrtS();
            return new Planned(Planner.planSurveyed(mode, samples, settings.withMergingScale(standIn)), true);
        }
    }

    private static boolean hasKtCut(Sample sample) {
        CardCuts cuts = new CardCuts(sample.header());
        return cuts.ktdurham() > 0 || cuts.xqcutInKt() > 0;
    }
}
