package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Tests {@code @Facade} and {@code @SymbolEnum}, which only the build of the model uses, by running what they generate.
 */
class InternalAnnotationsTest {
    private static final String CONVERSIONS = """
            package mine;
            import dev.phrasebook.model.*;
            class PlainNumbers {
                static Expr<Sort.Arithmetic> toExpr(Number number) { return Literals.integer(number.longValue()); }
            }""";

    @TempDir
    Path folder;

    /** Calls the public static method {@code run} of a compiled class. */
    private Object run(Compilation compilation, String className) throws Exception {
        assertThat(compilation.errors()).isEmpty();
        Compiling.store(compilation, folder);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            return loader.loadClass(className).getMethod("run").invoke(null);
        }
    }

    @Test
    void aFacadeForwardsToStaticMembersAndListsItsOwnMethods() throws Exception {
        Compilation compilation = Compiling.withAnnotations(folder, "", CONVERSIONS, """
                package mine;
                import dev.phrasebook.model.*;
                /** Short forms. */
                @dev.phrasebook.processor.internal.Facade(
                        name = "Brief",
                        forwards = {"dev.phrasebook.cd.nums1.Nums1 PI", "dev.phrasebook.cd.arith1.Arith1 minus"})
                class Use2 {
                    /**
                     * Picks {@code b},
                     * the second.
                     *
                     * @param a is ignored
                     */
                    static Expr<?> second(String a, Expr<?> b) { return b; }
                    /** Counts. */
                    @SafeVarargs static int count(Expr<Sort.Truth>... all) { return all.length; }
                    private static int secret() { return 0; }
                    int ofAnInstance() { return 0; }
                }""", """
                package mine;
                public class Use3 {
                    public static String run() {
                        return Brief.second("", 7) + " " + Brief.minus(Brief.PI, 1) + " " + Brief.count(null, null);
                    }
                }""");
        assertThat(run(compilation, "mine.Use3")).isEqualTo("7 arith1.minus(nums1.pi, 1) 2");
        assertThat(Compiling.generated(compilation).get("mine/Brief.java"))
                .containsSubsequence(" * Short forms.", "public final class Brief", " * Counts.", "@SafeVarargs")
                .doesNotContain("secret", "ofAnInstance");
        assertThat(Files.readString(folder.resolve("mine/Brief.txt")))
                .isEqualTo("second(a, b)\tPicks b, the second.\ncount(all...)\tCounts.\n");
    }

    @Test
    void aFacadeReportsEachMemberThatItCannotFind() {
        Compilation compilation = Compiling.withAnnotations(folder, "", """
                package mine;
                @dev.phrasebook.processor.internal.Facade(name = "Brief", forwards = {"java.lang.String length", "no.Such f"})
                class Use1 {}""");
        assertThat(compilation.errors())
                .extracting(error -> error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                .containsExactly("2: java.lang.String has no member length", "2: no.Such has no member f");
    }

    @Test
    void aSymbolEnumMapsBetweenItsConstantsAndTheSymbols() throws Exception {
        DefiningFiles.write(folder, "unit_length n", "area sn");
        Compilation compilation = Compiling.withAnnotations(
                folder,
                "@dev.phrasebook.processor.Dictionaries(\"d.ocd\") @dev.phrasebook.processor.internal.SymbolEnum(\"mine.All\")",
                """
                package mine;
                import dev.phrasebook.model.*;
                public class Use1 {
                    public static String run() {
                        return java.util.Arrays.toString(All.values())
                                + " " + (All.D_AREA.symbol() == mine.d.D.AREA)
                                + " " + All.of(Exprs.symbol("urn:test", "d", "area"))
                                + " " + All.of(Exprs.symbol("urn:other", "d", "area"))
                                + " " + All.of(Literals.integer(1));
                    }
                }""");
        assertThat(run(compilation, "mine.Use1")).isEqualTo("[D_UNIT_LENGTH, D_AREA] true D_AREA null null");
    }
}
