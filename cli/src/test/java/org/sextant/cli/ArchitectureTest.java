package org.sextant.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sextant.core.testing.TestFiles;

/** Holds the layout of the product's code. The rules for the packages are in {@code .ci/packages.txt}. */
class ArchitectureTest {
    private static final String PREFIX = "org.sextant.";

    /** One line of the rules, with the packages above it. */
    private record Layer(String name, List<String> above, String limit, List<String> named) {
        boolean forbids(JavaClass used) {
            if (!used.getPackageName().startsWith(PREFIX)
                    || used.getPackageName().equals(PREFIX + name)) {
                return false;
            }
            String target = used.getPackageName().substring(PREFIX.length());
            boolean isNamed = named.stream()
                    .anyMatch(pattern -> pattern.endsWith(".*")
                            ? (target + ".").startsWith(pattern.substring(0, pattern.length() - 1))
                            : target.equals(pattern));
            return !above.contains(target) || (limit.equals("only") ? !isNamed : isNamed);
        }

        void check(JavaClasses classes) {
            noClasses()
                    .that()
                    .resideInAPackage(PREFIX + name)
                    .should()
                    .dependOnClassesThat(DescribedPredicate.describe(".ci/packages.txt denies them", this::forbids))
                    .allowEmptyShould(true)
                    .check(classes);
        }
    }

    @Test
    void packagesDependOneWay() throws IOException {
        Set<String> product = new TreeSet<>();
        sources().forEach(file -> product.add(packageOf(file) + "." + nameOf(file)));
        JavaClasses classes = new ClassFileImporter()
                .withImportOption(location -> product.contains(location.asURI()
                        .toString()
                        .replaceFirst(".*/org/sextant/([\\w/]+).*", "$1")
                        .replace('/', '.')))
                .importPackages("org.sextant");

        assertTrue(classes.contain(Main.class) && classes.size() > 400, "too few classes were found");
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sextant.plots")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.knowm..")
                .check(classes);
        assertAll(layers().stream().<Executable>map(layer -> () -> layer.check(classes)));
    }

    @Test
    void everyPackageHasItsPlaceInTheRules() throws IOException {
        Set<String> unplaced = new TreeSet<>();
        sources().forEach(file -> unplaced.add(packageOf(file)));
        layers().forEach(layer -> unplaced.remove(layer.name));
        unplaced.remove("examples"); // a module of its own, which sees only the public packages

        assertEquals(Set.of(), unplaced, "add each to .ci/packages.txt, below all that it uses");
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        Set<String> silent = new TreeSet<>();
        for (Path file : sources()) {
            Path info = file.resolveSibling("package-info.java");
            if (!Files.exists(info) || !Files.readString(info).startsWith("/**")) {
                silent.add(packageOf(file));
            }
        }

        assertEquals(Set.of(), silent, "give each a package-info.java that begins with its Javadoc");
    }

    @Test
    void noTwoClassesShareAName() throws IOException {
        Map<String, List<String>> packages = sources().stream()
                .collect(groupingBy(ArchitectureTest::nameOf, mapping(ArchitectureTest::packageOf, toList())));
        packages.remove("package-info");
        packages.values().removeIf(list -> list.size() == 1);

        assertEquals(Map.of(), packages);
    }

    private static List<Layer> layers() throws IOException {
        List<Layer> layers = new ArrayList<>();
        for (String line : Files.readAllLines(TestFiles.inRepository(".ci/packages.txt"))) {
            if (!line.isBlank() && !line.startsWith("#")) {
                List<String> words = List.of(line.strip().split(" +"));
                String limit = words.size() > 1 ? words.get(1) : "not";
                assertTrue(limit.equals("not") || limit.equals("only"), line);
                List<String> above = layers.stream().map(Layer::name).toList();
                layers.add(new Layer(
                        words.get(0), above, limit, words.stream().skip(2).toList()));
            }
        }
        return layers;
    }

    /** The Java files of every module, without the tests. */
    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (Stream<Path> modules = Files.list(TestFiles.inRepository(""))) {
            for (Path top : modules.map(module -> module.resolve("src/main/java/org"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> files = Files.walk(top)) {
                    files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private static String packageOf(Path file) {
        return file.getParent().toString().replace('/', '.').replaceFirst(".*\\.java\\.org\\.sextant\\.", "");
    }

    private static String nameOf(Path file) {
        return file.getFileName().toString().replace(".java", "");
    }
}
