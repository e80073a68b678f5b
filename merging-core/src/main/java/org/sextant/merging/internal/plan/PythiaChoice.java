package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Tune;
import org.sextant.merging.internal.hadron.ChildCache;
import org.sextant.merging.internal.hadron.PythiaInstallation;
import org.sextant.merging.internal.hadron.PythiaSetup;
import org.sextant.merging.internal.survey.Sample;

/** Chooses the Pythia that completes a run's events, and what it is told of the input. */
record PythiaChoice(Hadronisation asked, PythiaInstallation pythia, Path program) {

    /** Finds Pythia and compiles the child. It reads no file of events. Null unless the run hadronises. */
    static @Nullable PythiaChoice find(RunSettings settings) {
        Hadronisation asked = settings.hadronisation().orElse(null);
        if (asked == null) {
            return null;
        } else if (settings.stopsAtMergingScale()) {
            throw new InputException(
                    "events that stop at the merging scale cannot be hadronised, since their shower is not finished",
                    "Leave out --no-shower or --hadronise.");
        }
        PythiaInstallation pythia = PythiaInstallation.find(asked.pythia(), System.getenv());
        return new PythiaChoice(asked, pythia, new ChildCache(pythia, System.getenv()).program());
    }

    /** Says which tune a run takes, unless that is the paper's by default. */
    static void describeTune(RunSettings settings, Notes notes) {
        if (settings.tune() == Tune.PAPER && settings.hadronisation().isEmpty()) {
            return;
        }
        ShowerSettings tuned = settings.tune().applyTo(ShowerSettings.defaults());
        String values = Arrays.stream(ShowerParameter.values())
                .filter(tuned::isSet)
                .map(parameter -> ", " + parameter.key() + " "
                        + Notes.number(settings.shower().get(parameter)))
                .collect(Collectors.joining());
        boolean byDefault =
                settings.tune() == Tune.HADRON && settings.hadronisation().isPresent();
        notes.chose("Tune", settings.tune().key() + values, byDefault ? "the default with --hadronise" : "given");
    }

    PythiaSetup setUp(List<Sample> samples, RunSettings settings, Notes notes) {
        boolean pointLike = isPointLike(samples);
        Beams beams = samples.get(0).header().beams();
        notes.chose(
                "Hadronisation",
                "Pythia " + pythia.version() + ", " + (asked.isShortRecord() ? "short" : "full") + " record",
                pythia.config().toString());
        String slha = samples.stream()
                .map(sample -> sample.header().cards().slha())
                .filter(card -> !card.isBlank())
                .findFirst()
                .orElse("");
        return new PythiaSetup(pythia, program, asked, settings.tune(), beams, pointLike, slha);
    }

    /** Whether neither beam breaks up. Refuses a pair of beams for which Pythia cannot make the remnants. */
    private static boolean isPointLike(List<Sample> samples) {
        if (!breaksUp(samples, 0) && !breaksUp(samples, 1)) {
            return true;
        }
        Beams beams = samples.get(0).header().beams();
        for (int side = 0; side < 2; side++) {
            Beam beam = beams.side(side);
            if (!breaksUp(samples, side) && !beam.isLepton()) {
                throw new InputException(
                        samples.get(0).file(),
                        "--hadronise cannot complete a collision of a parton with "
                                + (beam.isHadron()
                                        ? "the photon of a proton that stays intact"
                                        : "a beam of particle " + beam.id()),
                        "Write the showered events to a Les Houches file, and pass that to a program that can.");
            }
        }
        return false;
    }

    /** A proton that gives up nothing but photons stays intact, unless the run card takes them from its densities. */
    private static boolean breaksUp(List<Sample> samples, int side) {
        return samples.stream().anyMatch(sample -> {
            Beams beams = sample.header().beams();
            boolean fromDensities = Math.abs(
                            sample.header().runCard().number("lpp" + (side + 1)).orElse(0))
                    == 1;
            return beams.side(side).isHadron()
                    && (fromDensities || sample.survey().incoming.hasPartons(side));
        });
    }
}
