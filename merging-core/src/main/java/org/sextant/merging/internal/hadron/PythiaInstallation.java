package org.sextant.merging.internal.hadron;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sextant.core.InputException;

/**
 * A Pythia 8.3 on this machine, as its {@code pythia8-config} describes it.
 *
 * @param config the script itself
 * @param data the folder {@code xmldoc}, which Pythia reads as it starts
 * @param flags what a compiler needs to build against it, to be given after the source
 */
public record PythiaInstallation(Path config, String version, Path data, List<String> flags) {
    /** The remedy where Pythia or a compiler is missing. */
    static final String HOW_TO_INSTALL = "This brings Pythia and a compiler: micromamba create -n pythia -c conda-forge"
            + " pythia8 cxx-compiler\n  Then activate that environment, or give its folder with --pythia.";

    private static final String CONFIG = "pythia8-config";

    /** The child uses the interface of Pythia's logger, which came with this release. */
    private static final int OLDEST_RELEASE = 310;

    /** Finds Pythia in the given folder, or else on the environment's PATH. */
    public static PythiaInstallation find(Optional<Path> folder, Map<String, String> environment) {
        Path config = folder.map(PythiaInstallation::configIn)
                .or(() -> Programs.find(CONFIG, environment))
                .orElseThrow(() -> new InputException(
                        "--hadronise needs Pythia 8.3, and there is no " + CONFIG + " on the PATH", HOW_TO_INSTALL));
        String version = ask(config, "--version");
        if (!version.matches("8\\.3\\d\\d") || Integer.parseInt(version.substring(2)) < OLDEST_RELEASE) {
            throw new InputException(
                    config,
                    "--hadronise needs Pythia 8." + OLDEST_RELEASE + " or a later 8.3, and this gives its version as"
                            + Programs.quote(version),
                    HOW_TO_INSTALL);
        }
        Path data = Path.of(ask(config, "--xmldoc"));
        if (!Files.isRegularFile(data.resolve("Index.xml"))) {
            throw new InputException(config, "Pythia's data are not in " + data + ", where it says", HOW_TO_INSTALL);
        }
        return new PythiaInstallation(config, version, data, flags(ask(config, "--cxxflags", "--libs")));
    }

    /**
     * The C++ compiler: {@code CXX} if that is set, else one installed beside Pythia, which is sure to match its
     * library, else one on the PATH.
     */
    List<String> compiler(Map<String, String> environment) {
        String chosen = environment.getOrDefault("CXX", "").strip();
        if (!chosen.isEmpty()) {
            List<String> words = Programs.isProgram(Path.of(chosen)) ? List.of(chosen) : List.of(chosen.split("\\s+"));
            Path program = Optional.of(Path.of(words.get(0)).toAbsolutePath())
                    .filter(file -> words.get(0).contains("/") && Programs.isProgram(file))
                    .or(() -> Programs.find(words.get(0), environment))
                    .orElseThrow(() -> noCompiler("CXX names " + words.get(0) + ", which is not there"));
            return Stream.concat(Stream.of(program.toString()), words.stream().skip(1))
                    .toList();
        }
        return Stream.concat(
                        Stream.of(config.resolveSibling("c++")).filter(Programs::isProgram),
                        Stream.of("c++", "g++", "clang++").flatMap(name -> Programs.find(name, environment).stream()))
                .findFirst()
                .map(program -> List.of(program.toString()))
                .orElseThrow(() -> noCompiler("there is none on the PATH"));
    }

    /** A flag ends only where the next starts, so a path may have blanks. The child sets its own C++ standard. */
    static List<String> flags(String printed) {
        return Arrays.stream(printed.split("\\s+(?=-)"))
                .filter(flag -> !flag.matches("-std=.*|-pedantic|-W(?![lp],).*"))
                .toList();
    }

    private static InputException noCompiler(String why) {
        return new InputException(
                "--hadronise needs a C++ compiler on its first use, and " + why,
                HOW_TO_INSTALL + " For a node with no compiler, run 'sextant build-child' on one that has.");
    }

    private static Path configIn(Path folder) {
        Stream<Path> itself = Stream.of(folder).filter(file -> file.endsWith(CONFIG));
        return Stream.concat(itself, Stream.of(folder.resolve("bin").resolve(CONFIG), folder.resolve(CONFIG)))
                .filter(Programs::isProgram)
                .findFirst()
                .orElseThrow(() -> new InputException(folder, "it holds no bin/" + CONFIG, HOW_TO_INSTALL))
                .toAbsolutePath()
                .normalize();
    }

    private static String ask(Path config, String... options) {
        Programs.Printed answer = Programs.run(
                Stream.concat(Stream.of(config.toString()), Stream.of(options)).toList(), false);
        if (answer.status() != 0 || answer.text().isEmpty()) {
            throw new InputException(config, "it has no answer to " + String.join(" ", options), HOW_TO_INSTALL);
        }
        return answer.text();
    }
}
