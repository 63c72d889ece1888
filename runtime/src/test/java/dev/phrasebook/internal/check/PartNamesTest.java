package dev.phrasebook.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.set1.Set1;
import dev.phrasebook.internal.core.SourceMap;
import dev.phrasebook.math.BoundExpression;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Domain;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.Maths;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Variables;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PartNamesTest {
    /** Describes each operand of the term. */
    private static List<String> names(Expr<?> term) {
        Decomposition parts = Decomposition.of(term);
        return IntStream.range(0, parts.parts().size())
                .filter(i -> parts.parts().get(i).kind() == Part.Kind.TERM)
                .mapToObj(i -> PartNames.describe(parts, i, new SourceMap()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            transc1.log($b, $x)                                      # argument 1 of transc1.log; argument 2 of transc1.log
            $x + $x                                                  # argument 1 of arith1.plus; argument 2 of arith1.plus
            $f($x, $y)                                               # argument 1 of $f; argument 2 of $f
            fns2.predicate_on_list(relation1.lt, [$a, $b, $c])       # argument 1 of relation1.lt; argument 2 of relation1.lt; argument 3 of relation1.lt
            lambda[$x -> $x]                                         # the body of fns1.lambda
            """)
    void anOperandIsNamedByItsPositionAndItsOperator(String popcorn, String expected) {
        assertThat(names(Phrasebook.builder().from(Dialect.POPCORN).build().read(popcorn)))
                .containsExactly(expected.split("; ", -1));
    }

    @Test
    void aLiftedOperatorIsNamedAndNotTheSymbolThatLiftsIt() {
        BoundExpression operand = new BoundExpression(List.of(Variables.any("x")), Variables.any("E"));
        Domain domain = Domain.of(Maths.set("S"), operand.variables());
        assertThat(names(new LiftedOperator(LiftedOperator.Kind.OPERATION, Set1.UNION, operand, domain).toExpr()))
                .contains("in union, the operand");
        assertThat(names(new LiftedOperator(LiftedOperator.Kind.OPERATION, Maths.function("g"), operand, domain)
                        .toExpr()))
                .contains("in g, the operand");
    }

    @Test
    void aConditionalBindingIsNamedByItsOperator() {
        BoundExpression operand = new BoundExpression(List.of(Variables.any("x")), Variables.any("E"));
        assertThat(names(new ConditionalBinding(Arith1.SUM, operand, Maths.logical("p")).toExpr()))
                .containsExactly("in sum, the condition", "in sum, the operand");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            INFIX   # root(x < 1, y)                          # 6  # argument 1 of root
            INFIX   # root(2, x < 1)                          # 9  # argument 2 of root
            POPCORN # arith1.root(2, $x < 1)                  # 16 # argument 2 of arith1.root
            POPCORN # calculus1.defint(interval1.oriented_interval(0, 1 < 2), $f) # 49 # in int, the upper end
            """)
    void aMessageUsesWhatWasTyped(Dialect dialect, String text, int column, String part) {
        assertThat(Findings.of(dialect, text))
                .containsExactly(
                        "f:1:" + column + ": wrong sort: " + part + " is a truth value, but must be arithmetic");
    }
}
