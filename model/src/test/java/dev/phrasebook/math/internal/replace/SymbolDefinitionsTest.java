package dev.phrasebook.math.internal.replace;

import static dev.phrasebook.math.Maths.TRUE;
import static dev.phrasebook.math.Maths.and;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.divide;
import static dev.phrasebook.math.Maths.lambda;
import static dev.phrasebook.math.Maths.not;
import static dev.phrasebook.math.Maths.numeric;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.minmax1.Minmax1;
import dev.phrasebook.cd.transc1.Transc1;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SymbolDefinitionsTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");
    private static final Expr<?> SECANT = lambda(X, divide(1, cos(X)));

    private static SymbolDefinitions withIdentity(String base, String dictionary, String name) {
        return new SymbolDefinitions(List.of(ContentDictionary.builder(base, dictionary)
                .declare(name, "application", "(unknown x) -> unknown", "")
                .define(name, "bind( s:fns1,lambda v:x v:x )")
                .build()));
    }

    @Test
    void anAddedDefinitionTakesPrecedence() {
        assertThat(withIdentity(Symbol.STANDARD_BASE, "transc1", "sec").inDictionary(Transc1.SEC))
                .contains(lambda(X, X));
    }

    @Test
    void itMustHaveTheSameBaseDictionaryAndName() {
        assertThat(withIdentity("urn:other", "transc1", "sec").inDictionary(Transc1.SEC))
                .contains(SECANT);
        assertThat(withIdentity(Symbol.STANDARD_BASE, "other", "sec").inDictionary(Transc1.SEC))
                .contains(SECANT);
        assertThat(withIdentity(Symbol.STANDARD_BASE, "transc1", "csc").inDictionary(Transc1.SEC))
                .contains(SECANT);
    }

    @Test
    void anOperatorOfManyHasADefinitionOnlyWhereItIsApplied() {
        assertThat(SymbolDefinitions.GENERATED.has(Minmax1.MAX)).isTrue();
        assertThat(SymbolDefinitions.GENERATED.has(Transc1.SIN)).isFalse();
        assertThat(SymbolDefinitions.GENERATED.of(new SymbolUse(Logic1.NAND, Optional.empty())))
                .isEmpty();
        assertThat(SymbolDefinitions.GENERATED.of(new SymbolUse(Logic1.NAND, Optional.of(List.of(TRUE)))))
                .contains(lambda(any("x0"), not(and(any("x0")))));
    }
}
