package org.sextant.validation.internal.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.ShowerParameter;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.core.testing.TiltedSet;
import org.sextant.core.testing.TiltedSet.Member;
import org.sextant.merging.RunSettings;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/** The checks of the band, on the few events that come with the code. */
class BandChecksTest {
    private static final List<Path> W_JETS = List.of(SampleText.path("pp-w", 0), SampleText.path("pp-w", 1));

    @TempDir
    Path folder;

    @Test
    void everyWeightAgreesWithItsDedicatedRunAndTheNominalOneDoesNot() {
        Path own = TiltedSet.write(folder, "Own", TiltedSet.OF_SAMPLES, "replicas", new Member(0, 0.13));
        Path other = TiltedSet.write(
                folder,
                "Other",
                500,
                "replicas",
                new Member(-0.2, 0.118),
                new Member(-0.21, 0.118),
                new Member(-0.19, 0.119));
        Context context = new Context(folder, 1, 1, 1, "");
        RunSettings nominal = context.settings()
                .withPdf(own.toString())
                .withMergingScale(20)
                .withMaxEvents(500)
                .withPasses(12);

        Verdict verdict = BandCheck.compare(context, "pp-w", W_JETS, nominal, other);

        assertNotEquals(Verdict.Status.DISAGREES, verdict.status(), verdict.figures());
        assertTrue(verdict.figures().split("weight is rejected", -1).length > 4, verdict.figures());
    }

    /** With lepton beams the factorisation scale does nothing, so its weights are the nominal one. */
    @Test
    void theFactorisationScaleAgreesToRoundingAndAnIdleWeightIsSeen() {
        RunSettings settings =
                RunSettings.defaults().withSeed(1).withMergingScale(20).withMaxEvents(100);
        List<Path> leptons = List.of(SampleText.path("ee-jets", 0), SampleText.path("ee-jets", 1));

        Verdict verdict = BandCheck.compareOnTheSameEvents("pp-w", W_JETS, settings.withPdf("MSTW2008lo"));

        assertEquals(Verdict.Status.AGREES, verdict.status(), verdict.figures());
        assertEquals(
                Verdict.Status.INCONCLUSIVE,
                BandCheck.compareOnTheSameEvents("ee-jets", leptons, settings).status());
    }

    @Test
    void theBornsTotalsAreThoseByHandAndAWrongPowerIsSeen() {
        assertEquals(
                List.of(Verdict.Status.AGREES, Verdict.Status.AGREES),
                statuses(new BornBandCheck(), "pp-ttbar", "pp-h"));
        assertEquals(List.of(Verdict.Status.DISAGREES), statuses(new BornBandCheck(1), "pp-h"));
    }

    @Test
    void theScaleWeightsAreQuietAndWouldNotBeWithoutTheCompensation() {
        RunSettings settings = RunSettings.defaults()
                .withSeed(1)
                .withPdf("MSTW2008lo")
                .withMergingScale(20)
                .withPasses(8);
        RunSettings bare = settings.withShower(settings.shower().with(ShowerParameter.MUR_COMPENSATION, 0));

        Verdict quiet = BandNoiseCheck.compare("pp-w", W_JETS, settings);

        assertEquals(Verdict.Status.AGREES, quiet.status(), quiet.figures());
        assertEquals(
                Verdict.Status.DISAGREES,
                BandNoiseCheck.compare("pp-w", W_JETS, bare).status());
    }

    private static List<Verdict.Status> statuses(Check check, String... subjects) {
        List<Verdict.Status> statuses = new ArrayList<>();
        for (String subject : subjects) {
            check.run(new Context(TestFiles.quick(""), 1, 1, 1, subject), verdict -> statuses.add(verdict.status()));
        }
        return statuses;
    }
}
