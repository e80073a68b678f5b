package org.sextant.core.internal.pdf;

import com.sun.jna.Native;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.Charset;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.InputException;

/**
 * Has libLHAPDF load and use a member in a process of its own. The library knows more keys than can be checked here,
 * and ends its process over any that it dislikes.
 */
public final class LhapdfRehearsal {
    private static final String STARTED = "rehearsal started";
    private static final String PASSED = "rehearsal passed";

    private LhapdfRehearsal() {}

    /** The other process. Its arguments are a set's name and a member's number. */
    public static void main(String[] args) {
        Lhapdf.link();
        System.out.println(STARTED);
        LhapdfSlot slot = new LhapdfSlot(1, args[0], Integer.parseInt(args[1]));
        for (double q2 = 1e-2; q2 < 1e12; q2 *= 10) {
            slot.xfAll(0.01, q2, new double[PartonDensities.PARTONS]);
            slot.alphaS(q2);
        }
        System.out.println(PASSED);
    }

    /** Passes on the library's own complaint. Where no second JVM can start, the checks of the files have to do. */
    static void require(LhapdfMember member) {
        List<String> output = run(member);
        if (output.contains(STARTED) && !output.contains(PASSED)) {
            String complaint = output.stream()
                    .dropWhile(line -> !line.contains("what():"))
                    .map(line -> line.replace("what():", "").strip())
                    .collect(Collectors.joining(" "));
            throw new InputException(
                    "libLHAPDF cannot use the set " + member.name() + ": "
                            + (complaint.isEmpty() ? "it crashes" : complaint),
                    "Install the set again, or a version of LHAPDF that supports it.");
        }
    }

    private static List<String> run(LhapdfMember member) {
        try {
            Process process = new ProcessBuilder(command(member))
                    .redirectErrorStream(true)
                    .start();
            try {
                return new String(process.getInputStream().readAllBytes(), Charset.defaultCharset())
                        .lines()
                        .toList();
            } finally {
                process.destroy();
            }
        } catch (IOException | URISyntaxException | FileSystemNotFoundException | IllegalArgumentException e) {
            return List.of();
        }
    }

    private static List<String> command(LhapdfMember member) throws URISyntaxException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                // What the JVM reserves by default would not fit in a batch slot.
                "-XX:+UseSerialGC",
                "-XX:CompressedClassSpaceSize=32m",
                "-XX:-UsePerfData",
                "--enable-native-access=ALL-UNNAMED",
                "-XX:TieredStopAtLevel=1",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+SuppressFatalErrorMessage"));
        System.getProperties().stringPropertyNames().stream()
                .filter(key -> key.startsWith("jna."))
                .forEach(key -> command.add("-D" + key + "=" + System.getProperty(key)));
        command.addAll(List.of(
                "-cp",
                location(LhapdfRehearsal.class) + File.pathSeparator + location(Native.class),
                LhapdfRehearsal.class.getName(),
                member.set(),
                Integer.toString(member.number())));
        return command;
    }

    private static String location(Class<?> type) throws URISyntaxException {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? "" : Path.of(source.getLocation().toURI()).toString();
    }
}
