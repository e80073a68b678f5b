package org.sextant.validation.internal.expansion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

class FirstBranchingCheckTest {
    @Test
    void theSoftestJetsOfStopsAndGluinosComeAtTheSamplesRate() {
        List<Verdict> verdicts = new ArrayList<>();

        new FirstBranchingCheck().run(new Context(TestFiles.quick(""), 1, 1, 0.1, ""), verdicts::add);

        assertEquals(2, verdicts.size());
        for (Verdict verdict : verdicts) {
            Matcher softest = Pattern.compile("sample (\\S+) \\+- (\\S+)").matcher(verdict.figures());
            assertTrue(softest.find(), verdict::toString);
            assertEquals(1, Double.parseDouble(softest.group(1)), 3 * Double.parseDouble(softest.group(2)));
            assertTrue(Double.parseDouble(softest.group(2)) < 0.25, verdict::toString);
            assertEquals(Verdict.Status.INCONCLUSIVE, verdict.status());
        }
    }
}
