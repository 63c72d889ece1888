package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Lenient reading reports each repair at its position, and leaves sound input alone. Each program's repairs have their
 * own tests in {@code internal.mathml.repair}.
 */
class LenientTest {
    /** The cases that convert with no option and no warning, and in which {@code check} finds nothing. */
    static List<Case> sound() {
        return Case.all().stream()
                .filter(one -> !one.has("error") && !one.has("flags") && isSound(one.input()))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("sound")
    void soundInputGivesTheSameInSilence(Case one) {
        assertUntouched(one.input());
    }

    @Test
    void eachRepairOfAFormulaIsReportedAtItsElement() {
        String input = """
                <math xmlns="http://www.w3.org/1998/Math/MathML">
                  <apply><plus/>
                    <apply><asin/><ci>minf</ci></apply>
                    <apply><select/><tuple><ci>a</ci></tuple><cn>1</cn></apply>
                    <apply><cn>2</cn></apply>
                  </apply>
                </math>
                """;

        assertRepaired(
                input,
                List.of("arith1.plus(arcsin(-infinity), linalg1.vector_selector(1, [$a]), 2)"),
                "input:3:12: read <asin> as <arcsin>",
                "input:4:12: read <select> as <selector>",
                "input:4:21: read SymPy's form of <tuple> as the MathML for it",
                "input:3:19: read minf as minus infinity",
                "input:5:5: this <apply> has no arguments, and what it applies is no function, so it is read as that alone");
    }

    @Test
    void aRepairInOneFormulaDoesNotChangeTheNext() {
        String input = """
                <math xmlns="http://www.w3.org/1998/Math/MathML">
                  <apply><fn>f</fn><ci>true</ci></apply>
                  <ci>true</ci>
                </math>
                """;

        assertRepaired(
                input,
                List.of("$f(true)", "$true"),
                "input:2:10: read the name in <fn> as an identifier",
                "input:2:20: read the identifier true as a truth value");
    }

    @Test
    void textThatIsNotWellFormedIsRepairedBeforeItIsParsed() {
        String input = """
                <math>
                <cn type=constant>&infin</cn>
                </math>
                """;

        assertRepaired(
                input,
                List.of("infinity"),
                "input:2:1: put quotes around the value of type",
                "input:2:19: ended the entity &infin with a semicolon");
    }

    @Provide
    Arbitrary<Expr<?>> objects() {
        return ExprGenerator.objects();
    }

    @Property(seed = "9", tries = 3000)
    void whatConvertsWithoutRepairsConvertsWithThem(@ForAll("objects") Expr<?> expr) {
        Phrasebook lenient =
                Phrasebook.builder().lenient(true).onWarning(warning -> {}).build();
        for (Format format : List.of(Format.MATHML, Format.MATHML2, Format.OPENMATH)) {
            byte[] markup = lenient.toBytes(expr, format);
            assertThat(Terms.readAll(lenient, markup))
                    .as(new String(markup, UTF_8))
                    .hasSize(1);
        }
    }

    static void assertUntouched(byte[] input) {
        assertReadLeniently(input, Terms.readAll(Phrasebook.standard(), input), List.of());
    }

    private static void assertRepaired(String input, List<String> popcorn, String... warnings) {
        assertReadLeniently(
                input.getBytes(UTF_8),
                popcorn.stream().<Expr<?>>map(Terms::popcorn).toList(),
                List.of(warnings));
    }

    private static void assertReadLeniently(byte[] input, List<Expr<?>> formulas, List<String> warnings) {
        List<String> actual = new ArrayList<>();
        Phrasebook lenient = Phrasebook.builder()
                .lenient(true)
                .onWarning(warning -> actual.add(warning.toString()))
                .build();

        assertThat(Terms.readAll(lenient, input)).isEqualTo(formulas);
        assertThat(actual).isEqualTo(warnings);
    }

    private static boolean isSound(byte[] input) {
        List<Diagnostic> findings = new ArrayList<>();
        Phrasebook.builder()
                .onWarning(findings::add)
                .build()
                .check(new ByteArrayInputStream(input), "input", findings::add);
        return findings.isEmpty();
    }
}
