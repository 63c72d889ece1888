package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfixPrinterTest {
    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a + b) + c",
                "a - b + c",
                "a - (b - c)",
                "a^b^c",
                "(a^b)^c",
                "a^-b",
                "(-2)^a",
                "-2",
                "-(2)",
                "--2",
                "-(-2)",
                "-0",
                "(a < b) == c",
                "`pi`(x) + `sin`(x)"
            })
    void textWithOnlyTheNeededBracketsIsWrittenAsItWasRead(String infix) {
        assertThat(Phrasebook.standard().write(Phrasebook.standard().parse(infix), Format.INFIX))
                .isEqualTo(infix);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            arith1.plus($a)                                | plus(a)
            fns2.predicate_on_list(relation1.lt, [$a, $b]) | fns2.predicate_on_list(relation1.lt, list1.list(a, b))
            bigfloat1.bigfloat($m, 10, 3)                  | bigfloat1.bigfloat(m, 10, 3)
            """)
    void whatAnOperatorWouldChangeIsWrittenAsACall(String popcorn, String infix) {
        Expr<?> object = POPCORN.read(popcorn);

        assertThat(POPCORN.write(object, Format.INFIX)).isEqualTo(infix);
        assertThat(Phrasebook.standard().parse(infix)).isEqualTo(object);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            INFIX      | quant2.forallrestricted($S)[$x -> $p] | infix cannot say a binder that has arguments of its own
            SBML_INFIX | lambda[$pi -> nums1.pi]               | sbml-infix cannot say the symbol pi where a variable of that name is bound
            SBML_INFIX | lambda[$INF -> 1]                     | sbml-infix cannot say a variable named 'INF', since that name is built in
            SBML_INFIX | lambda[$NaN -> 1]                     | sbml-infix cannot say a variable named 'NaN', since that name is built in
            """)
    void whatWouldReadBackDifferentlyIsRefused(Format format, String popcorn, String refusal) {
        String remedy = format == Format.INFIX ? "write popcorn" : "write infix, or popcorn";

        assertThatThrownBy(() -> POPCORN.write(POPCORN.read(popcorn), format))
                .hasMessage(refusal + "; " + remedy + ", which can say anything");
    }

    @Test
    void aRefusalSuggestsADefinitionIfThatCanBeWritten() {
        assertThatThrownBy(() -> POPCORN.write(POPCORN.read("nums1.rational(1, $n)"), Format.SBML_INFIX))
                .hasMessage("sbml-infix cannot say the symbol nums1.rational; write its definition with "
                        + "Phrasebook.builder().expand(\"nums1.rational\") or Rewrites.expand, "
                        + "or write popcorn, which can say anything");
    }
}
