package dev.phrasebook.math;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.any;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.sin;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.limit1.Limit1;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.rewrite.Rewrites;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitAtTest {
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    @ParameterizedTest
    @CsvSource({
        "'', limit1.null, ''",
        "above, limit1.above, above",
        "below, limit1.below, below",
        "all, limit1.both_sides, all",
        "two-sided, limit1.both_sides, all",
        "spiral, $spiral, all"
    })
    void aSideBecomesADirectionAndBack(String side, String direction, String sideAgain) {
        LimitAt limit = LimitAt.of(X, sin(X), new Approach(X, PI, side));

        assertThat(limit.toExpr())
                .hasToString("limit1.limit(nums1.pi, " + direction + ", fns1.lambda[$x -> transc1.sin($x)])");
        assertThat(limit.side()).isEqualTo(sideAgain);
    }

    @Test
    void theDirectionIsATermOnlyIfItIsNoSymbol() {
        BoundExpression term = new BoundExpression(List.of(X), integer(1));

        assertThat(Rewrites.subterms(new LimitAt(term, PI, Limit1.ABOVE).toExpr())
                        .skip(1))
                .containsExactly(PI, integer(1));
        assertThat(Rewrites.subterms(new LimitAt(term, PI, any("d")).toExpr()).skip(1))
                .containsExactly(PI, any("d"), integer(1));
    }
}
