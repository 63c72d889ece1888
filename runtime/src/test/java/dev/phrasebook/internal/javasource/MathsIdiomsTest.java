package dev.phrasebook.internal.javasource;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import java.util.Collections;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathsIdiomsTest {
    private static final Phrasebook POPCORN =
            Phrasebook.builder().from(Dialect.POPCORN).build();

    /** Returns the chain of calls with its operands in infix. */
    private static Optional<String> calls(Expr<?> expr) {
        return MathsIdioms.of(expr)
                .map(idiom -> idiom.calls().stream()
                        .map(call -> call.operands().stream()
                                .map(operand -> POPCORN.write(operand.expr(), Format.INFIX))
                                .collect(joining(", ", call.method() + "(", ")")))
                        .collect(joining(".")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            -x                       | minus(x)
            sqrt(x)                  | sqrt(x)
            log(10, x)               | log10(x)
            a <= b <= c              | leq(a, b, c)
            min(a, b)                | min(a, b)
            f(a, b)                  | call(f, a, b)
            piecewise(1, p, 2, q, 3) | when(p, 1).when(q, 2).otherwise(3)
            piecewise(1, p)          | when(p, 1).otherwiseUndefined()
            diff(y, x, 2)            | derivative(y, x, 2)
            integral(y, x)           | integral(y, x)
            integral(y, x, a, b)     | integral(y, x, a, b)
            product(y, k, S)         | product(y, k, S)
            limit(y, x, 0)           | limit(y, x, 0)
            """)
    void anIdiomIsOneChainOfCalls(String infix, String calls) {
        assertThat(calls(Phrasebook.standard().parse(infix))).contains(calls);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "root($x, 3)",
                "max($S)",
                "fns2.predicate_on_list(relation1.lt, [$a, $b])",
                "fns2.predicate_on_list(set1.subset, [$a, $b, $c])",
                "piece1.piecewise()",
                "piece1.piecewise(piece1.otherwise(1))",
                "piece1.piecewise(piece1.piece(1, $p), piece1.otherwise(2), piece1.piece(3, $q))",
                "piece1.piecewise(piece1.piece({1}, $p))",
                "sum($S, lambda[$j, $k -> $k])",
                "sum($S, lambda[$k{mathmltypes.type -> mathmltypes.integer_type} -> $k])",
                "sum($S, lambda[$k -> $k]{mathmlattr.class -> \"c\"})"
            })
    void whatMathsWouldBuildDifferentlyHasNoIdiom(String popcorn) {
        assertThat(calls(POPCORN.read(popcorn))).isEmpty();
    }

    @Test
    void aChainOfCasesIsKeptShortEnoughForJavac() {
        assertThat(calls(cases(20))).contains("when(p, 1).".repeat(20) + "otherwiseUndefined()");
        assertThat(calls(cases(21))).isEmpty();
    }

    private static Expr<?> cases(int count) {
        return Phrasebook.standard().parse("piecewise(" + String.join(", ", Collections.nCopies(count, "1, p")) + ")");
    }
}
