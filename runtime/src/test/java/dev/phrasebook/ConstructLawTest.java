package dev.phrasebook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.math.Antiderivative;
import dev.phrasebook.math.Approach;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Comprehension;
import dev.phrasebook.math.ConditionalBinding;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.DefiniteIntegral;
import dev.phrasebook.math.Derivative;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.FunctionCall;
import dev.phrasebook.math.LiftedOperator;
import dev.phrasebook.math.LimitAt;
import dev.phrasebook.math.Quantification;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.math.RestrictedFunction;
import dev.phrasebook.math.RestrictedQuantification;
import dev.phrasebook.math.Selection;
import dev.phrasebook.math.SumOrProduct;
import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A construct is a view: whatever it finds in an object builds that object again. */
class ConstructLawTest {
    private static final List<Function<Expr<?>, Optional<? extends Construct>>> MATCHERS = List.of(
            Antiderivative::match,
            Approach::match,
            Bounds::match,
            Branch::match,
            Cases::match,
            Chain::match,
            Comprehension::match,
            ConditionalBinding::match,
            DefiniteIntegral::match,
            Derivative::match,
            Extremum::match,
            FunctionCall::match,
            LiftedOperator::match,
            LimitAt::match,
            Quantification::match,
            Quantity::match,
            RestrictedFunction::match,
            RestrictedQuantification::match,
            Selection::match,
            SumOrProduct::match);

    @Test
    void whatIsFoundBuildsTheSameObject() {
        // The random generator seldom makes this construct, so add one.
        Expr<?> rare = Phrasebook.standard().read("<apply><tendsto type='above'/><ci>x</ci><cn>0</cn></apply>");
        List<Expr<?>> nodes = Stream.concat(
                        Stream.generate(new ExprGenerator(new Random(6))::next).limit(4000), Stream.of(rare))
                .flatMap(Expr::descendants)
                .toList();
        for (Function<Expr<?>, Optional<? extends Construct>> matcher : MATCHERS) {
            assertThat(nodes.stream().filter(node -> matcher.apply(node).isPresent()))
                    .as("what matcher %d finds", MATCHERS.indexOf(matcher))
                    .isNotEmpty()
                    .allSatisfy(
                            node -> assertThat(matcher.apply(node).orElseThrow().toExpr())
                                    .isEqualTo(node));
        }
    }
}
