package dev.phrasebook.math;

import dev.phrasebook.math.internal.Matching;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Parts;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.Optional;

/**
 * Implements {@link Construct#of}: finds which construct an expression is, ignoring attributions that are in the way.
 */
final class Recognition {
    private static final Matching THROUGH = Matching.THROUGH_ATTRIBUTIONS;

    private Recognition() {}

    static Construct of(Expr<?> expr) {
        Expr<?> bare = bare(expr);
        Optional<Quantity> number = number(bare, expr);
        if (number.isPresent()) {
            return number.get();
        }
        // The arrow of x → a is recognised by an attribution on the head, which bare() removes.
        Optional<Approach> approach = Approach.match(Attribution.strip(expr));
        if (approach.isPresent()) {
            return approach.get();
        }
        Optional<? extends Construct> found = bare.depth() == 0 ? Optional.empty() : match(bare);
        return found.isPresent() ? found.get() : new Plain(bare);
    }

    /**
     * Tries only the constructs of the node's own dictionary, for speed: this runs for every node of every translation.
     */
    private static Optional<? extends Construct> match(Expr<?> bare) {
        return switch (Parts.dictionaryOf(bare)) {
            case "" -> withNoLeadingSymbol(bare);
            case "arith1" -> SumOrProduct.match(bare, THROUGH);
            case "calculus1" -> DefiniteIntegral.match(bare, THROUGH);
            case "fns1" -> RestrictedFunction.match(bare, THROUGH);
            case "fns2" -> either(Chain.match(bare, THROUGH), LiftedOperator.match(bare, THROUGH));
            case "interval1" -> Bounds.match(bare);
            case "limit1" -> LimitAt.match(bare, THROUGH);
            case "minmax1" -> Extremum.match(bare, THROUGH);
            case "piece1" -> either(Cases.match(bare, THROUGH), Branch.match(bare));
            case "quant1" -> Quantification.match(bare);
            case "set1", "list1" -> either(Comprehension.match(bare, THROUGH), Selection.match(bare, THROUGH));
            default -> Optional.empty();
        };
    }

    /** Tries the constructs whose head or binder is not a symbol, such as {@code diff(f)(x)} and {@code f(x)}. */
    private static Optional<? extends Construct> withNoLeadingSymbol(Expr<?> bare) {
        if (bare instanceof Binding<?>) {
            return either(RestrictedQuantification.match(bare, THROUGH), ConditionalBinding.match(bare, THROUGH));
        }
        Optional<Expr<?>> function = OwnVariables.functionIn(bare, THROUGH);
        return function.isPresent()
                ? either(Derivative.matchFunction(function.get()), Antiderivative.matchFunction(function.get()))
                : FunctionCall.match(bare);
    }

    private static Optional<? extends Construct> either(
            Optional<? extends Construct> first, Optional<? extends Construct> second) {
        return first.isPresent() ? first : second;
    }

    /**
     * Returns the expression as a quantity, if it is a literal number.
     *
     * @param bare the expression without its attributions
     * @param attributed the expression with them, in which the units are looked for
     */
    static Optional<Quantity> number(Expr<?> bare, Expr<?> attributed) {
        return NumberForm.of(bare).isEmpty()
                ? Optional.empty()
                : Optional.of(new Quantity(bare.asArithmetic(), Units.of(attributed)));
    }

    /**
     * Moves the outermost attribution of the head or binder to the whole: {@code f{a}(x)} becomes {@code f(x){a}}.
     * Returns the expression itself if there is none.
     */
    static Expr<?> withHeadsAttributionsOutside(Expr<?> expr) {
        if (expr instanceof Attribution<?> || !(LeadingSymbol.headOf(expr) instanceof Attribution<?> head)) {
            return expr;
        }
        return Exprs.attribute(Matching.withHead(expr, head.target()), head.pairs());
    }

    /** Removes the attributions around the expression and on its head. */
    static Expr<?> bare(Expr<?> expr) {
        return THROUGH.open(expr);
    }
}
