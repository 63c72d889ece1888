package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Application;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
    private static final Map<String, Function<List<Notation>, Notation>> NOTATIONS = Map.of(
            "named", parts -> Notation.name("alpha"),
            "called", parts -> Notation.function("area", parts.get(0), parts.get(1)),
            "oplus", parts -> Notation.infix(parts.get(0), "⊕", parts.get(1), Notation.Precedence.SUM),
            "sim", parts -> Notation.infix(parts.get(0), "∼", parts.get(1), Notation.Precedence.RELATION),
            "pre", parts -> Notation.prefix("∇", parts.get(0)),
            "post", parts -> Notation.postfix(parts.get(0), "!"),
            "pair", parts -> Notation.fenced("[", "]", parts.get(0), parts.get(1)),
            "over", parts -> Notation.fraction(parts.get(0), parts.get(1)),
            "sub", parts -> Notation.subscript(parts.get(0), parts.get(1)),
            "sup", parts -> Notation.superscript(parts.get(0), parts.get(1)));

    private static final Phrasebook PHRASEBOOK = Phrasebook.builder()
            .notations(expr -> expr instanceof Application<?> call
                            && call.head() instanceof Symbol<?> symbol
                            && symbol.dictionary().equals("my")
                    ? Optional.of(NOTATIONS
                            .get(symbol.name())
                            .apply(call.arguments().stream().map(Notation::of).toList()))
                    : Optional.empty())
            .build();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            my.named()                        | \\alpha
            my.called($a, $b)                 | \\operatorname{area}\\left(a, b\\right)
            my.oplus(my.oplus($a, $b), $c)    | a \\oplus b \\oplus c
            my.oplus($a, my.oplus($b, $c))    | a \\oplus \\left(b \\oplus c\\right)
            my.oplus($a + $b, $c)             | \\left(a + b\\right) \\oplus c
            my.oplus($a * $b, $c)             | a \\cdot b \\oplus c
            my.sim(my.sim($a, $b), $c)        | \\left(a \\sim b\\right) \\sim c
            my.sim($a + $b, $c)               | a + b \\sim c
            my.pre($a + $b)                   | \\nabla \\left(a + b\\right)
            my.post($a + $b)                  | \\left(a + b\\right)!
            my.pair($a + $b, $c)              | \\left[a + b, c\\right]
            my.over($a + $b, $c)              | \\frac{a + b}{c}
            my.sub($a + $b, $c + 1)           | \\left(a + b\\right)_{c + 1}
            my.sup($a + $b, $c + 1)           | \\left(a + b\\right)^{c + 1}
            """)
    void bracketsOnlyWhereTheReadingNeedsIt(String popcorn, String latex) {
        assertThat(PHRASEBOOK.write(Terms.popcorn(popcorn), Format.LATEX)).isEqualTo(latex);
    }
}
