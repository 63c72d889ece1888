package dev.phrasebook.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.tools.xjc.Driver;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each sample program of the docs in its own JVM, and checks that it prints what its comments say. */
class RecipesTest {
    private static final String RUNTIME =
            "(bindings|runtime|model)/target/(classes|phrasebook)|phrasebook-(runtime|model)|jspecify|woodstox-core|stax2"
                    + "|jackson-core|jsoup|commons-(compress|codec|io|lang3|numbers|text)|/asm-";

    @TempDir
    Path folder;

    static List<String> names() throws IOException {
        return Recipes.blocks("java").stream().map(Recipes::nameOf).toList();
    }

    private void generateClasses(String schema) throws Exception {
        Path file = Files.writeString(folder.resolve("law.xsd"), schema);
        String[] options = {"-quiet", "-encoding", "UTF-8", "-p", "generated", "-d", folder.toString(), file.toString()
        };
        assertThat(Driver.run(options, System.out, System.out)).isZero();
    }

    private void assertRunsOnClassPath(String source) throws Exception {
        String name = Recipes.nameOf(source);
        Files.writeString(folder.resolve(name + ".java"), source);
        String path = folder + File.pathSeparator + String.join(File.pathSeparator, Recipes.CLASS_PATH);
        Recipes.compile(folder, "-cp", path);
        assertThat(Recipes.run(folder, "-cp", path, name)).isNotEmpty().isEqualTo(Recipes.promisedBy(source));
    }

    @ParameterizedTest
    @MethodSource("names")
    void runsOnTheClassPath(String name) throws Exception {
        if (Recipes.source(name).contains("import generated.")) {
            generateClasses(Recipes.blocks("xml").get(0));
        }
        assertRunsOnClassPath(Recipes.source(name));
    }

    @Test
    void xjcAlsoGivesAnElementForAReferenceToMath() throws Exception {
        Files.writeString(folder.resolve("math.xsd"), """
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/1998/Math/MathML">
                  <xs:element name="math"/>
                </xs:schema>""");
        generateClasses("""
                <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:mml="http://www.w3.org/1998/Math/MathML"
                    xmlns:jaxb="https://jakarta.ee/xml/ns/jaxb" jaxb:version="3.0">
                  <xs:import namespace="http://www.w3.org/1998/Math/MathML" schemaLocation="math.xsd"/>
                  <xs:element name="kineticLaw"><xs:complexType><xs:sequence>
                    <xs:element ref="mml:math"><xs:annotation><xs:appinfo><jaxb:dom/></xs:appinfo></xs:annotation></xs:element>
                  </xs:sequence></xs:complexType></xs:element>
                </xs:schema>""");
        assertRunsOnClassPath(Recipes.source("WithXjc").replace("etAny(", "etMath("));
    }

    /** The JAXB recipe compiles and runs without Jackson on the path, and the Jackson recipe without JAXB. */
    @ParameterizedTest
    @CsvSource({
        "WithJaxb, jakarta.xml.bind, jakarta.xml.bind-api|jakarta.activation|/jaxb-(runtime|core)-|txw2|istack-commons-runtime",
        "WithJackson, com.fasterxml.jackson.databind, jackson-(databind|annotations)"
    })
    void runsOnTheModulePathWithOnlyItsOwnLibrary(String name, String library, String jars) throws Exception {
        Pattern wanted = Pattern.compile(RUNTIME + "|" + jars);
        String path = String.join(
                File.pathSeparator,
                Recipes.CLASS_PATH.stream()
                        .filter(entry ->
                                wanted.matcher(entry.replace('\\', '/')).find())
                        .toList());
        Path module = Files.createDirectories(folder.resolve("app/recipe")).getParent();
        Files.writeString(
                module.resolve("module-info.java"),
                "module app { requires dev.phrasebook.bindings; requires %1$s; opens recipe to %1$s; }"
                        .formatted(library));
        Files.writeString(module.resolve("recipe/" + name + ".java"), "package recipe;\n" + Recipes.source(name));
        Recipes.compile(module, "--module-path", path);
        assertThat(Recipes.run(folder, "-p", module + File.pathSeparator + path, "-m", "app/recipe." + name))
                .isEqualTo(Recipes.promisedBy(Recipes.source(name)));
    }
}
