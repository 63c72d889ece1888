package dev.phrasebook.internal.infix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CallFormTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sqr(x)       | arith1.power($x, 2)
            cbrt(x)      | arith1.root($x, 3)
            root(x)      | arith1.root($x, 2)
            root(n, x)   | arith1.root($x, $n)
            log2(x)      | transc1.log(2, $x)
            minus(x)     | arith1.unary_minus($x)
            minus(x, y)  | arith1.minus($x, $y)
            min(S)       | minmax1.min($S)
            equals(a, b) | relation1.eq($a, $b)
            sum(k, k, S) | arith1.sum($S, lambda[$k -> $k])
            """)
    void aCallBuildsItsObject(String infix, String popcorn) {
        assertThat(Phrasebook.standard().parse(infix))
                .isEqualTo(Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            sqrt()         | sqrt takes 1 argument, not 0; write sqrt(x)
            minus(a, b, c) | minus takes 1 or 2 arguments, not 3; write minus(a, b)
            integral(y)    | integral takes 2 to 4 arguments, not 1; write integral(E, x) or integral(E, x, from, to)
            lt(a)          | lt takes at least 2 arguments, not 1; write lt(a, b)
            piecewise()    | piecewise takes at least 1 argument, not 0; write piecewise(value, condition, otherwise)
            sum(k, k, 10)  | this range has only one end; write sum(E, k, from, to)
            limit(y, 0, x) | the second argument of limit must be a variable; write limit(E, x, point)
            """)
    void wrongArgumentsAreReportedWithTheUsage(String call, String message) {
        assertThatThrownBy(() -> Phrasebook.standard().parse("1 + " + call)).hasMessage("<string>:1:5: " + message);
    }
}
