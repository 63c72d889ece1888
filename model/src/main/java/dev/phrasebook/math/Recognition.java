package dev.phrasebook.math;

import dev.phrasebook.cd.arith1.Product;
import dev.phrasebook.cd.arith1.Sum;
import dev.phrasebook.cd.binders.Bodies;
import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.fns1.Restriction;
import dev.phrasebook.cd.fns2.Fns2Node;
import dev.phrasebook.cd.interval1.Interval1Node;
import dev.phrasebook.cd.limit1.Limit;
import dev.phrasebook.cd.minmax1.Minmax1Node;
import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.cd.piece1.Piecewise;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Parts;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds which construct an object is, whatever attributions stand in the way. */
final class Recognition {
    /** From a lifted operator through its map and its domain to the lambda of the condition. */
    private static final int DEEPEST_SCAFFOLDING = 3;

    private interface Matcher {
        Optional<? extends Construct> match(Expr<?> expr);
    }

    private static final List<Matcher> WITH_NO_SYMBOL_FIRST = List.of(
            Derivative::match,
            Antiderivative::match,
            FunctionCall::match,
            RestrictedQuantification::match,
            ConditionalBinding::match);

    private Recognition() {}

    static Construct of(Expr<?> expr) {
        Expr<?> bare = bare(expr);
        Optional<Quantity> number = number(bare, expr);
        if (number.isPresent()) {
            return number.get();
        }
        // Its arrow is known by an attribution.
        Optional<Approach> approach = Approach.match(Attribution.strip(expr));
        if (approach.isPresent()) {
            return approach.get();
        }
        Optional<? extends Construct> found = bare.depth() == 0 ? Optional.empty() : match(bare);
        return found.isPresent() ? found.get() : new Plain(bare);
    }

    /** Every node of every translation comes here, so only the constructs of its own dictionary are tried. */
    private static Optional<? extends Construct> match(Expr<?> bare) {
        return switch (Parts.dictionaryOf(bare)) {
            case "" -> first(opened(bare), WITH_NO_SYMBOL_FIRST);
            case "arith1" ->
                bare instanceof Sum || bare instanceof Product ? SumOrProduct.match(opened(bare)) : Optional.empty();
            case "calculus1" -> DefiniteIntegral.match(opened(bare));
            case "fns1" -> RestrictedFunction.match(opened(bare));
            case "fns2" -> first(opened(bare), List.of(Chain::match, LiftedOperator::match));
            case "interval1" -> Bounds.match(bare);
            case "limit1" -> LimitAt.match(opened(bare));
            case "minmax1" -> Extremum.match(opened(bare));
            case "piece1" -> first(opened(bare), List.of(Cases::match, Branch::match));
            case "quant1" -> Quantification.match(bare);
            case "set1", "list1" -> first(opened(bare), List.of(Comprehension::match, Selection::match));
            default -> Optional.empty();
        };
    }

    private static Optional<? extends Construct> first(Expr<?> expr, List<Matcher> matchers) {
        Optional<? extends Construct> found = Optional.empty();
        for (int i = 0; found.isEmpty() && i < matchers.size(); i++) {
            found = matchers.get(i).match(expr);
        }
        return found;
    }

    private static Expr<?> opened(Expr<?> bare) {
        return withBareScaffolding(bare, DEEPEST_SCAFFOLDING);
    }

    /** The number that an object is, given bare and as it stands, with the units among its attributions. */
    static Optional<Quantity> number(Expr<?> bare, Expr<?> attributed) {
        return NumberForm.of(bare).isEmpty()
                ? Optional.empty()
                : Optional.of(new Quantity(bare.asArithmetic(), Units.of(attributed)));
    }

    /** The object with the attributions of its head or binder around the whole, or else itself. */
    static Expr<?> withHeadsAttributionsOutside(Expr<?> expr) {
        if (expr instanceof Attribution<?> || !(LeadingSymbol.headOf(expr) instanceof Attribution<?> head)) {
            return expr;
        }
        return Exprs.attribute(withHead(expr, head.target()), head.pairs());
    }

    /** The object with no attribution around it or on its head. */
    static Expr<?> bare(Expr<?> expr) {
        Expr<?> target = Attribution.strip(expr);
        return LeadingSymbol.headOf(target) instanceof Attribution<?> head
                ? withHead(target, Attribution.strip(head))
                : target;
    }

    private static Expr<?> withHead(Expr<?> expr, Expr<?> head) {
        List<Expr<?>> children = new ArrayList<>(expr.children());
        children.set(0, head);
        return expr.withChildren(children);
    }

    private static Expr<?> withBareScaffolding(Expr<?> expr, int levels) {
        if (levels == 0 || !mayHaveScaffolding(expr)) {
            return expr;
        }
        List<Expr<?>> children = new ArrayList<>(expr.children());
        boolean changed = false;
        for (int i = 0; i < children.size(); i++) {
            Expr<?> child = children.get(i);
            Expr<?> bare = bare(child);
            if (child.equals(LeadingSymbol.headOf(expr)) || isScaffolding(bare, expr)) {
                children.set(i, withBareScaffolding(bare, levels - 1));
                changed |= !children.get(i).equals(child);
            }
        }
        return changed ? expr.withChildren(children) : expr;
    }

    private static boolean mayHaveScaffolding(Expr<?> expr) {
        return expr.depth() > 1
                && (LeadingSymbol.headOf(expr) instanceof Application<?>
                        || expr instanceof Sum
                        || expr instanceof Product
                        || expr instanceof Calculus1Node
                        || expr instanceof Fns2Node
                        || expr instanceof Minmax1Node
                        || expr instanceof Limit
                        || expr instanceof Restriction
                        || expr instanceof Piecewise
                        || isGivenByRule(expr));
    }

    /** Whether a part is only there to hold the parts that people speak of. */
    private static boolean isScaffolding(Expr<?> part, Expr<?> whole) {
        if (whole instanceof Piecewise) {
            return part instanceof Piece || part instanceof Otherwise;
        }
        return part instanceof Lambda
                || part instanceof Interval1Node
                || part instanceof Bodies
                || isGivenByRule(part)
                || part instanceof dev.phrasebook.cd.list1.List
                || part instanceof dev.phrasebook.cd.set1.Set;
    }

    private static boolean isGivenByRule(Expr<?> expr) {
        return expr instanceof dev.phrasebook.cd.set1.Map
                || expr instanceof dev.phrasebook.cd.set1.Suchthat
                || expr instanceof dev.phrasebook.cd.list1.Map
                || expr instanceof dev.phrasebook.cd.list1.Suchthat;
    }
}
