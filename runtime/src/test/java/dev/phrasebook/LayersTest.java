package dev.phrasebook;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.Exprs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The layers of docs/architecture.md. */
class LayersTest {
    private static final String INTERNAL = "dev.phrasebook.internal.";
    private static final JavaClasses RUNTIME = new ClassFileImporter()
            .importUrl(Phrasebook.class.getProtectionDomain().getCodeSource().getLocation());

    /** The lowest layers, in order. Each may use those before it, and every other package may use all four. */
    private static final List<String> BASE = List.of("message", "lexical", "core", "objects");

    /** What each other package may use besides the model, the API's value types and the base. The engine may use all. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            entry("io", ""),
            entry("xml", "io"),
            entry("openmath.xml", "io xml"),
            entry("openmath.binary", "io xml"),
            entry("openmath.json", "io xml"),
            entry("openmath.popcorn", "io xml"),
            entry("infix", "io xml"),
            entry("javasource", "io xml check"),
            entry("mathml.syntax", "xml"),
            entry("mathml.rules", "xml mathml.syntax"),
            entry("mathml.repair", "xml mathml.syntax"),
            entry("mathml.read", "io xml mathml.syntax mathml.rules mathml.repair"),
            entry("mathml.write", "io xml mathml.syntax mathml.rules mathml.repair"),
            entry("mathml.subset", "xml mathml.syntax mathml.rules"),
            entry("notation", "io xml"),
            entry("display", "io xml notation"),
            entry("edit", "io xml openmath.xml"),
            entry("document", "io xml openmath.xml mathml.read edit"),
            entry("check", ""),
            entry("eval", ""),
            entry("system", "eval"));

    static Set<String> layers() {
        Set<String> layers = new TreeSet<>(MAY_USE.keySet());
        layers.addAll(BASE);
        return layers;
    }

    @ParameterizedTest
    @MethodSource("layers")
    void usesOnlyWhatItsRowNames(String layer) {
        Stream<String> names = BASE.contains(layer)
                ? BASE.stream().limit(BASE.indexOf(layer) + 1L)
                : Stream.concat(BASE.stream(), Stream.of((layer + " " + MAY_USE.get(layer)).split(" ", -1)));
        String[] allowed = names.map(name -> INTERNAL + name).toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + layer)
                .should()
                .dependOnClassesThat(
                        resideInAPackage(INTERNAL + ".").and(DescribedPredicate.not(resideInAnyPackage(allowed))))
                .check(RUNTIME);
    }

    @Test
    void everyPackageHasARowAndSaysWhatItHolds() {
        Set<String> packages = RUNTIME.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> !Set.of("dev.phrasebook", "dev.phrasebook.eval").contains(name)
                        && name.startsWith("dev.phrasebook"))
                .collect(Collectors.toSet());
        assertThat(packages)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(layers().stream(), Stream.of("engine"))
                        .map(name -> INTERNAL + name)
                        .toList())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .startsWith("/**"));
    }

    @Test
    void nothingInternalUsesTheFacade() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .dependOnClassesThat(
                        belongToAnyOf(Phrasebook.class, FormulaWriter.class, Notation.class, Evaluator.class))
                .check(RUNTIME);
    }

    @Test
    void theRulesBuildWithFactoriesButForOneFallback() {
        noClasses()
                .that()
                .resideInAnyPackage(INTERNAL + "mathml.rules", INTERNAL + "mathml.read")
                .and()
                .doNotHaveSimpleName("AsGiven")
                .should()
                .accessTargetWhere(DescribedPredicate.describe(
                        "it applies or binds with no check",
                        access -> access.getTargetOwner().isEquivalentTo(Exprs.class)
                                && Set.of("apply", "bind").contains(access.getName())))
                .check(RUNTIME);
    }

    @Test
    void noRuleAsksWhichDialectItIs() {
        noClasses()
                .that()
                .resideInAnyPackage(INTERNAL + "mathml.rules", INTERNAL + "mathml.write")
                .and()
                .haveNameNotMatching(".*Dialect(\\$.*)?")
                .should()
                .dependOnClassesThat(belongToAnyOf(Dialect.class, Conditions.class, Format.class))
                .check(RUNTIME);
    }
}
