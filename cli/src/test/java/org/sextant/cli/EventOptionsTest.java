package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;

/** The C header's engine must act on an option or refuse it. */
class EventOptionsTest {
    private final StringWriter warnings = new StringWriter();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--report a.html",
                "--histograms a.yoda",
                "--output a.hepmc",
                "--summary a.json",
                "--passes 2",
                "--threads 2",
                "--max-events 5",
                "--skip-bad-events",
                "--shard 1/2",
                "--vary mur=2",
                "--no-shower"
            })
    void anOptionThatWouldDoNothingIsRefusedByName(String words) {
        String[] options = words.split(" ");

        InputException refusal = assertThrows(InputException.class, () -> EventOptions.parse(options, warnings));

        assertTrue(refusal.getMessage().startsWith(options[0] + " is for runs over files"), refusal.getMessage());
    }

    @Test
    void theOthersReachTheSettings() {
        RunSettings settings = EventOptions.parse(
                "--merging-scale 25 --trials 3 --alpha-s 0.12 --z-mass 91 --helicities".split(" "), warnings);

        assertEquals(25, settings.mergingScale().orElseThrow());
        assertEquals(3, settings.trials());
        assertEquals(0.12, settings.shower().get(ShowerParameter.ALPHA_S));
        assertTrue(settings.shower().usesHelicities());
    }

    @Test
    void theRecommendedOptionsReachTheSettingsAndUnitaryIsRefused() {
        RunSettings settings = EventOptions.parse("--unordered --mec auto".split(" "), warnings);
        InputException refusal =
                assertThrows(InputException.class, () -> EventOptions.parse(new String[] {"--unitary"}, warnings));

        assertTrue(settings.shower().isUnordered() && settings.correctsAutomatically());
        assertTrue(refusal.getMessage().contains("(--unitary) gives two results"), refusal.getMessage());
    }

    @Test
    void eventFilesInASettingsFileDrawAWarning() {
        String file = TestFiles.inRepository("examples/w-jets.cmnd").toString();

        EventOptions.parse(new String[] {"--settings", file}, warnings);

        assertTrue(warnings.toString().contains("are not read"), warnings.toString());
    }
}
