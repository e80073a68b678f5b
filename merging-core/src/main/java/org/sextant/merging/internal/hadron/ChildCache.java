package org.sextant.merging.internal.hadron;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/**
 * The compiled child of one Pythia, in a folder that only the user can write to. Its name depends on its source and on
 * Pythia's version and flags, but not on the compiler, so a node with no compiler finds one that was built ahead.
 *
 * <p>Of many jobs that start at once, one compiles and the others wait for its lock. The program gets its name by a
 * rename, so none can see half of it, even on a file system with no locks.
 */
public final class ChildCache {
    private static final List<String> SOURCES = List.of("child.cc", "handoff.h", "showered_event.h", "wire.h");
    private static final Set<PosixFilePermission> OWNER_ONLY = PosixFilePermissions.fromString("rwx------");
    private static final FileAttribute<?> PRIVATE = PosixFilePermissions.asFileAttribute(OWNER_ONLY);
    private static final String ELSEWHERE = "Set SEXTANT_CACHE to a folder of your own that you can write to.";
    private static final int KEY_BYTES = 10;

    /** A file's lock belongs to the whole Java process, so its threads need one of their own. */
    private static final Object ONE_THREAD = new Object();

    private final PythiaInstallation pythia;
    private final Map<String, String> environment;
    private final Path folder;
    private final Path program;

    /** The folder is the environment's {@code SEXTANT_CACHE}, or else {@code sextant} in the user's cache folder. */
    public ChildCache(PythiaInstallation pythia, Map<String, String> environment) {
        this.pythia = pythia;
        this.environment = environment;
        Path home = Path.of(setting("HOME", System.getProperty("user.home")));
        Path caches = Path.of(setting("XDG_CACHE_HOME", home.resolve(".cache").toString()));
        folder = Path.of(setting("SEXTANT_CACHE", caches.resolve("sextant").toString()))
                .toAbsolutePath();
        program = folder.resolve("pythia-child-" + pythia.version() + "-" + key());
    }

    /** Whether {@link #program} has nothing to compile. */
    public boolean isBuilt() {
        return Files.isRegularFile(program);
    }

    /** Fails as {@link #program} would if there is no compiler. */
    public void requireCompiler() {
        pythia.compiler(environment);
    }

    /** The child's file. It is compiled first if it is not there. */
    public Path program() {
        try {
            if (!isBuilt()) {
                List<String> compiler = pythia.compiler(environment);
                Files.createDirectories(folder, PRIVATE);
                requirePrivate(folder);
                buildOnce(compiler);
            }
            requirePrivate(folder);
            requirePrivate(program);
            return program;
        } catch (IOException e) {
            throw new InputException(folder, "cannot hold the compiled child: " + IoFaults.reason(e), ELSEWHERE);
        }
    }

    /** The text of one of this package's resources. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(ChildCache.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void buildOnce(List<String> compiler) throws IOException {
        Path lock = folder.resolve(program.getFileName() + ".lock");
        synchronized (ONE_THREAD) {
            try (FileChannel channel = FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                boolean alone = lock(channel);
                if (!isBuilt()) {
                    if (alone) {
                        removeAbandonedBuilds();
                    }
                    build(compiler);
                }
            }
        }
    }

    /** Waits for the lock, which lasts until the channel closes. Returns false if the file system has no locks. */
    private static boolean lock(FileChannel channel) {
        try {
            return channel.lock().isValid();
        } catch (IOException unsupported) {
            return false;
        }
    }

    private void build(List<String> compiler) throws IOException {
        Path work = Files.createTempDirectory(folder, program.getFileName() + ".build", PRIVATE);
        try {
            for (String source : SOURCES) {
                Files.writeString(work.resolve(source), resource(source));
            }
            Path built = work.resolve("child");
            List<String> command = new ArrayList<>(compiler);
            command.addAll(List.of(work.resolve(SOURCES.get(0)).toString(), "-o", built.toString()));
            command.addAll(pythia.flags());
            command.addAll(List.of("-std=c++17", "-pthread", "-w"));
            Programs.Printed outcome = Programs.run(command, true);
            if (outcome.status() != 0 || !Files.isRegularFile(built)) {
                throw new InputException(
                        compiler.get(0) + " could not compile the child against Pythia " + pythia.version() + " of "
                                + pythia.config() + Programs.quote(outcome.text()),
                        "Set CXX to the compiler that built Pythia; it must know C++17. "
                                + PythiaInstallation.HOW_TO_INSTALL);
            }
            Files.setPosixFilePermissions(built, OWNER_ONLY);
            Files.move(built, program, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            remove(work);
        }
    }

    private void removeAbandonedBuilds() throws IOException {
        try (DirectoryStream<Path> builds = Files.newDirectoryStream(folder, program.getFileName() + ".build*")) {
            for (Path build : builds) {
                remove(build);
            }
        }
    }

    private static void remove(Path build) throws IOException {
        try (Stream<Path> files = Files.list(build)) {
            for (Path file : files.toList()) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(build);
    }

    /** Whoever can write here could have us run a program of theirs. Only the user and the administrator may. */
    private static void requirePrivate(Path path) throws IOException {
        int owner = (Integer) Files.getAttribute(path, "unix:uid");
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(path);
        if (owner != 0 && Integer.toUnsignedLong(owner) != userId()) {
            throw new InputException(path, "it belongs to another user, so no program in it is run", ELSEWHERE);
        }
        if (permissions.contains(GROUP_WRITE) || permissions.contains(OTHERS_WRITE)) {
            throw new InputException(
                    path,
                    "other users can write to it, so it is no safe place for a program",
                    "Take that right away, with chmod go-w. Or: " + ELSEWHERE);
        }
    }

    /** Java gives only the user's name, and in a container the user may have none. */
    private static long userId() throws IOException {
        Path self = Path.of("/proc/self");
        return Files.exists(self)
                ? Integer.toUnsignedLong((Integer) Files.getAttribute(self, "unix:uid"))
                : Long.parseLong(Programs.run(List.of("id", "-u"), false).text());
    }

    private String setting(String variable, String otherwise) {
        String value = environment.getOrDefault(variable, "");
        return value.isEmpty() ? otherwise : value;
    }

    private String key() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Stream.of(
                            SOURCES.stream().map(ChildCache::resource),
                            pythia.flags().stream(),
                            Stream.of(System.getProperty("os.name"), System.getProperty("os.arch")))
                    .flatMap(parts -> parts)
                    .forEach(part -> digest.update((part + "\0").getBytes(UTF_8)));
            return HexFormat.of().formatHex(digest.digest(), 0, KEY_BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("every Java has SHA-256", e);
        }
    }
}
