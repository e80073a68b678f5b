package org.sextant.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.sextant.core.InputException;
import org.sextant.merging.internal.result.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The sextant command. It exits with 0 on success, 1 for bad input or a failed check, and 2 for a wrong call. */
@Command(
        name = "sextant",
        description = "Merges and showers Les Houches multijet samples with a sector shower.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Main.VersionText.class,
        sortOptions = false,
        usageHelpWidth = 110,
        abbreviateSynopsis = true)
public final class Main {
    private static final int BAD_INPUT = 1;
    private static final int WRONG_CALL = 2;

    /** Supplies the text of --version. */
    static final class VersionText implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Sextant " + Version.NUMBER};
        }
    }

    private Main() {}

    public static void main(String[] args) {
        lightenPicocli();
        String[] words = ArgumentBytes.recover(args);
        // As a hook, this also runs when a signal or a fault of the JVM ends the command.
        Thread onFailure = new Thread(() -> WaitingPipes.release(words), "release-pipes");
        Runtime.getRuntime().addShutdownHook(onFailure);
        int exitCode = run(words, writerOn(FileDescriptor.out), writerOn(FileDescriptor.err));
        if (exitCode == 0) {
            try {
                Runtime.getRuntime().removeShutdownHook(onFailure);
            } catch (IllegalStateException stopping) {
                // A signal came as the command ended.
            }
        }
        System.exit(exitCode);
    }

    /** picocli would load the classes of every type that it can convert, and no option has these. */
    static void lightenPicocli() {
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
    }

    /** Runs a command line, and returns its exit code. */
    static int run(String[] args, PrintWriter out, PrintWriter err) {
        CommandLine commandLine = withCommands(args.length > 0 ? args[0] : "")
                .registerConverter(Path.class, ArgumentBytes::toPath)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, ignored) -> explain(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> {
                    if (!(fault instanceof InputException)) {
                        throw fault;
                    }
                    err.println("sextant: " + fault.getMessage());
                    return BAD_INPUT;
                });
        try {
            return commandLine.execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Reading a command's annotations is slow, so only the one that is called is set up, if any is. */
    static CommandLine withCommands(String called) {
        Map<String, Object> commands = new LinkedHashMap<>();
        commands.put("merge", new MergeCommand());
        commands.put("shower", new ShowerCommand());
        commands.put("scan", new ScanCommand());
        commands.put("combine", new CombineCommand());
        commands.put("history", new HistoryCommand());
        commands.put("inspect", new InspectCommand());
        commands.put("me", new MeCommand());
        commands.put("build-child", new BuildChildCommand());
        commands.put("validate", new ValidateCommand());
        commands.put("benchmark", new BenchmarkCommand());
        CommandLine top = new CommandLine(new Main());
        commands.forEach((name, command) -> {
            if (name.equals(called) || !commands.containsKey(called)) {
                CommandLine line = new CommandLine(command);
                if (command instanceof GeneratedOptions generated) {
                    generated.addOptionsTo(line);
                }
                top.addSubcommand(name, line);
            }
        });
        return top;
    }

    private static int explain(ParameterException fault, PrintWriter err) {
        err.println("sextant: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("  See '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return WRONG_CALL;
    }

    /** Not System.out, which would hide a closed pipe or a full disk. */
    private static PrintWriter writerOn(FileDescriptor stream) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
    }
}
