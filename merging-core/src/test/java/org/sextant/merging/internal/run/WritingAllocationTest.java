package org.sextant.merging.internal.run;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.output.EventOutput;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.HepMcOutput;
import org.sextant.merging.internal.output.LheOutput;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;

class WritingAllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @TempDir
    Path folder;

    private long events;
    private long allocating;

    @ParameterizedTest
    @CsvSource({
        "examples/samples/ee-jets/0j.lhe.gz, out.lhe",
        "examples/samples/ee-jets/0j.lhe.gz, out.hepmc",
        "validation/quick/samples/pp-ttbar-decayed/0j.lhe.gz, out.lhe",
        "merging-core/src/test/resources/carried/long-lived-decayed.lhe.gz, out.hepmc",
        "validation/quick/samples/pp-ttbar-decayed/0j.lhe.gz, out.hepmc2"
    })
    void anEventIsWrittenWithNoAllocationUnlessABufferMustGrow(String input, String name) {
        RunPlan plan = Planner.plan(
                Mode.SHOWER,
                List.of(TestFiles.inRepository(input)),
                RunSettings.defaults()
                        .withThreads(1)
                        .withSeed(1)
                        .withMaxEvents(40)
                        .withPasses(50));
        WeightChoice names = WeightChoice.of(plan);
        try (EventOutput<?> output = name.endsWith(".lhe")
                ? new LheOutput(folder.resolve(name), plan, names, Runnable::run)
                : new HepMcOutput(folder.resolve(name), plan, names, Runnable::run)) {
            measure(plan, output);
        }

        assertTrue(events == 2000 && allocating < 60, allocating + " of " + events + " events allocated");
    }

    private <B> void measure(RunPlan plan, EventOutput<B> output) {
        Execution.run(plan, (done, total) -> {}, new EventSink<B>() {
            @Override
            public B newBatch() {
                return output.newBatch();
            }

            @Override
            public void add(B batch, ShoweredEvent event) {
                long before = THREADS.getCurrentThreadAllocatedBytes();
                output.add(batch, event);
                allocating += THREADS.getCurrentThreadAllocatedBytes() > before ? 1 : 0;
                events++;
            }

            @Override
            public void commit(B batch, CrossSection soFar) {
                output.commit(batch, soFar);
            }
        });
    }
}
