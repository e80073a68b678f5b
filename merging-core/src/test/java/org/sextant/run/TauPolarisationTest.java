package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.run.WrittenEvent.Entry;

/** Has a real Pythia decay our taus, and measures their helicities from the decays. */
class TauPolarisationTest {
    @TempDir
    Path folder;

    /**
     * In tau- > pi- nu, the pion's share z of a fast tau's energy has the density 1 + h (2z - 1) for the helicity h,
     * and the opposite for a tau+. So 3 h (2z - 1) has the mean 1 and the variance 2 if the decay follows the input's
     * h, and the mean 0 if it ignores it.
     */
    @Test
    void theDecaysFollowTheHelicitiesOfTheInput() throws IOException {
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "pythia8-config"))),
                "needs pythia8-config on the PATH");
        Hadronisation pions = Hadronisation.defaults()
                .withShortRecord(true)
                .withSetting("PartonLevel:MPI = off")
                .withSetting("15:onMode = off")
                .withSetting("15:onIfMatch = 16 -211");
        Path input = TestFiles.inRepository("merging-core/src/test/resources/carried/higgs-to-taus-0j.lhe.gz");
        RunSettings settings = RunSettings.defaults().withSeed(1).withThreads(1).withPasses(4);

        Run.shower(List.of(input), settings.withHadronisation(pions)).writeEvents(folder.resolve("out.hepmc"));

        double sum = 0;
        int taus = 0;
        for (WrittenEvent event : WrittenEvent.read(folder.resolve("out.hepmc")).values()) {
            for (Entry tau : event.withStatus(2)) {
                Entry given = firstCopy(tau);
                if (Math.abs(tau.id) == 15 && given.parents.get(0).id == 25) {
                    double z = 1 - energyOf(16, tau.children) / tau.p[3];
                    sum += 3 * given.spin * Integer.signum(tau.id) * (2 * z - 1);
                    taus++;
                }
            }
        }
        assertTrue(taus > 300, taus + " taus");
        assertEquals(1, sum / taus, 4 * Math.sqrt(2.0 / taus));
    }

    private static Entry firstCopy(Entry particle) {
        Entry parent = particle.parents.get(0);
        return parent.id == particle.id ? firstCopy(parent) : particle;
    }

    private static double energyOf(int code, List<Entry> products) {
        return products.stream()
                .filter(entry -> Math.abs(entry.id) == code)
                .mapToDouble(entry -> entry.p[3])
                .sum();
    }
}
