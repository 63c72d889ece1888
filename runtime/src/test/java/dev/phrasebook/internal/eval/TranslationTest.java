package dev.phrasebook.internal.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Limit;
import dev.phrasebook.LimitException;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.PhrasebookException;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.eval.Evaluator;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How names are resolved and calls are inlined. The variable x is 3. */
class TranslationTest {
    private static final ContentDictionary OWN = ContentDictionary.builder("urn:b", "d")
            .declare("twice", "application", "(arithmetic x) -> arithmetic", "")
            .define("twice", "bind( s:fns1,lambda v:x apply( s:arith1,plus v:x v:x ) )")
            .declare("six", "constant", "arithmetic", "")
            .define("six", "i:6")
            .declare("dot", "application", "(arithmetic a, arithmetic b, arithmetic c) -> arithmetic", "")
            .declare("seven", "constant", "arithmetic", "")
            .build();

    private static final Phrasebook INFIX = Phrasebook.builder().dictionary(OWN).build();

    private static final Evaluator EVALUATOR = Evaluator.builder()
            .dictionary(OWN)
            .function("half", y -> y / 2)
            .function("hypot", Math::hypot)
            .function("at", INFIX.parse("lambda(f, y, f(y))"))
            .function("adder", INFIX.parse("lambda(a, lambda(b, a + b))"))
            .function("xAdder", INFIX.parse("lambda(a, lambda(b, a + b + x))"))
            .function("plusX", INFIX.parse("lambda(y, y + x)"))
            .symbol(Exprs.symbol("urn:b", "d", "dot"), 3, values -> values[0] * values[1] + values[2])
            .symbol(Exprs.symbol("urn:b", "d", "seven"), INFIX.parse("x + 4"))
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            at(half, x)                                       # 1.5
            at(arith1.unary_minus, x)                         # -3
            at(d.twice, x)                                    # 6
            at(adder(10), x)                                  # 13
            at(half, d.six)                                   # 3
            at(half, d.seven)                                 # 3.5
            at(half, adder(1)(x))                             # 2
            at(lambda(y, y / pi), pi)                         # 1
            at(half, true)                                    # 0.5
            lambda(adder, half(adder(4)))(half)               # 1
            lambda(x, xAdder(10)(20))(100)                    # 33
            d.dot(x, 10, 4)                                   # 34
            lambda(f, f(x, 10, 4))(d.dot)                     # 34
            lambda(x, plusX(x))(100)                          # 103
            lambda(x, d.seven + x)(100)                       # 107
            lambda(half, half + 1)(x)                         # 4
            lambda(adder, adder(1))(half)                     # 0.5
            lambda(x, adder(x)(1))(100) + x                   # 104
            lambda(a, lambda(b, a - b))(10)(x)                # 7
            lambda(a, lambda(b, lambda(c, a - b * c)))(10)(2)(x) # 4
            lambda(c, lambda(a, lambda(b, a - b + c))(10)(x))(100) # 107
            """)
    void namesAreScopedLexically(String formula, double value) {
        assertThat(Formulas.value(EVALUATOR, INFIX.parse(formula))).isEqualTo(value);
    }

    @Test
    void aNameWithAValueAndADefinitionIsANumberAsAnArgument() {
        assertThat(EVALUATOR.evaluate(INFIX.parse("half(half)"), Map.of("half", 10)))
                .isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            lambda(f, f + 1)(half)       # no numeric meaning is known for the function 'f' with no arguments
            half(half)                   # no numeric meaning is known for a function as an argument of 'half'
            d.twice(x)(1)                # no numeric meaning is known for a call of what <urn:b>d.twice gives
            d.six(1)                     # no numeric meaning is known for a call of <urn:b>d.six
            d.twice + 1                  # no numeric meaning is known for <urn:b>d.twice as a value
            lambda(y, y)                 # no numeric meaning is known for fns1.lambda with no arguments
            lambda(y, integral(half(y), t))(1) # no numeric meaning is known for calculus1.int; and no value is given for 't'; name each in the call
            g(1) + h(a)                  # no function is named 'g', 'h'; define each with Evaluator.builder().function(...); and no value is given for 'a'; name each in the call
            lambda(k, k(x + 1))(2)       # 'k' is a number here, and cannot be called; write * for a product
            hypot(1)                     # 'hypot' takes 2 arguments, not 1
            lambda(f, f(1, 2))(d.twice)  # <urn:b>d.twice takes 1 argument, not 2
            lambda(a, b, a)(1)           # a lambda takes 2 arguments, not 1
            lambda(a, lambda(b, a))(1)(2, 3) # what fns1.lambda gives takes 1 argument, not 2
            """)
    void refuses(String formula, String message) {
        assertThatThrownBy(() -> EVALUATOR.evaluate(INFIX.parse(formula), Map.of("x", 3)))
                .isExactlyInstanceOf(PhrasebookException.class)
                .hasMessage(message);
    }

    @Test
    void aBuiltInSymbolWithTooManyArgumentsIsRefusedEvenIfItHasADefinition() {
        Expr<?> formula = Exprs.apply(Transc1.SEC, Literals.integer(1), Literals.integer(2));
        assertThatThrownBy(() -> EVALUATOR.evaluate(formula, Map.of()))
                .hasMessage("no numeric meaning is known for transc1.sec with 2 arguments");
    }

    @Test
    void messagesNameFlagsOnRequest() {
        Evaluator.Builder builder = Evaluator.builder().flagsInMessages(true);
        assertThatThrownBy(() -> builder.build().evaluate(INFIX.parse("a"), Map.of()))
                .hasMessage("no value is given for 'a'; give each with --set NAME=VALUE");
        assertThatThrownBy(() -> builder.flagsInMessages(false).build().evaluate(INFIX.parse("a"), Map.of()))
                .hasMessage("no value is given for 'a'; name each in the call");
    }

    @Test
    void aUsersConstantOverridesABuiltInOne() {
        Evaluator evaluator =
                Evaluator.builder().symbol(Nums1.PI, Literals.integer(3)).build();
        assertThat(Formulas.value(evaluator, INFIX.parse("2 * pi"))).isEqualTo(6);
    }

    @Test
    void aFormulaMayHaveExactlyAsManyNodesAsTheLimit() {
        Expr<?> formula = INFIX.parse("x + 1");
        int nodes = (int) formula.size();
        assertThat(Formulas.value(Evaluator.builder().limit(Limit.NODES, nodes).build(), formula))
                .isEqualTo(4);
        assertThatThrownBy(() -> Formulas.value(
                        Evaluator.builder().limit(Limit.NODES, nodes - 1).build(), formula))
                .isInstanceOf(LimitException.class)
                .hasMessage("the formula, with references expanded, goes past the limit of 3 nodes;"
                        + " raise it with Evaluator.builder().limit(Limit.NODES, ...)");
    }

    @Test
    void callsMayAddExactlyAsManyLevelsAsTheLimit() {
        Evaluator.Builder builder = Evaluator.builder().function("f", INFIX.parse("lambda(y, abs(abs(y)))"));
        Expr<?> formula = INFIX.parse("f(x)");
        assertThat(Formulas.value(builder.limit(Limit.DEPTH, 2).build(), formula))
                .isEqualTo(3);
        assertThatThrownBy(() -> Formulas.value(builder.limit(Limit.DEPTH, 1).build(), formula))
                .isInstanceOf(LimitException.class)
                .hasMessage(
                        "nesting goes past the depth limit of 1; raise it with"
                                + " Evaluator.builder().limit(Limit.DEPTH, ...); a function that is passed to itself never ends");
    }
}
