package dev.phrasebook.literals;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Literals;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests that each mistake gives exactly one message, located at the user's annotation. */
class MistakesTest {
    private static final String PARAMETERS =
            "Expr<? extends Arithmetic> vmax, Expr<Truth> p, Expr<?> any, Expr<Sort.Set> s";

    @TempDir
    private Path folder;

    private List<String> errors(String source) {
        return Compiled.of(folder, source).messages().stream()
                .filter(message -> !message.contains("WARNING"))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '~', textBlock = """
        2vmax                      # 2  # write * for a product
        (vmax + 1                  # 1  # never closed
        ~~                         # 1  # expected a number
        1 + vmx                    # 5  # unknown name 'vmx' (did you mean vmax?)
        1 + sine(vmax)             # 5  # unknown function 'sine' (did you mean sin?)
        e^vmax                     # 1  # did you mean exponentiale?
        sum(k, k, 1, k)            # 14 # does not bind it here
        2 * arith1.gdc(1, 2)       # 5  # did you mean arith1.gcd?
        nowhere.f(1)               # 1  # @Dictionaries
        1 + sin(1, vmax)           # 5  # sin takes 1 argument, not 2
        1 + (vmax < 1)             # 6  # argument 2 of arith1.plus is a truth value, but must be arithmetic
        1 + p                      # 5  # p is declared as Expr<Sort.Truth>
        1 + s                      # 5  # is a set
        1 + any                    # 5  # not as Expr<? extends Sort.Arithmetic>
        vmax(1)                    # 1  # what is called is arithmetic
        piecewise(1, 0 < 1 < p)    # 22 # is a truth value
        piecewise(1, vmax)         # 14 # must be a truth value
        piecewise(1, p, p)         # 17 # unlike the first
        1 + piecewise(p, p)        # 5  # is a truth value
        max(1, p)                  # 8  # is a truth value
        sum(k < 1, k, 1, 2)        # 5  # the term is a truth value
        diff(1, vmax)              # 9  # Variable<Sort.Arithmetic>
        vmax < 1                   # 1  # the result is a truth value, but the method returns Expr<Sort.Arithmetic>
        piecewise(p, p)            # 1  # the result is a truth value
        lambda(x, x)(1, 2)         # 1  # this lambda takes 1 argument, not 2
        lambda(x, x < 1)(2)        # 1  # the result is a truth value
        sum(k(1), k, 1, 2)         # 5  # what is called is arithmetic
        piecewise(1, 0 < p < 1)    # 18 # is a truth value
        1 + x                      # 5  # unknown name 'x': it is no parameter
        any                        # 1  # the result is of no stated sort
        """)
    void inTheFormula(String formula, int column, String text) {
        assertThat(errors(
                        "interface Laws {\n@Infix(\"%s\")\nExpr<Arithmetic> law(%s); }".formatted(formula, PARAMETERS)))
                .singleElement()
                .asString()
                .startsWith("mine/Laws.java:3: ERROR: column " + column + " of the formula: ")
                .contains(text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
        abstract class Laws { @Infix("1") abstract Expr<?> a(); }                   # methods of an interface
        class Laws { private interface In { @Infix("1") Expr<?> a(); } }            # private
        interface Laws { @Infix("1") static Expr<?> a() { return null; } }          # both a formula and a body
        interface Laws { @Infix("1") Expr<?> a(); Expr<?> b(); }                    # b has no formula
        interface Laws extends Runnable { @Infix("1") Expr<?> a(); }                # inherits run()
        interface Laws { @Infix("t") Expr<?> a(String t); }                         # t is declared as String
        interface Laws { @Infix("t") Expr<?> a(Expr t); }                           # t is declared as Expr;
        interface Laws { @Infix("t") Expr<?> a(Expr<?>... t); }                     # t is declared as
        interface Laws { @Infix("1") void a(); }                                    # returns void
        interface Laws { @Infix("1") double a(); }                                  # returns double
        interface Laws { @Infix("1 * 2") Plus a(); }                                # wrong class: the result is Times
        interface Laws { int Literals = 1; @Infix("1") Expr<?> a(); }               # constant Literals would hide
        interface Laws { @Infix("1") Expr<?> finalize(); }                          # every object has
        class Laws { private class P {} interface In<T extends P> { @Infix("1") Expr<?> a(); } } # cannot see P
        interface Laws { @Infix(value = "1", dictionaryPackages = "no") Expr<?> a(); } # no generated dictionaries
        interface Laws { @Infix("1") Expr<?> a(); } class LawsImpl {}               # cannot write mine.LawsImpl
        """)
    void aroundTheFormula(String source, String text) {
        assertThat(errors(source))
                .singleElement()
                .asString()
                .startsWith("mine/Laws.java:2: ERROR: ")
                .contains(text);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "@Infix(\"1\") Missing a();",
                "@Infix(Missing.TEXT) Expr<?> a();",
                "@Infix Expr<?> a();",
                "@Infix(value = \"1\", dictionaryPackages = Missing.X) Expr<?> a();",
                "@Infix(\"1\") <T extends Missing> Expr<?> a();",
                "@Infix(1) Expr<?> a();"
            })
    void whatJavacRefusesIsLeftToIt(String method) {
        assertThat(errors("interface Laws { " + method + " }"))
                .isNotEmpty()
                .allMatch(message -> message.startsWith("mine/Laws.java:2: ERROR"));
    }

    @Test
    void thePlaceIsShownAndEveryMistakeIsFound() {
        List<String> errors = errors("""
                interface Laws {
                    @Infix("1 +\\n  a * b") Expr<?> first();
                    @Infix("sin()") Expr<?> second();
                }""");
        assertThat(errors).hasSize(3);
        assertThat(errors.get(1))
                .containsPattern("line 2, column 7 of the formula: unknown name 'b'.*\n *\\|   a \\* b\n *\\| {7}\\^");
    }

    @Test
    void aFormulaThatNoMethodHoldsIsRefused() {
        for (String formula : List.of("1" + "+1".repeat(3000), "1" + "-1".repeat(501), "(".repeat(60_000))) {
            assertThat(errors("interface Laws { @Infix(\"" + formula + "\") Expr<?> a(); }"))
                    .singleElement()
                    .asString()
                    .contains("past the limit");
        }
    }

    @Test
    void anUnusedParameterIsAWarning() throws Exception {
        Compiled laws = Compiled.of(folder, "interface Laws { @Infix(\"a\") Expr<?> first(int a, int b); }");
        assertThat(laws.messages())
                .containsExactly("mine/Laws.java:2: WARNING: the parameter b is not used in the formula");
        assertThat(laws.call("first", 1, 2)).isEqualTo(Literals.integer(1));
    }

    @Test
    void doubtfulInfixIsOnlyANote() {
        assertThat(Compiled.of(folder, "interface Laws { @Infix(\"log(a, 2)\") Expr<?> first(int a); }")
                        .messages())
                .singleElement()
                .asString()
                .contains("NOTE: log takes the base first");
    }

    @Test
    void anInterfaceThatCannotHaveAnImplementationIsToldWhy() {
        assertThat(errors("""
                        sealed interface Laws { @Infix("1") Expr<?> a(); non-sealed interface Open extends Laws {} }
                        interface Left { @Infix("1") Expr<?> a(); }
                        interface Right { @Infix("2") Expr<?> a(); }
                        interface Both extends Left, Right { @Infix("3") Expr<?> b(); }"""))
                .filteredOn(message -> message.contains("Impl cannot") || message.contains("inherits"))
                .containsExactly(
                        "mine/Laws.java:2: ERROR: LawsImpl cannot implement a sealed interface; take the word sealed away",
                        "mine/Laws.java:5: ERROR: Both inherits a() with no single formula; declare it again here, with @Infix");
    }

    @Test
    void aMistakeInAnInheritedFormulaIsReportedOnce() {
        assertThat(errors("""
                        interface Laws { @Infix("1 + v") Expr<?> a(Variable<Truth> v); }
                        interface More extends Laws { @Infix("rat(1) + e(1)") Expr<?> b(Expr<Function> rate); }"""))
                .extracting(message -> message.lines().findFirst().orElseThrow())
                .containsExactly(
                        "mine/Laws.java:2: ERROR: column 5 of the formula: wrong sort: argument 2 of arith1.plus is a truth value, but must be arithmetic; the parameter v is declared as Variable<Sort.Truth>, not as Variable<? extends Sort.Arithmetic>",
                        "mine/Laws.java:3: ERROR: column 1 of the formula: unknown function 'rat' (did you mean rate?): it is no parameter of the method, and the formula does not bind it here",
                        "mine/Laws.java:3: ERROR: column 10 of the formula: unknown function 'e' (did you mean eq?): it is no parameter of the method, and the formula does not bind it here");
    }

    @Test
    void aParameterThatOnlyLooksUsedGetsAHint() {
        assertThat(Compiled.of(folder, """
                        interface Laws {
                            @Infix("sin(1)") Expr<?> called(Expr<Function> sin);
                            @Infix("sum(k, k, 1, 9)") Expr<?> bound(Expr<Arithmetic> k);
                            @SuppressWarnings("cast") @Infix("not true") Expr<?> operator(int not);
                            @SuppressWarnings("unused") @Infix("1") Expr<?> silenced(int a);
                        }""").messages())
                .containsExactly(
                        "mine/Laws.java:3: WARNING: the parameter sin is not used in the formula; a call of it needs backquotes, since sin is built in",
                        "mine/Laws.java:4: WARNING: the parameter k is not used in the formula; to have it bound, declare it as a Variable",
                        "mine/Laws.java:5: WARNING: the parameter not is not used in the formula; a call of it needs backquotes, since not is built in");
    }
}
