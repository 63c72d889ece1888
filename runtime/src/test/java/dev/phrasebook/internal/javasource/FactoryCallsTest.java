package dev.phrasebook.internal.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactoryCallsTest {
    /** Uses simple class names, and pretends that every declared symbol has a factory in a class {@code Cd}. */
    private static final class SimpleCalls extends FactoryCalls {
        @Override
        protected Optional<JavaSymbol> find(Symbol<?> symbol) {
            return symbol.declaration().map(declared -> new JavaSymbol(declared, "Cd", "SYMBOL", symbol.name()));
        }

        @Override
        protected String type(String qualified) {
            return qualified.substring(qualified.lastIndexOf('.') + 1);
        }

        @Override
        protected Code build(Expr<?> part) {
            return part.accept(this);
        }

        @Override
        public Code visitVariable(Variable<?> variable) {
            return Code.of(variable.name(), TermSort.ARITHMETIC);
        }
    }

    private static String java(Expr<?> expr) {
        return new SimpleCalls().build(expr).text();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            2147483647          | Literals.integer(2147483647)
            2147483648          | Literals.integer(2147483648L)
            9223372036854775808 | Literals.integer(new BigInteger("9223372036854775808"))
            0f7FF0000000000000  | Literals.real(Double.POSITIVE_INFINITY)
            0fFFF0000000000000  | Literals.real(Double.NEGATIVE_INFINITY)
            0f7FF8000000000000  | Literals.real(Double.NaN)
            0f7FF8000000000001  | Literals.real(Double.longBitsToDouble(0x7FF8000000000001L))
            sin($x)             | Cd.sin(x)
            logic1.not($x)      | Cd.not(x.asTruth())
            transc1.sin($x, $y) | Exprs.apply(Cd.SYMBOL, x, y)
            own.f($x)           | Exprs.apply(Exprs.symbol("own", "f"), x)
            own.e!($x)          | Exprs.error(Exprs.symbol("own", "e"), List.of(x))
            """)
    void anObjectIsBuiltByTheMostSpecificFactory(String popcorn, String java) {
        assertThat(java(Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn)))
                .isEqualTo(java);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            own.pick(a, z)       | Cd.pick(a, List.of(), z.asSet())
            own.pick(a, p, q, z) | Cd.pick(a, List.of(p.asTruth(), q.asTruth()), z.asSet())
            """)
    void aRepeatedParameterThatIsNotTheLastTakesAList(String infix, String java) {
        ContentDictionary own = ContentDictionary.builder("http://example.org/cd", "own")
                .declare("pick", "application", "(arithmetic first, truth... middle, set last) -> arithmetic", "")
                .build();

        assertThat(java(Phrasebook.builder().dictionary(own).build().parse(infix)))
                .isEqualTo(java);
    }
}
