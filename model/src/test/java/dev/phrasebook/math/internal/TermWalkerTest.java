package dev.phrasebook.math.internal;

import static dev.phrasebook.math.Maths.PI;
import static dev.phrasebook.math.Maths.cos;
import static dev.phrasebook.math.Maths.derivative;
import static dev.phrasebook.math.Maths.integer;
import static dev.phrasebook.math.Maths.numeric;
import static dev.phrasebook.math.Maths.plus;
import static dev.phrasebook.math.Maths.sin;
import static dev.phrasebook.math.Maths.sum;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TermWalkerTest {
    private static final Variable<Sort.Arithmetic> K = numeric("k");
    private static final Variable<Sort.Arithmetic> X = numeric("x");

    /** Counts the terms of a formula as if none were shared, and records each term passed to {@code leave}. */
    private static class Counter extends TermWalker<Long> {
        final List<Expr<?>> left = new ArrayList<>();

        @Override
        protected Long leave(Decomposition term, Part place, List<Long> results) {
            left.add(term.term());
            return 1
                    + results.stream()
                            .mapToLong(count -> count == null ? 0 : count)
                            .sum();
        }
    }

    @Test
    void aTermIsEnteredBeforeItsPartsAndLeftAfterThem() {
        List<Expr<?>> entered = new ArrayList<>();
        Counter walker = new Counter() {
            @Override
            protected Decomposition enter(Expr<?> term) {
                entered.add(term);
                return super.enter(term);
            }
        };

        assertThat(walker.walk(plus(sin(X), K))).isEqualTo(4);
        assertThat(entered).containsExactly(plus(sin(X), K), sin(X), X, K);
        assertThat(walker.left).containsExactly(X, sin(X), K, plus(sin(X), K));
    }

    @Test
    void aPartThatIsNotWalkedHasTheResultNull() {
        TermWalker<String> printer = new TermWalker<>() {
            @Override
            protected String leave(Decomposition term, Part place, List<String> results) {
                return results.isEmpty() ? place.role() : results.toString();
            }
        };

        assertThat(printer.walk(sum(X, K, 1, 3))).isEqualTo("[the lower end, the upper end, null, the term]");
    }

    @Test
    void aSubclassChoosesWhichPartsAreWalked() {
        Counter walker = new Counter() {
            @Override
            protected boolean walks(Part part) {
                return part.binds();
            }
        };
        walker.walk(sum(X, K, 1, 3));

        assertThat(walker.left).containsExactly(K, sum(X, K, 1, 3));
    }

    @Test
    void aSharedTermIsVisitedOnceButAnEqualOneOrALeafAgain() {
        var shared = sin(X);
        var formula = plus(shared, shared, sin(X));
        Counter walker = new Counter();

        assertThat(walker.walk(formula)).isEqualTo(7);
        assertThat(walker.left).containsExactly(X, shared, X, sin(X), formula);
    }

    @Test
    void aSharedTermIsVisitedAgainInEachNewContext() {
        var shared = sin(K);
        Counter walker = new Counter() {
            // These two strings have the same hash code.
            @Override
            protected Object contextOf(Expr<?> term) {
                return scope().binds("k") ? "Aa" : "BB";
            }
        };
        walker.walk(plus(shared, sum(shared, K, 1, 2), sum(shared, K, 1, 3), shared));

        assertThat(walker.left).filteredOn(shared::equals).hasSize(2);
    }

    @Test
    void aVariableIsInScopeOnlyUnderItsBinding() {
        List<Expr<?>> underK = new ArrayList<>();
        new Counter() {
            @Override
            protected Long leave(Decomposition term, Part place, List<Long> results) {
                if (scope().binds("k")) {
                    underK.add(term.term());
                }
                return 0L;
            }
        }.walk(plus(sum(sin(X), K, 1, 3), derivative(PI, K, 2), integer(4)));

        assertThat(underK).containsExactly(X, sin(X), PI);
    }

    @Test
    void theEnclosingTermsRunFromTheCurrentOneOutwards() {
        List<List<Expr<?>>> paths = new ArrayList<>();
        new Counter() {
            @Override
            protected Long leave(Decomposition term, Part place, List<Long> results) {
                paths.add(enclosingTerms().toList());
                return 0L;
            }
        }.walk(cos(sin(X)));

        assertThat(paths)
                .containsExactly(List.of(X, sin(X), cos(sin(X))), List.of(sin(X), cos(sin(X))), List.of(cos(sin(X))));
    }

    @Test
    void itNeedsNoStackForADeepFormula() {
        Expr<? extends Sort.Arithmetic> deep = X;
        for (int i = 0; i < 20_000; i++) {
            deep = sin(deep);
        }

        assertThat(new Counter().walk(deep)).isEqualTo(20_001);
    }
}
