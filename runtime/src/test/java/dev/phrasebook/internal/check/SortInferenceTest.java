package dev.phrasebook.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Formula;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.model.Variables;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SortInferenceTest {
    private static final KnownSymbols KNOWN = new KnownSymbols(List.of(), /* anyBase= */ false, Remedies.METHODS);

    private static Formula formula(String popcorn) {
        return new Formula(Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn), Position.UNKNOWN);
    }

    /** Checks a formula in which k is a number, and every other variable is an {@code Expr<?>}. */
    private static SortChecker.Report asJava(String popcorn) {
        return SortChecker.ofJava(
                formula(popcorn),
                new SourceMap(),
                KNOWN,
                variable -> variable.equals(Variables.any("k")) ? TermSort.ARITHMETIC : TermSort.UNSTATED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            1.5                             | ARITHMETIC
            "text"                          | STRING
            %AQI=%                          | BYTES
            $x                              | UNKNOWN
            $f(1)                           | UNKNOWN
            pi                              | ARITHMETIC
            pi(1)                           | UNKNOWN
            sin                             | FUNCTION
            1 < 2                           | TRUTH
            forall[$x -> $p]                | TRUTH
            lambda[$x -> $x < 1]            | FUNCTION
            lambda[$x -> $x < 1](2)         | TRUTH
            2 * setname1.Z + 1              | SET
            sin + cos                       | FUNCTION
            abs(setname1.Z)                 | ARITHMETIC
            $V^2                            | ARITHMETIC
            piecewise(piece($x, $p), otherwise(setname1.Z)) | SET
            """)
    void infers(String popcorn, TermSort sort) {
        assertThat(SortChecker.ofMathematics(formula(popcorn), new SourceMap(), KNOWN)
                        .sort())
                .isEqualTo(sort);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            $V^2,  true
            2^$S,  true
            2^3,   false
            3^$S,  false
            $V*2,  false
            """)
    void onlyAPowerOfAnUnknownOrAPowerSetMayBeASet(String popcorn, boolean mayBeASet) {
        assertThat(Findings.of(Dialect.POPCORN, "in($v, " + popcorn + ")"))
                .isEqualTo(
                        mayBeASet
                                ? List.of()
                                : List.of("f:1:8: wrong sort: argument 2 of set1.in is arithmetic, but must be a set"));
    }

    @Test
    void inJavaArithmeticOnASetIsAMismatchAndStaysArithmetic() {
        SortChecker.Report report = asJava("2 * setname1.Z");
        assertThat(report.sort()).isEqualTo(TermSort.ARITHMETIC);
        assertThat(report.mismatches())
                .map(mismatch -> mismatch.diagnostic().message())
                .containsExactly("wrong sort: argument 2 of arith1.times is a set, but must be arithmetic");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sum(set1.suchthat(setname1.Z, lambda[$k -> $p]), lambda[$k -> 1]) | 0
            piecewise(piece($a, true), otherwise($b))                         | 0
            piecewise(piece(1, $p))                                           | 1
            forall[$k -> $p]                                                  | 1
            """)
    void inJavaAVariableOfNoSortIsAConditionOnlyAsTheBodyOfALambda(String popcorn, int mismatches) {
        assertThat(asJava(popcorn).mismatches()).hasSize(mismatches);
    }
}
