package org.sextant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;

/** Runs the scripts with stand-ins: an sbatch that runs its job at once, and a launcher that notes its arguments. */
@DisabledOnOs(OS.WINDOWS)
class SlurmScriptsTest {
    private static final String PROCESS = "p p > e+ ve; $(false) '*'";

    @TempDir
    Path folder;

    @BeforeEach
    void installStandIns() throws IOException {
        install("squeue", "cat queue 2>/dev/null; true");
        install("sbatch", """
                tasks=0
                while [[ $1 == --* ]]; do [[ $1 == --array=* ]] && tasks=${1#*=}; shift; done
                for i in ${tasks//,/ }; do SLURM_ARRAY_TASK_ID=$i bash "$@" >&2; done
                echo 77""");
        install("launcher", """
                home=$(dirname "$0")
                [ "$1" = --version ] && exit
                (IFS='|'; echo "$*") >>"$home/calls"
                [ "$1" = combine ] || [ -e "$home/kill-${3%/*}" ] || touch "$7"
                """);
    }

    @Test
    void aSecondCallRedoesOnlyTheMissingShardWithTheArgumentsAsTheyWere() throws Exception {
        Path kill = Files.createFile(folder.resolve("kill-2"));
        assertEquals(0, submit(PROCESS).exitCode());
        Files.delete(kill);

        assertEquals(0, submit(PROCESS).exitCode());

        List<String> calls = Files.readAllLines(folder.resolve("calls"));
        assertEquals(6, calls.size(), calls.toString());
        assertFalse(calls.get(3).contains("shard-2"), calls.get(3));
        assertTrue(calls.get(4).startsWith("merge|--shard|2/3|"), calls.get(4));
        assertTrue(calls.get(4).endsWith("|a b.lhe|--process|" + PROCESS), calls.get(4));
        assertTrue(calls.get(5).startsWith("combine|shard-1/summary.json|shard-2/summary.json|shard-3/"));
    }

    @Test
    void anotherRunOrOneThatIsStillQueuedIsRefused() throws Exception {
        submit(PROCESS);

        Call other = submit("p p > h");
        Files.writeString(folder.resolve("queue"), "5\n77\n");
        Call queued = submit(PROCESS);

        assertTrue(other.exitCode() == 1 && other.err().contains("belongs to another run"), other.err());
        assertTrue(queued.exitCode() == 1 && queued.err().contains("still queued"), queued.err());
    }

    private Call submit(String process) throws Exception {
        String script = TestFiles.inRepository("examples/slurm/submit.sh").toString();
        ProcessBuilder builder = new ProcessBuilder(script, "my run", "3", "merge", "a b.lhe", "--process", process)
                .directory(folder.toFile());
        builder.environment().merge("PATH", folder.toString(), (usual, own) -> own + ":" + usual);
        builder.environment().put("SEXTANT", "launcher");
        Process call = builder.start();
        String err = new String(call.getErrorStream().readAllBytes(), UTF_8);
        return new Call(call.waitFor(), "", err);
    }

    private void install(String name, String script) throws IOException {
        Path file = Files.writeString(folder.resolve(name), "#!/usr/bin/env bash\n" + script + "\n");
        assertTrue(file.toFile().setExecutable(true));
    }
}
